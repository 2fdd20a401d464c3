package org.comedian.harness.runner;

import java.util.List;

/**
 * How runs are made, apart from what they are.
 *
 * @param plugins the absolute paths of jars
 * @param warmUp the seconds for which a worker runs a solver before it times it
 */
public record RunnerOptions(int jobs, List<String> plugins, double warmUp) {}
