package org.stratawire.study.safety.design;

import java.util.List;
import org.stratawire.model.Case;

/**
 * The cheapest layout that was found, beside the one that the user drew.
 *
 * @param after it is the same as {@code before} if that passes and nothing cheaper was found
 * @param runs how many safety studies the search took
 * @param warnings what the reader of the design must know
 */
public record Design(
    DesignRules rules, Version before, Version after, int runs, List<String> warnings) {
  /**
   * A case with one of the two layouts.
   *
   * @param metal that of the grid and all that is bonded to it
   */
  public record Version(Case model, Quantities metal, Judgement judgement) {}

  /** Returns whether the design differs from what the user drew. */
  public boolean isNew() {
    return after != before;
  }

  /** Returns how much less the new layout costs. It is negative if that costs more. */
  public double saving() {
    return rules.cost(before.metal) - rules.cost(after.metal);
  }
}
