package org.comedian.harness.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The pace of a benchmark that sets none of its own, and the options of its {@link BenchmarkJvm}.
 * That is set up like a study's worker; otherwise a short benchmark times the compiler's queue and
 * the first touch of each page.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Fork(
    value = 1,
    jvmArgsPrepend = {
      "-Xbatch",
      "-XX:CompileCommand=quiet",
      "-XX:CompileCommand=CompileThresholdScaling,org.comedian.core.*::*,0.05",
      "-Xms512m",
      "-XX:+AlwaysPreTouch"
    })
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public abstract class Paced {}
