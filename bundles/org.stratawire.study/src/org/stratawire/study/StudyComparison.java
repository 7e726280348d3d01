package org.stratawire.study;

import java.util.List;
import java.util.Map;

/**
 * Several strategies on one study of any kind, solved on the meshes of the first.
 *
 * @param results the result of the reference, and then that of each other strategy that succeeded
 * @param failures a message for each other strategy that failed
 * @param refusals a message for each other strategy that declined the study
 * @param seconds the time of each strategy, by its id; it is empty if none was measured
 */
public record StudyComparison(
    List<StudyResult> results,
    List<String> failures,
    List<String> refusals,
    Map<String, Double> seconds) {
  /** Copies the lists. */
  public StudyComparison {
    results = List.copyOf(results);
    failures = List.copyOf(failures);
    refusals = List.copyOf(refusals);
    seconds = Map.copyOf(seconds);
  }

  /** Creates a comparison whose times are not known. */
  public StudyComparison(List<StudyResult> results, List<String> failures, List<String> refusals) {
    this(results, failures, refusals, Map.of());
  }

  /** Creates a comparison in which no strategy declined. */
  public StudyComparison(List<StudyResult> results, List<String> failures) {
    this(results, failures, List.of());
  }

  /** Returns the result that the others are measured against. */
  public StudyResult reference() {
    return results.get(0);
  }

  /** Returns the results of the other strategies. */
  public List<StudyResult> others() {
    return results.subList(1, results.size());
  }
}
