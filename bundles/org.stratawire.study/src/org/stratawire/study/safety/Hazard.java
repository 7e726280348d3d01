package org.stratawire.study.safety;

/**
 * A voltage whose worst place is searched for.
 *
 * @param piece the index of the metalwork that is touched, or {@link #STEP}
 * @param region where the feet are, or the first foot
 * @param counts whether it enters the verdict. Ground outside the user's areas only gets a warning
 * @param exposure what sets its limit
 * @param ground words that say where that exposure holds; empty if it holds everywhere
 */
record Hazard(int piece, Region region, boolean counts, Exposure exposure, String ground) {
  static final int STEP = -1;

  /**
   * Returns how many hills are followed: enough for the corners of a yard, and fewer for other
   * metal, of which a site may have hundreds.
   */
  int hills() {
    return counts && piece <= 0 ? 10 : 4;
  }

  boolean isStep() {
    return piece == STEP;
  }

  /** Returns the same voltage on other ground. */
  Hazard on(Region part, Exposure there, String where) {
    return new Hazard(piece, part, counts, there, where);
  }

  double limit() {
    return isStep() ? exposure.stepLimit() : exposure.touchLimit();
  }
}
