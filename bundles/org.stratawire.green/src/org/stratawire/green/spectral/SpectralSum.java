package org.stratawire.green.spectral;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.stratawire.green.Kernel;
import org.stratawire.green.KernelGrid;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.numerics.Bessel;
import org.stratawire.numerics.GaussRule;

/**
 * Sums spectral samples into a grid.
 *
 * <p>Each term is a product of a function of ρ, one of z and one of z′, so a grid of n³ points
 * needs only 3n Bessel functions and exponentials for each wavenumber.
 */
final class SpectralSum {
  private static final GaussRule RULE = SpectralSamples.RULE;

  /** The weights that give the two highest Legendre coefficients of a panel's values. */
  private static final double[][] TAIL = {
    legendreWeights(RULE.size() - 2), legendreWeights(RULE.size() - 1)
  };

  private final KernelGrid grid;
  private final Kernel[] kernels;
  private final double[] rho;
  private final Side[] observer;
  private final Side[] source;
  private final double[][] sumRe;
  private final double[][] sumIm;
  private final double[] rowRe;
  private final double[] rowIm;
  private final double[] cylinder = new double[2];
  private double shortest = Double.POSITIVE_INFINITY;
  private double longest;

  /** The size and the likely error of one panel's part in each kernel. */
  record Estimate(SpectralSamples samples, double[] magnitudes, double[] errors) {
    boolean isWithin(double[] allowed) {
      for (int k = 0; k < errors.length; k++) {
        if (!(errors[k] <= allowed[k] && Double.isFinite(magnitudes[k]))) {
          return false;
        }
      }
      return true;
    }

    boolean isFinite() {
      return Arrays.stream(magnitudes).allMatch(Double::isFinite);
    }
  }

  /** The waves exp(-γd) at the distances of some heights from one interface. */
  private static final class Side {
    final int id;
    final double[] distances;
    final double[] re;
    final double[] im;

    Side(int id, double height, double[] z) {
      this.id = id;
      distances = Arrays.stream(z).map(each -> Math.abs(each - height)).toArray();
      re = new double[z.length];
      im = new double[z.length];
    }

    static Side[] of(LayeredEarth earth, int layer, double[] z) {
      return Stream.of(
              new Side(SpectralSamples.BOTTOM, earth.bottom(layer), z),
              new Side(SpectralSamples.TOP, earth.top(layer), z))
          .filter(side -> Double.isFinite(side.distances[0]))
          .toArray(Side[]::new);
    }

    void evaluate(double[] gamma, int at, int step) {
      for (int k = 0; k < distances.length; k += step) {
        double decay = gamma[at] * distances[k];
        // The cut-off also keeps subnormal numbers, which are slow, out of the sums.
        double magnitude = decay > 200 ? 0 : Math.exp(-decay);
        double phase = decay > 200 ? 0 : gamma[at + 1] * distances[k];
        re[k] = magnitude * Math.cos(phase);
        im[k] = -magnitude * Math.sin(phase);
      }
    }

    double least() {
      return Math.min(distances[0], distances[distances.length - 1]);
    }

    double most() {
      return Math.max(distances[0], distances[distances.length - 1]);
    }

    int cornerStep() {
      return Math.max(1, distances.length - 1);
    }
  }

  SpectralSum(LayeredEarth earth, KernelGrid grid) {
    this.grid = grid;
    kernels = grid.kernels().toArray(Kernel[]::new);
    rho = grid.rho();
    LayerPair layers = grid.layers();
    observer = Side.of(earth, layers.observer(), grid.z());
    source = Side.of(earth, layers.source(), grid.sourceZ());
    int row = kernels.length * grid.sourceZ().length;
    sumRe = new double[rho.length * grid.z().length][row];
    sumIm = new double[sumRe.length][row];
    rowRe = new double[row];
    rowIm = new double[row];
    for (Side to : observer) {
      for (Side from : source) {
        double between =
            Math.abs(height(earth, layers.observer(), to) - height(earth, layers.source(), from));
        shortest = Math.min(shortest, to.least() + between + from.least());
        longest = Math.max(longest, to.most() + between + from.most());
      }
    }
  }

  /** Returns the shortest vertical path from a source to an observer by way of an interface. */
  double shortestPath() {
    return shortest;
  }

  double longestPath() {
    return longest;
  }

  /** Judges a panel by the integrands at the largest ρ and the corners in z and z′. */
  Estimate estimate(SpectralSamples samples) {
    int series = 4 * kernels.length;
    double[] sizes = new double[series];
    double[] tails = new double[4 * series];
    for (int point = 0; point < RULE.size(); point++) {
      prepare(samples, point, true);
      cylinder(samples, point, rho[rho.length - 1]);
      for (int index = 0; index < series; index++) {
        double re = 0;
        double im = 0;
        for (Side to : observer) {
          int a = (index & 1) * (to.re.length - 1);
          for (Side from : source) {
            int b = (index >> 1 & 1) * (from.re.length - 1);
            double waveRe = to.re[a] * from.re[b] - to.im[a] * from.im[b];
            double waveIm = to.re[a] * from.im[b] + to.im[a] * from.re[b];
            double[] c = samples.coefficients[point];
            int at = SpectralSamples.index(kernels[index >> 2], to.id, from.id);
            re += c[at] * waveRe - c[at + 1] * waveIm;
            im += c[at] * waveIm + c[at + 1] * waveRe;
          }
        }
        double valueRe = re * cylinder[0] - im * cylinder[1];
        double valueIm = re * cylinder[1] + im * cylinder[0];
        sizes[index] += RULE.weight(point) * (Math.abs(valueRe) + Math.abs(valueIm));
        for (int degree = 0; degree < 2; degree++) {
          tails[4 * index + 2 * degree] += TAIL[degree][point] * valueRe;
          tails[4 * index + 2 * degree + 1] += TAIL[degree][point] * valueIm;
        }
      }
    }
    double[] magnitudes = new double[kernels.length];
    double[] errors = new double[kernels.length];
    for (int index = 0; index < series; index++) {
      double tail = 0;
      for (int k = 4 * index; k < 4 * index + 4; k++) {
        tail = Math.max(tail, Math.abs(tails[k]));
      }
      // The rule is exact to twice the degree that it can see, so the error is the tail squared.
      double error = tail == 0 ? 0 : tail * Math.min(1, tail / sizes[index]);
      magnitudes[index >> 2] = Math.max(magnitudes[index >> 2], sizes[index]);
      errors[index >> 2] = Math.max(errors[index >> 2], error);
    }
    return new Estimate(samples, magnitudes, errors);
  }

  void add(SpectralSamples samples) {
    double[] radial = new double[2 * rho.length];
    for (int point = 0; point < RULE.size(); point++) {
      prepare(samples, point, false);
      for (int r = 0; r < rho.length; r++) {
        cylinder(samples, point, rho[r]);
        radial[2 * r] = RULE.weight(point) * cylinder[0];
        radial[2 * r + 1] = RULE.weight(point) * cylinder[1];
      }
      for (Side to : observer) {
        sumSources(samples.coefficients[point], to);
        for (int r = 0, row = 0; r < rho.length; r++) {
          for (int a = 0; a < to.re.length; a++, row++) {
            double re = radial[2 * r] * to.re[a] - radial[2 * r + 1] * to.im[a];
            double im = radial[2 * r] * to.im[a] + radial[2 * r + 1] * to.re[a];
            addRow(re, im, sumRe[row], sumIm[row]);
          }
        }
      }
    }
  }

  /** Adds the sums to the grid. */
  void finish() {
    double[] values = grid.values();
    for (int row = 0, index = 0; row < sumRe.length; row++) {
      for (int k = 0; k < rowRe.length; k++) {
        values[index++] += sumRe[row][k];
        values[index++] += sumIm[row][k];
      }
    }
  }

  private void addRow(double re, double im, double[] targetRe, double[] targetIm) {
    double[] x = rowRe;
    double[] y = rowIm;
    for (int k = 0; k < x.length; k++) {
      targetRe[k] += re * x[k] - im * y[k];
      targetIm[k] += re * y[k] + im * x[k];
    }
  }

  private void sumSources(double[] coefficients, Side to) {
    Arrays.fill(rowRe, 0);
    Arrays.fill(rowIm, 0);
    for (Side from : source) {
      for (int k = 0; k < kernels.length; k++) {
        int at = SpectralSamples.index(kernels[k], to.id, from.id);
        double re = coefficients[at];
        double im = coefficients[at + 1];
        for (int b = 0, index = k; b < from.re.length; b++, index += kernels.length) {
          rowRe[index] += re * from.re[b] - im * from.im[b];
          rowIm[index] += re * from.im[b] + im * from.re[b];
        }
      }
    }
  }

  private void prepare(SpectralSamples samples, int point, boolean cornersOnly) {
    for (Side side : observer) {
      side.evaluate(samples.wavenumbers, 6 * point + 2, cornersOnly ? side.cornerStep() : 1);
    }
    for (Side side : source) {
      side.evaluate(samples.wavenumbers, 6 * point + 4, cornersOnly ? side.cornerStep() : 1);
    }
  }

  private void cylinder(SpectralSamples samples, int point, double distance) {
    double x = samples.wavenumbers[6 * point] * distance;
    double y = samples.wavenumbers[6 * point + 1] * distance;
    switch (samples.panel().cylinder()) {
      case BESSEL -> Bessel.j0(x, y, cylinder);
      case HANKEL_FIRST -> Bessel.hankel(1, x, y, cylinder);
      case HANKEL_SECOND -> Bessel.hankel(-1, x, y, cylinder);
    }
  }

  private static double height(LayeredEarth earth, int layer, Side side) {
    return side.id == SpectralSamples.TOP ? earth.top(layer) : earth.bottom(layer);
  }

  private static double[] legendreWeights(int degree) {
    var polynomial = PolynomialsUtils.createLegendrePolynomial(degree);
    return IntStream.range(0, RULE.size())
        .mapToDouble(
            k -> (2 * degree + 1) * RULE.weight(k) * polynomial.value(2 * RULE.node(k) - 1))
        .toArray();
  }
}
