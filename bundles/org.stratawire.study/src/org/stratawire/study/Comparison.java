package org.stratawire.study;

import java.util.List;
import java.util.stream.Stream;

/**
 * Several strategies on the same meshes.
 *
 * @param reference the result that errors are measured against
 * @param others the results of the other strategies
 * @param failures a message for each other strategy that failed
 */
public record Comparison(SweepResult reference, List<SweepResult> others, List<String> failures) {
  /** Copies the lists. */
  public Comparison {
    others = List.copyOf(others);
    failures = List.copyOf(failures);
  }

  /** Returns the reference and then the others. */
  public List<SweepResult> all() {
    return Stream.concat(Stream.of(reference), others.stream()).toList();
  }
}
