package org.comedian.harness.bench;

import java.util.List;
import java.util.stream.Collectors;

/**
 * One benchmark at one choice of its parameters. Times are seconds for one call.
 *
 * @param benchmark such as "scale.withSetUp"
 * @param seconds the median over the iterations
 * @param bytes allocated by one call on the Java heap
 */
record Timing(
    String benchmark,
    List<Choice> choices,
    double seconds,
    double least,
    double most,
    long iterations,
    double bytes) {
  /** The value of one parameter. */
  record Choice(String parameter, String value) {}

  /** Whether this is that benchmark, with each of these among its parameters' values. */
  boolean is(String name, String... values) {
    return benchmark.equals(name)
        && choices.stream().map(Choice::value).toList().containsAll(List.of(values));
  }

  String value(String parameter) {
    return choices.stream()
        .filter(choice -> choice.parameter().equals(parameter))
        .findFirst()
        .orElseThrow()
        .value();
  }

  /** The name up to the dot, which the benchmarks of one class share. */
  String group() {
    return benchmark.substring(0, benchmark.indexOf('.'));
  }

  String label() {
    return choices.isEmpty() ? benchmark : benchmark + ", " + values();
  }

  /** The parameters in short: only a bare number keeps its name. */
  String values() {
    return choices.stream()
        .map(
            choice ->
                choice.value().matches("\\d+")
                    ? choice.parameter() + " " + choice.value()
                    : choice.value())
        .collect(Collectors.joining(", "));
  }

  String parameters() {
    return choices.stream()
        .map(choice -> choice.parameter() + ": " + choice.value())
        .collect(Collectors.joining("; "));
  }
}
