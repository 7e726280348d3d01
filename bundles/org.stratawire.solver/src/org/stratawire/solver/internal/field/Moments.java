package org.stratawire.solver.internal.field;

/**
 * Turns the functions of segments into the form in which the kernels act on them, and back.
 *
 * <p>Sources and fields have eight numbers at a segment: the current moment or the induced field,
 * the same with the ramp, and then the leakage or the potential in the same two ways.
 */
final class Moments {
  private Moments() {}

  static double[] sources(Element[] segments, Amplitudes currents) {
    double[] sources = new double[8 * segments.length];
    for (int k = 0; k < 2 * segments.length; k++) {
      int at = 8 * (k / 2) + k % 2;
      double length = segments[k / 2].length;
      double bubble = currents.bubbles()[k];
      sources[at] = length * (currents.constants()[k] + bubble);
      sources[at + 2] = length * currents.ramps()[k];
      sources[at + 4] = currents.ramps()[k] + 6 * bubble;
      sources[at + 6] = -12 * bubble;
    }
    return sources;
  }

  /** Adds the reactions of all functions with some fields. */
  static void addReactions(Element[] segments, double[] fields, Amplitudes reactions) {
    for (int k = 0; k < 2 * segments.length; k++) {
      int at = 8 * (k / 2) + k % 2;
      double length = segments[k / 2].length;
      reactions.constants()[k] += length * fields[at];
      reactions.ramps()[k] += length * fields[at + 2] + fields[at + 4];
      reactions.bubbles()[k] += length * fields[at] + 6 * fields[at + 4] - 12 * fields[at + 6];
    }
  }

  /**
   * Returns the real or imaginary part of a bubble's reaction with itself, from its segment's own
   * means.
   */
  static double bubbleImpedance(double[] means, double length, int part) {
    // The bubble's leakage is 6 (1 - 2 ramp).
    double charge =
        means[PairIntegrator.PLAIN + 6 + part]
            - 2 * means[PairIntegrator.OBSERVER_RAMP + 6 + part]
            - 2 * means[PairIntegrator.SOURCE_RAMP + 6 + part]
            + 4 * means[PairIntegrator.BOTH_RAMPS + 6 + part];
    return 36 * charge + length * length * means[part];
  }
}
