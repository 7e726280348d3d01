package org.stratawire.study.soil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.FastMath;

/**
 * Levenberg-Marquardt least squares on the logarithms of the layers' values, from seeded starts.
 */
final class Inversion {
  private static final int STARTS = 24;

  /** No sounding is better than this, however well it is fitted. */
  private static final double LEAST_NOISE = 0.02;

  private static final double POOR_MISFIT = 10;

  private final SoundingData data;
  private final int layers;
  private final int[] points;
  private final DoubleSummaryStatistics spacings;
  private final DoubleSummaryStatistics readings;
  private final double[] lowest;
  private final double[] highest;

  Inversion(SoundingData data, int layers) {
    this.data = data;
    this.layers = layers;
    points = data.usedPoints();
    spacings =
        Arrays.stream(points).mapToDouble(k -> Math.log(data.spacings()[k])).summaryStatistics();
    readings =
        Arrays.stream(points).mapToDouble(k -> Math.log(data.apparent()[k])).summaryStatistics();
    lowest =
        IntStream.range(0, 2 * layers - 1)
            .mapToDouble(
                k ->
                    k < layers
                        ? readings.getMin() - Math.log(100)
                        : spacings.getMin() - Math.log(10))
            .toArray();
    highest =
        IntStream.range(0, 2 * layers - 1)
            .mapToDouble(
                k ->
                    k < layers
                        ? readings.getMax() + Math.log(100)
                        : spacings.getMax() + Math.log(3))
            .toArray();
  }

  SoilFit run() {
    double[] best =
        IntStream.range(0, STARTS)
            .parallel()
            .mapToObj(seed -> descend(start(new Well19937c(seed), seed == 0 ? 0 : 1)))
            .min(Comparator.comparingDouble(this::misfit))
            .orElseThrow();
    double misfit = misfit(best);
    List<String> warnings = doubts(best, Math.max(LEAST_NOISE, misfit));
    if (100 * misfit > POOR_MISFIT) {
      warnings.add(
          "the layers fit poorly. Try more layers, or leave out a reading that stands apart");
    }
    return new SoilFit(data, Layering.ofLogarithms(best), 100 * misfit, warnings);
  }

  /**
   * Spreads the interfaces over the spacings, and gives each layer about what is read near its
   * depth.
   */
  private double[] start(RandomGenerator random, double scatter) {
    double[] start = new double[2 * layers - 1];
    for (int k = 0; k < layers; k++) {
      double wanted =
          spacings.getMin() + (spacings.getMax() - spacings.getMin()) * k / (layers - 1);
      int nearest =
          Arrays.stream(points)
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      each -> Math.abs(Math.log(data.spacings()[each]) - wanted)))
              .orElseThrow();
      start[k] = Math.log(data.apparent()[nearest]) + 0.7 * scatter * random.nextGaussian();
      if (k < layers - 1) {
        start[layers + k] = wanted + scatter * random.nextGaussian();
      }
    }
    return start;
  }

  /** The optimiser has no bounds, so it works on values that tanh takes into them. */
  private double[] descend(double[] start) {
    UnaryOperator<double[]> bounded =
        free ->
            IntStream.range(0, free.length)
                .mapToDouble(
                    k -> lowest[k] + (highest[k] - lowest[k]) * (1 + Math.tanh(free[k])) / 2)
                .toArray();
    double[] free =
        IntStream.range(0, start.length)
            .mapToDouble(
                k ->
                    FastMath.atanh(
                        Math.max(
                            -0.95,
                            Math.min(
                                0.95, 2 * (start[k] - lowest[k]) / (highest[k] - lowest[k]) - 1))))
            .toArray();
    UnaryOperator<double[]> model = values -> residuals(bounded.apply(values));
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .start(free)
            .target(new double[points.length])
            .model(model::apply, values -> jacobian(model, values).getData())
            .checker((iteration, before, after) -> iteration >= 80)
            .maxIterations(100)
            .maxEvaluations(10_000)
            .build();
    try {
      return bounded.apply(
          new LevenbergMarquardtOptimizer()
              .withCostRelativeTolerance(1e-6)
              .optimize(problem)
              .getPoint()
              .toArray());
    } catch (MathIllegalStateException stuck) {
      // Other starts take its place.
      return bounded.apply(free);
    }
  }

  private double[] residuals(double[] logarithms) {
    double[] apparent = data.spreads().over(Layering.ofLogarithms(logarithms));
    return Arrays.stream(points).mapToDouble(k -> apparent[k] / data.apparent()[k] - 1).toArray();
  }

  private double misfit(double[] logarithms) {
    return Math.sqrt(
        Arrays.stream(residuals(logarithms)).map(each -> each * each).average().orElseThrow());
  }

  private RealMatrix jacobian(UnaryOperator<double[]> function, double[] at) {
    var centre = new ArrayRealVector(function.apply(at));
    RealMatrix jacobian = new Array2DRowRealMatrix(points.length, at.length);
    for (int k = 0; k < at.length; k++) {
      double[] moved = at.clone();
      moved[k] += 1e-6;
      jacobian.setColumnVector(
          k, new ArrayRealVector(function.apply(moved)).subtract(centre).mapDivide(1e-6));
    }
    return jacobian;
  }

  /** A value is not pinned down if its standard error, with all others free, is a factor of two. */
  private List<String> doubts(double[] best, double noise) {
    RealMatrix slopes = jacobian(this::residuals, best);
    RealMatrix normal =
        slopes
            .transpose()
            .multiply(slopes)
            .add(MatrixUtils.createRealIdentityMatrix(best.length).scalarMultiply(1e-8));
    RealMatrix covariance = new LUDecomposition(normal, 0).getSolver().getInverse();
    IntPredicate loose =
        k ->
            k < best.length
                && (noise * Math.sqrt(covariance.getEntry(k, k)) > Math.log(2)
                    || Math.min(best[k] - lowest[k], highest[k] - best[k]) < 0.05);
    List<String> warnings = new ArrayList<>();
    for (int k = 0; k < layers; k++) {
      String values =
          loose.test(k)
              ? loose.test(layers + k) ? "resistivity and thickness" : "resistivity"
              : loose.test(layers + k) ? "thickness" : "";
      if (!values.isEmpty()) {
        warnings.add(
            "the data does not pin down the "
                + values
                + " of layer "
                + (k + 1)
                + ": half or twice as much fits about as well. Fit fewer layers, or measure at "
                + (k == 0 ? "shorter" : k == layers - 1 ? "longer" : "more")
                + " spacings");
      }
    }
    return warnings;
  }
}
