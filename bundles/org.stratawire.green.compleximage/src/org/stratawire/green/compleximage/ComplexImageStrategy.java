package org.stratawire.green.compleximage;

import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.CaseOutline;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.Medium;

/** The discrete complex image method. See docs/theory.md, "The complex-image model". */
public final class ComplexImageStrategy implements GreenStrategy {
  static final String REMEDY = "Use the strategy 'exact'.";

  /** Over more wavelengths than this, fits grow slow and begin to miss their tolerance. */
  private static final int MOST_WAVELENGTHS = 20;

  /** A wave counts until it has decayed by this exponent. */
  private static final double DECAYED = 5;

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
    if (outline.highestFrequency() == 0 || outline.earth().layerCount() == 1) {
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
