package org.stratawire.study.safety;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.stratawire.model.value.Literals;

/**
 * The worst voltages against their limits.
 *
 * @param exposure what sets the limits
 * @param touch the worst touch voltage against any metal
 * @param step the worst step voltage
 * @param gridCurrent the current into the soil, in amperes
 */
public record Verdict(Exposure exposure, double touch, double step, double gridCurrent) {
  private static final double USUAL_THICKNESS = 0.1;
  private static final int THICKEST_MILLIMETRES = 200;
  private static final double SHORTEST_FAULT = 0.03;

  /** Returns the larger of the two voltages, each as a share of its limit. */
  public double utilisation() {
    return utilisation(exposure);
  }

  /** Returns whether both are within their limits. */
  public boolean passes() {
    return utilisation() <= 1;
  }

  /** Returns how far the worse voltage is below its limit, in percent of that limit. */
  public double marginPercent() {
    return 100 * (1 - utilisation());
  }

  /** Returns the verdict and its margin as a sentence. */
  public String summary() {
    String worse = touch / exposure.touchLimit() >= step / exposure.stepLimit() ? "touch" : "step";
    return (passes() ? "PASS" : "FAIL")
        + ": the worst "
        + worse
        + " voltage is "
        + Literals.format(Math.abs(marginPercent()), 3)
        + " % "
        + (passes() ? "below" : "above")
        + " its limit.";
  }

  /** Returns what would just pass, each on its own. It is empty if the verdict passes. */
  public List<String> remedies() {
    if (passes()) {
      return List.of();
    }
    double duration = passingDuration();
    return List.of(
        "a fault of "
            + Literals.format(duration)
            + " s"
            + (duration < SHORTEST_FAULT
                ? ", which is under the 0.03 s that the standard's limits hold for"
                : ""),
        "a grid current of "
            + Literals.format(passingCurrent())
            + " A, in place of "
            + Literals.format(gridCurrent, 4)
            + " A",
        "a surface layer of "
            + Literals.format(passingSurface().surface())
            + " Ω·m, "
            + Literals.format(passingSurface().thickness())
            + " m thick");
  }

  /** Returns the longest fault that passes, rounded down. */
  public double passingDuration() {
    return round(exposure.duration() / (utilisation() * utilisation()), RoundingMode.FLOOR);
  }

  /** Returns the largest grid current that passes, rounded down. */
  public double passingCurrent() {
    return round(gridCurrent / utilisation(), RoundingMode.FLOOR);
  }

  /**
   * Returns the thinnest layer of the given surfacing that passes, or else the least resistive one
   * of its thickness.
   */
  public Exposure passingSurface() {
    for (int millimetres = 1;
        millimetres <= THICKEST_MILLIMETRES && exposure.thickness() > 0;
        millimetres++) {
      Exposure tried = exposure.covered(exposure.surface(), millimetres / 1000.0);
      if (utilisation(tried) <= 1) {
        return tried;
      }
    }
    double depth = exposure.thickness() > 0 ? exposure.thickness() : USUAL_THICKNESS;
    double resistivity = exposure.surface();
    while (utilisation(exposure.covered(resistivity, depth)) > 1) {
      resistivity = round(resistivity * 1.001, RoundingMode.CEILING);
    }
    return exposure.covered(resistivity, depth);
  }

  private double utilisation(Exposure tried) {
    return Math.max(touch / tried.touchLimit(), step / tried.stepLimit());
  }

  private static double round(double value, RoundingMode mode) {
    return BigDecimal.valueOf(value).round(new MathContext(3, mode)).doubleValue();
  }
}
