package org.stratawire.results;

import java.util.Map;
import java.util.Optional;
import org.stratawire.model.Case;
import org.stratawire.results.table.Summary;

/** The results of several strategies for one study, as people see them against the reference. */
public interface ComparisonPresentation {
  /** Returns a few words on what the summary holds, which name the reference. */
  String heading();

  /** Sums the differences up. A long table is thinned to about some rows. */
  Summary summary(int mostRows);

  /**
   * Returns the marks of one strategy other than the reference, such as its largest error, each by
   * its heading. All strategies have the same headings in the same order.
   */
  default Map<String, String> scores(String strategyId) {
    return Map.of();
  }

  /** Returns a sentence on what the times of the strategies hold. */
  default String timeRemark() {
    return "The time of the reference includes its search for the mesh, which the others take over.";
  }

  /** Returns the files of the comparison, without those of each result. */
  OutputFiles files(String caseName);

  /**
   * Returns whether its files have the names of a single result's. Nothing that an earlier run
   * wrote beside them may then stay.
   */
  default boolean replacesResult() {
    return false;
  }

  /**
   * Returns whether there is nothing to print or write. That can be so if all but the reference
   * failed.
   */
  default boolean isEmpty() {
    return false;
  }

  /** Returns a new case that the comparison has singled out, for the user to open. */
  default Optional<Case> governingCase() {
    return Optional.empty();
  }
}
