package org.stratawire.model.internal.standard;

import java.util.Comparator;
import org.stratawire.model.SizingMetal;

/**
 * How a metal heats when no heat leaves it.
 *
 * @param k the current density that sets the scale of its heating, in A √s / mm²
 * @param beta its resistance would vanish at minus this many °C
 * @param fusing the temperature at which it fails, in °C
 * @param conductivity at 20 °C, in S/m
 */
public record TabledMetal(double k, double beta, double fusing, double conductivity) {
  /**
   * Returns the constants of IEEE Std 80-2013, as open programs transcribe them. That edition has
   * no aluminium, which takes those of EN 50522 and its melting point.
   */
  static TabledMetal of(SizingMetal metal) {
    return switch (metal) {
      case BY_CONDUCTIVITY, ANNEALED_COPPER -> ieee(0.00393, 234, 1083, 1.72, 3.4);
      case HARD_DRAWN_COPPER -> ieee(0.00381, 242, 1084, 1.78, 3.4);
      case ALUMINIUM -> new TabledMetal(148, 228, 660, 3.5e7);
      case COPPER_CLAD_STEEL40 -> ieee(0.00378, 245, 1084, 4.40, 3.8);
      case COPPER_CLAD_STEEL30 -> ieee(0.00378, 245, 1084, 5.86, 3.8);
      case STEEL -> ieee(0.00377, 245, 1510, 15.9, 3.8);
      case ZINC_COATED_STEEL -> ieee(0.00320, 293, 419, 20.1, 3.9);
      case STAINLESS_STEEL -> ieee(0.00130, 749, 1400, 72.0, 4.0);
    };
  }

  /** Returns the metal whose conductivity is nearest to one in S/m. */
  public static SizingMetal nearest(double conductivity) {
    // A perfect conductor is as far from all, and so gets the first, which is copper.
    return SizingMetal.VALUES.stream()
        .filter(each -> each != SizingMetal.BY_CONDUCTIVITY)
        .min(Comparator.comparingDouble(each -> mismatch(each, conductivity)))
        .orElseThrow();
  }

  /** Returns the factor, of at least 1, between a metal's conductivity and another. */
  public static double mismatch(SizingMetal metal, double conductivity) {
    double ratio = of(metal).conductivity() / conductivity;
    return Math.max(ratio, 1 / ratio);
  }

  /** Takes the standard's αr, K0, Tm, ρr in µΩ·cm and TCAP in J/(cm³ °C). */
  private static TabledMetal ieee(
      double alpha, double k0, double fusing, double resistivity, double capacity) {
    return new TabledMetal(
        Math.sqrt(100 * capacity / (alpha * resistivity)), k0, fusing, 1e8 / resistivity);
  }
}
