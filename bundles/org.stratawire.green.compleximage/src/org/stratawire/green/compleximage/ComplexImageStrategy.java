package org.stratawire.green.compleximage;

import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.CaseOutline;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Medium;

/** The discrete complex image method. See docs/theory.md, "The complex-image model". */
public final class ComplexImageStrategy implements GreenStrategy {
  static final String REMEDY = "Use the strategy 'exact'.";

  /** Over more wavelengths than this, fits grow slow and begin to miss their tolerance. */
  private static final int MOST_WAVELENGTHS = 20;

  /** A wave counts until it has decayed by this exponent. */
  private static final double DECAYED = 5;

  /** Over ground that conducts so many times better, far potentials err by tenths of a percent. */
  private static final double LARGEST_CONTRAST = 3e4;

  /** Over perfect ground, the potential falls by a factor of 2,500 within so many of its depths. */
  private static final double MOST_DEPTHS = 5;

  @Override
  public GreenFunction greenFunction(Medium medium) {
    return new ComplexImageFunction(medium);
  }

  @Override
  public boolean isReciprocal() {
    return true;
  }

  /**
   * This is asked after every edit, so it fits nothing. Each fit checks its own residual later, and
   * may still decline.
   */
  @Override
  public Optional<String> declines(CaseOutline outline) {
    if (outline.earth().layerCount() == 1) {
      return Optional.empty();
    }
    return weakReading(outline).or(() -> tooManyWavelengths(outline));
  }

  /**
   * A fit's error is a share of the static kernel, and so can swamp a value that is far smaller.
   */
  private static Optional<String> weakReading(CaseOutline outline) {
    if (outline.occupiedLayers().stream().anyMatch(layer -> layer > 0)
        && outline.readsInducedCurrent()) {
      return Optional.of(
          "The case reads a current that is induced in a separate piece of metal. Through the earth,"
              + " that can be smaller than the error of the images. "
              + REMEDY);
    }
    double depth = depthOfGoodConductor(outline.earth());
    if (Double.isFinite(depth) && outline.probeDistance() > MOST_DEPTHS * depth) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "The ground at a depth of %.3g m conducts so well that the potential dies out quickly."
                  + " More than %.3g m from the wires, it can be smaller than the error of the images."
                  + " Move the probes nearer, or use the strategy 'exact'.",
              depth,
              MOST_DEPTHS * depth));
    }
    return Optional.empty();
  }

  /** Returns the least depth of ground that short-circuits some soil above it, or infinity. */
  private static double depthOfGoodConductor(LayeredEarth earth) {
    double poorest = Double.POSITIVE_INFINITY;
    for (int layer = 1; layer < earth.layerCount(); layer++) {
      double conductivity = earth.soil(layer).conductivity();
      if (conductivity > LARGEST_CONTRAST * poorest) {
        return -earth.top(layer);
      }
      poorest = conductivity > 0 ? Math.min(poorest, conductivity) : poorest;
    }
    return Double.isFinite(poorest)
        ? -earth.bottom(earth.layerCount() - 1)
        : Double.POSITIVE_INFINITY;
  }

  private static Optional<String> tooManyWavelengths(CaseOutline outline) {
    if (outline.highestFrequency() == 0) {
      return Optional.empty();
    }
    Medium medium = outline.earth().at(new Complex(0, 2 * Math.PI * outline.highestFrequency()));
    double most = 0;
    for (int layer = 0; layer < outline.earth().layerCount(); layer++) {
      Complex gamma = medium.propagation(layer);
      double way = Math.min(outline.width(), DECAYED / Math.abs(gamma.getReal()));
      most = Math.max(most, way * gamma.getImaginary() / (2 * Math.PI));
    }
    return most <= MOST_WAVELENGTHS
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "Waves run along the earth for %.1f wavelengths within the case, and images can"
                    + " follow %d. Lower the highest frequency, or use the strategy 'exact'.",
                most,
                MOST_WAVELENGTHS));
  }
}
