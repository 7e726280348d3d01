package org.stratawire.study.internal;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.model.Study;
import org.stratawire.study.Difference;
import org.stratawire.study.Reading;
import org.stratawire.study.StudyResult;

/**
 * How one kind of study serves as a variant: what its row of a table holds, and what it can share
 * with other variants. The defaults suit a kind whose readings are real numbers.
 */
public interface Tabulation {
  /** The quantity of a verdict: 1 for PASS, 0 for too close to call, and −1 for FAIL. */
  String VERDICT = "verdict";

  /** The quantity of the margin that goes with a verdict, in percent. */
  String MARGIN = "margin";

  /** Switches off, in a copy of a study, the work that its row does not need. */
  default void spare(Study study) {}

  /** Returns the real numbers of a result's row. */
  default List<Reading> row(StudyResult result) {
    return result.readings();
  }

  /**
   * Returns how far a result is from that of a reference on the same mesh, in percent.
   *
   * @param counts tells the readings that belong to the variant
   */
  default List<Reading> differences(
      StudyResult result, StudyResult reference, Predicate<Reading> counts) {
    return List.of(
        new Reading(
            "largest_difference_percent",
            "",
            "%",
            Difference.between(result, reference).stream()
                .filter(each -> counts.test(each.reading()))
                .mapToDouble(Difference::percent)
                .max()
                .orElse(Double.NaN)));
  }

  /** Returns whether its rows have a verdict and a margin. */
  default boolean judges() {
    return false;
  }

  /** Returns the verdict of a result in words, or an empty string. */
  default String verdict(StudyResult result) {
    return "";
  }

  /** Returns the quantities to plot, the main one first. With none, it is the row's first. */
  default List<String> plotted() {
    return List.of();
  }

  /**
   * Returns whether an attribute leaves the mesh and the matrix as they are. It is not asked about
   * sources, which are the same for all kinds.
   */
  default boolean leavesSystem(EObject owner, EAttribute attribute) {
    return false;
  }

  /** Returns whether {@link Computation#solveFromMeshOf} refines the mesh where it must. */
  default boolean refinesSharedMesh() {
    return false;
  }
}
