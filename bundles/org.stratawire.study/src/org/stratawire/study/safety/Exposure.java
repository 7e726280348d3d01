package org.stratawire.study.safety;

import org.stratawire.model.BodyWeight;

/**
 * A person in a fault, and the voltages that IEEE Std 80 lets them bear.
 *
 * @param duration of the fault, in seconds
 * @param body the weight
 * @param soil the resistivity of the top layer
 * @param surface that of the surface layer
 * @param thickness that of the surface layer; 0 if there is none
 */
public record Exposure(
    double duration, BodyWeight body, double soil, double surface, double thickness) {
  private static final double BODY_OHMS = 1000;

  /** Returns the derating factor Cs of the surface layer, by the standard's empirical formula. */
  public double derating() {
    return 1 - 0.09 * (1 - soil / surface) / (2 * thickness + 0.09);
  }

  /** Returns the tolerable touch voltage: through the body and both feet in parallel. */
  public double touchLimit() {
    return (BODY_OHMS + 1.5 * derating() * surface) * bodyCurrent();
  }

  /** Returns the tolerable step voltage: through the body and both feet in series. */
  public double stepLimit() {
    return (BODY_OHMS + 6 * derating() * surface) * bodyCurrent();
  }

  Exposure covered(double resistivity, double depth) {
    return new Exposure(duration, body, soil, resistivity, depth);
  }

  /** Dalziel's current that 99.5 % of people survive. */
  private double bodyCurrent() {
    return (body == BodyWeight.KG70 ? 0.157 : 0.116) / Math.sqrt(duration);
  }
}
