package org.stratawire.green.spectral;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.Kernel;
import org.stratawire.green.PointImage;
import org.stratawire.green.spectral.SommerfeldPath.Panel;
import org.stratawire.numerics.GaussRule;

/** The spectrum at the Gauss points of one panel, in primitive arrays. */
final class SpectralSamples {
  static final GaussRule RULE = GaussRule.of(10);

  /** An observer's or a source's wave that is measured from the bottom of its layer. */
  static final int BOTTOM = 0;

  /** One that is measured from the top. */
  static final int TOP = 1;

  private static final int KERNELS = Kernel.values().length;

  /** For each point: kρ, the observer's γ and the source's γ, as real and imaginary parts. */
  final double[] wavenumbers = new double[6 * RULE.size()];

  /** For each point, the coefficients at {@link #index}, times kρ/(2π) and the panel's width. */
  final double[][] coefficients = new double[RULE.size()][8 * KERNELS];

  private final Panel panel;

  /**
   * Evaluates a spectrum less some reflections in the layer's own interfaces.
   *
   * @param topOffset the offset of an image in the upper interface
   */
  SpectralSamples(
      Panel panel,
      Function<Complex, Spectrum> function,
      List<PointImage> reflections,
      double topOffset) {
    this.panel = panel;
    Complex width = panel.to().subtract(panel.from());
    double share = panel.cylinder() == SommerfeldPath.Cylinder.BESSEL ? 1 : 0.5;
    for (int point = 0; point < RULE.size(); point++) {
      Complex kRho = panel.from().add(width.multiply(RULE.node(point)));
      Spectrum spectrum = function.apply(kRho);
      store(wavenumbers, 6 * point, kRho);
      store(wavenumbers, 6 * point + 2, spectrum.observerGamma());
      store(wavenumbers, 6 * point + 4, spectrum.sourceGamma());
      double[] row = coefficients[point];
      store(row, Kernel.HORIZONTAL, spectrum.horizontal());
      store(row, Kernel.VERTICAL, spectrum.vertical());
      store(row, Kernel.COUPLING, spectrum.coupling());
      store(row, Kernel.COUPLING_SWAPPED, spectrum.couplingSwapped());
      store(row, Kernel.CHARGE, spectrum.charge());
      subtract(reflections, topOffset, spectrum.observerGamma(), row);
      Complex measure = kRho.multiply(width).multiply(share / (2 * Math.PI));
      for (int k = 0; k < row.length; k += 2) {
        double re = row[k];
        row[k] = re * measure.getReal() - row[k + 1] * measure.getImaginary();
        row[k + 1] = re * measure.getImaginary() + row[k + 1] * measure.getReal();
      }
    }
  }

  static int index(Kernel kernel, int observerSide, int sourceSide) {
    return 8 * kernel.ordinal() + offset(observerSide, sourceSide);
  }

  static int offset(int observerSide, int sourceSide) {
    return 4 * observerSide + 2 * sourceSide;
  }

  Panel panel() {
    return panel;
  }

  /** By Sommerfeld's identity, the spectrum of exp(-γR)/(4πR) is exp(-γh)/(2γ). */
  private static void subtract(
      List<PointImage> reflections, double topOffset, Complex gamma, double[] row) {
    Complex wave = gamma.multiply(2).reciprocal();
    for (PointImage image : reflections) {
      int side = image.offset() == topOffset ? TOP : BOTTOM;
      take(image.horizontal().multiply(wave), row, index(Kernel.HORIZONTAL, side, side));
      take(image.vertical().multiply(wave), row, index(Kernel.VERTICAL, side, side));
      take(image.charge().multiply(wave), row, index(Kernel.CHARGE, side, side));
    }
  }

  private static void take(Complex part, double[] row, int at) {
    row[at] -= part.getReal();
    row[at + 1] -= part.getImaginary();
  }

  private static void store(double[] array, int at, Complex value) {
    array[at] = value.getReal();
    array[at + 1] = value.getImaginary();
  }

  private static void store(double[] row, Kernel kernel, Waves waves) {
    store(row, index(kernel, BOTTOM, BOTTOM), waves.downRising());
    store(row, index(kernel, BOTTOM, TOP), waves.upRising());
    store(row, index(kernel, TOP, BOTTOM), waves.downFalling());
    store(row, index(kernel, TOP, TOP), waves.upFalling());
  }
}
