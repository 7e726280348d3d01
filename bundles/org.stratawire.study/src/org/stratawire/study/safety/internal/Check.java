package org.stratawire.study.safety.internal;

import org.stratawire.study.safety.Exposure;

/**
 * The worst voltage of one kind on ground that has one limit.
 *
 * @param isStep whether it is a step, or else a touch
 * @param volts its size
 * @param uncertainty how far it may be off, in volts
 * @param exposure what sets the limit
 * @param ground words that say where that is, such as "in area 'yard'"; empty if it is everywhere
 */
public record Check(
    boolean isStep, double volts, double uncertainty, Exposure exposure, String ground) {
  /** Returns the most that is allowed. */
  public double limit() {
    return isStep ? exposure.stepLimit() : exposure.touchLimit();
  }

  /** Returns the voltage with some times its uncertainty added, as a share of the limit. */
  public double share(double uncertainties) {
    return (volts + uncertainties * uncertainty) / limit();
  }

  /** Returns whether the standard judges it at a potential rise. */
  public boolean counts(double rise) {
    return !isStep || exposure.criterion().checksSteps(exposure.duration(), rise);
  }

  /** Returns the same voltage for a person who is exposed otherwise. */
  public Check under(Exposure other) {
    return new Check(isStep, volts, uncertainty, other, ground);
  }
}
