package org.stratawire.green.spectral;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.stratawire.green.KernelGrid;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.numerics.Bessel;
import org.stratawire.numerics.Exponential;
import org.stratawire.numerics.GaussRule;
import org.stratawire.numerics.OuterProducts;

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

  /** For each wanted kernel, where its coefficients start. */
  private final int[] kernels;

  private final double[] rho;
  private final Side[] observer;
  private final Side[] source;
  private final OuterProducts products;
  private final double[] radial;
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
    final double[] waves;

    Side(int id, double height, double[] z) {
      this.id = id;
      distances = new double[z.length];
      Arrays.setAll(distances, k -> Math.abs(z[k] - height));
      waves = new double[2 * z.length];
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
        Exponential.of(-gamma[at] * distances[k], -gamma[at + 1] * distances[k], waves, 2 * k);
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

    kernels =
        grid.kernels().stream().mapToInt(kernel -> SpectralSamples.index(kernel, 0, 0)).toArray();
    rho = grid.rho();
    LayerPair layers = grid.layers();
    observer = Side.of(earth, layers.observer(), grid.z());
    source = Side.of(earth, layers.source(), grid.sourceZ());
    radial = new double[2 * rho.length];
    products =
        new OuterProducts(
            rho.length * grid.z().length, kernels.length * grid.sourceZ().length, grid.values());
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
    double[] corners = new double[2 * series];
    for (int point = 0; point < RULE.size(); point++) {
      prepare(samples, point, true);
      cylinder(samples, point, rho[rho.length - 1]);
      Arrays.fill(corners, 0);
      for (Side to : observer) {
        for (Side from : source) {
          addCorners(samples.coefficients[point], to, from, corners);
        }
      }
      addMoments(corners, point, sizes, tails);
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
    for (int point = 0; point < RULE.size(); point++) {
      prepare(samples, point, false);
      for (int r = 0; r < rho.length; r++) {
        cylinder(samples, point, rho[r]);
        radial[2 * r] = RULE.weight(point) * cylinder[0];
        radial[2 * r + 1] = RULE.weight(point) * cylinder[1];
      }
      for (Side to : observer) {
        int term = products.next();
        writeObservers(to, products.left, term);
        writeSources(samples.coefficients[point], to, products.right, term);
      }
    }
  }

  /** Adds the sums to the grid. */
  void finish() {
    products.flush();
  }

  private void addCorners(double[] coefficients, Side to, Side from, double[] corners) {
    for (int corner = 0; corner < 4; corner++) {
      int a = (corner & 1) * (to.waves.length - 2);
      int b = (corner >> 1) * (from.waves.length - 2);
      double re = to.waves[a] * from.waves[b] - to.waves[a + 1] * from.waves[b + 1];
      double im = to.waves[a] * from.waves[b + 1] + to.waves[a + 1] * from.waves[b];
      for (int k = 0; k < kernels.length; k++) {
        int at = kernels[k] + SpectralSamples.offset(to.id, from.id);
        corners[8 * k + 2 * corner] += coefficients[at] * re - coefficients[at + 1] * im;
        corners[8 * k + 2 * corner + 1] += coefficients[at] * im + coefficients[at + 1] * re;
      }
    }
  }

  private void addMoments(double[] corners, int point, double[] sizes, double[] tails) {
    double weight = RULE.weight(point);
    double lower = TAIL[0][point];
    double highest = TAIL[1][point];
    for (int k = 0; k < sizes.length; k++) {
      double re = corners[2 * k] * cylinder[0] - corners[2 * k + 1] * cylinder[1];
      double im = corners[2 * k] * cylinder[1] + corners[2 * k + 1] * cylinder[0];
      sizes[k] += weight * (Math.abs(re) + Math.abs(im));
      tails[4 * k] += lower * re;
      tails[4 * k + 1] += lower * im;
      tails[4 * k + 2] += highest * re;
      tails[4 * k + 3] += highest * im;
    }
  }

  private void writeObservers(Side to, double[] out, int term) {
    double[] waves = to.waves;
    for (int r = 0, at = term * rho.length * waves.length; r < radial.length; r += 2) {
      for (int a = 0; a < waves.length; a += 2, at += 2) {
        out[at] = radial[r] * waves[a] - radial[r + 1] * waves[a + 1];
        out[at + 1] = radial[r] * waves[a + 1] + radial[r + 1] * waves[a];
      }
    }
  }

  private void writeSources(double[] coefficients, Side to, double[] out, int term) {
    // A half-space has one side, which then stands in for the other with no weight.
    Side near = source[0];
    Side far = source[source.length - 1];
    for (int k = 0; k < kernels.length; k++) {
      int first = kernels[k] + SpectralSamples.offset(to.id, near.id);
      int second = kernels[k] + SpectralSamples.offset(to.id, far.id);
      double nearRe = coefficients[first];
      double nearIm = coefficients[first + 1];
      double farRe = far == near ? 0 : coefficients[second];
      double farIm = far == near ? 0 : coefficients[second + 1];
      double[] x = near.waves;
      double[] y = far.waves;
      for (int b = 0, at = term * kernels.length * x.length + 2 * k;
          b < x.length;
          b += 2, at += 2 * kernels.length) {
        out[at] = nearRe * x[b] - nearIm * x[b + 1] + farRe * y[b] - farIm * y[b + 1];
        out[at + 1] = nearRe * x[b + 1] + nearIm * x[b] + farRe * y[b + 1] + farIm * y[b];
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
    SommerfeldPath.Cylinder kind = samples.panel().cylinder();
    if (kind == SommerfeldPath.Cylinder.BESSEL) {
      Bessel.j0(x, y, cylinder);
    } else {
      Bessel.hankel(kind == SommerfeldPath.Cylinder.HANKEL_FIRST ? 1 : -1, x, y, cylinder);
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
