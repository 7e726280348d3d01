package org.stratawire.model.internal.standard;

import org.stratawire.model.SafetyStudy;

/**
 * What the direct-current offset adds to the rms value of a fault current.
 *
 * @param typed the factor that the user gives, or 1
 * @param timeConstant that of the offset in seconds, X / (ω R), or 0 if the factor is typed
 */
public record Decrement(double typed, double timeConstant) {
  /** No offset. */
  public static final Decrement NONE = new Decrement(1, 0);

  /** Returns that of a valid study. */
  public static Decrement of(SafetyStudy study) {
    if (!SafetyCriterion.of(study).hasDecrement()) {
      return NONE;
    }
    return study.isSetXOverR()
        ? ofNetwork(study.getXOverR(), study.getFrequency())
        : new Decrement(study.getDecrementFactor(), 0);
  }

  /** Returns that of a network with a ratio X/R, at a frequency in Hz. */
  public static Decrement ofNetwork(double reactanceOverResistance, double frequency) {
    return new Decrement(1, reactanceOverResistance / (2 * Math.PI * frequency));
  }

  /** Returns whether the factor follows the duration of the fault. */
  public boolean isComputed() {
    return timeConstant > 0;
  }

  /** Returns the factor Df of IEEE Std 80 for a fault of some seconds. */
  public double factor(double duration) {
    return isComputed()
        ? Math.sqrt(1 - timeConstant / duration * Math.expm1(-2 * duration / timeConstant))
        : typed;
  }
}
