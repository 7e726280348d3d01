package org.stratawire.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.Accuracy;

/**
 * One study on two meshes.
 *
 * @param coarse the result at one accuracy
 * @param fine that at the next finer one
 */
public record Convergence(StudyResult coarse, StudyResult fine) {
  /** Results that move by more than this are not to be trusted. */
  private static final double ACCEPTED_PERCENT = 2;

  /**
   * Returns the two accuracies that check one: it and the next finer, or for the finest the one
   * before.
   */
  public static List<Accuracy> accuracies(Accuracy checked) {
    return checked == Accuracy.DRAFT
        ? List.of(Accuracy.DRAFT, Accuracy.NORMAL)
        : List.of(Accuracy.NORMAL, Accuracy.FINE);
  }

  /** Returns whether every result stays within 2 %. */
  public boolean holds() {
    return largest().percent() <= ACCEPTED_PERCENT;
  }

  /** Returns what the check found, as a sentence. */
  public String verdict() {
    Difference largest = largest();
    return "From "
        + coarse.computation().accuracy()
        + " to "
        + fine.computation().accuracy()
        + " accuracy, "
        + (holds()
            ? "no result moves by more than " + Literals.format(largest.percent(), 2) + " %."
            : Literals.quote(largest.reading().label())
                + " moves by "
                + Literals.format(largest.percent(), 2)
                + " %. Use the finer result, and check it with a shorter maxSegmentLength.");
  }

  private Difference largest() {
    return Collections.max(
        Difference.between(coarse, fine), Comparator.comparingDouble(Difference::percent));
  }
}
