package org.stratawire.study.soil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.stratawire.study.soil.Observations.Reading;

/**
 * Levenberg-Marquardt least squares on the logarithms of the layers' values, from seeded starts.
 */
final class Inversion {
  /** A fit within this needs no more layers, and has no flaws worth a search. */
  static final double GOOD_MISFIT = 0.005;

  /** A layer is added if noise alone would gain as much less often than this. */
  private static final double LAYER_CHANCE = 0.02;

  private static final int STARTS = 20;

  /** Every start gets a few iterations, and only the best ones go on to the end. */
  private static final int FIRST_ITERATIONS = 12;

  private static final int FINALISTS = 4;
  private static final int ITERATIONS = 80;

  private static final double LARGEST_JUMP = Math.log(3);

  private final Observations observations;
  private final DoubleSummaryStatistics spacings;
  private final DoubleSummaryStatistics readings;
  private final Map<Integer, Solution> solved = new HashMap<>();

  Inversion(Observations observations) {
    this.observations = observations;
    spacings =
        observations.readings().stream()
            .mapToDouble(each -> Math.log(observations.spacing(each)))
            .summaryStatistics();
    readings =
        observations.readings().stream()
            .mapToDouble(each -> Math.log(observations.measured(each)))
            .summaryStatistics();
  }

  /** Returns the best fit that is found with a number of layers. */
  Solution best(int layers) {
    if (solved.containsKey(layers)) {
      return solved.get(layers);
    }
    List<double[]> starts = new ArrayList<>();
    for (int seed = 0; seed < STARTS; seed++) {
      starts.add(start(layers, new Well19937c(seed), seed == 0 ? 0 : 1));
    }
    // These start as good as the fit with a layer less, so that more layers never fit worse.
    for (int split = 0; split < layers - 1 && layers > SoilFit.FEWEST_LAYERS; split++) {
      starts.add(split(best(layers - 1), split));
    }
    Comparator<Solution> better = Comparator.comparingDouble(Solution::squares);
    List<Solution> finalists =
        starts.parallelStream()
            .map(start -> descend(start, FIRST_ITERATIONS))
            .sorted(better)
            .limit(FINALISTS)
            .toList();
    Solution best =
        finalists.parallelStream()
            .map(each -> descend(each.unknowns(), ITERATIONS))
            .min(better)
            .orElseThrow();
    solved.put(layers, best);
    return best;
  }

  /**
   * Returns the fit with the fewest layers that no fit with more layers beats by more than chance.
   */
  Solution supported() {
    Solution best = best(SoilFit.FEWEST_LAYERS);
    for (int layers = best.layers() + 1;
        layers <= observations.mostLayers(0) && best.misfit() > GOOD_MISFIT;
        layers++) {
      Solution more = best(layers);
      if (more.chanceOver(best) < LAYER_CHANCE) {
        // The gain may be due to a count between the two, which narrowly failed by itself.
        Solution fewer = best(layers - 1);
        best =
            fewer.layers() > best.layers() && more.chanceOver(fewer) >= LAYER_CHANCE ? fewer : more;
      }
    }
    return best;
  }

  /** Returns the fit that lies nearest to one of slightly different observations. */
  Solution near(Solution other) {
    int values = 2 * other.layers() - 1;
    double[] start = Arrays.copyOf(other.unknowns(), values + observations.jumps().size());
    for (int k = values; k < start.length; k++) {
      int there = other.observations().jumps().indexOf(observations.jumps().get(k - values));
      start[k] = there < 0 ? 0 : other.unknowns()[values + there];
    }
    return descend(start, ITERATIONS);
  }

  /** Returns what becomes of a fit if each reading rises by some share. */
  Solution refit(Solution fit, double[] shares) {
    return descend(fit.unknowns(), ITERATIONS, shares);
  }

  /**
   * Returns for each unknown whether it is at a bound, or its standard error, with all others free,
   * is a factor of two.
   */
  boolean[] loose(Solution solution) {
    double[] best = solution.unknowns();
    double noise = Math.max(Solution.LEAST_NOISE, solution.misfit());
    RealMatrix slopes = jacobian(observations::residuals, best);
    RealMatrix normal =
        slopes
            .transpose()
            .multiply(slopes)
            .add(MatrixUtils.createRealIdentityMatrix(best.length).scalarMultiply(1e-8));
    RealMatrix covariance = new LUDecomposition(normal, 0).getSolver().getInverse();
    double[] lowest = bounds(solution.layers(), false);
    double[] highest = bounds(solution.layers(), true);
    boolean[] loose = new boolean[best.length];
    for (int k = 0; k < best.length; k++) {
      loose[k] =
          noise * Math.sqrt(covariance.getEntry(k, k)) > Math.log(2)
              || Math.min(best[k] - lowest[k], highest[k] - best[k]) < 0.05;
    }
    return loose;
  }

  private double[] bounds(int layers, boolean upper) {
    double[] bounds = new double[2 * layers - 1 + observations.jumps().size()];
    Arrays.fill(bounds, upper ? LARGEST_JUMP : -LARGEST_JUMP);
    Arrays.fill(
        bounds,
        0,
        layers,
        upper ? readings.getMax() + Math.log(100) : readings.getMin() - Math.log(100));
    Arrays.fill(
        bounds,
        layers,
        2 * layers - 1,
        upper ? spacings.getMax() + Math.log(3) : spacings.getMin() - Math.log(10));
    return bounds;
  }

  /**
   * Spreads the interfaces over the spacings, and gives each layer about what is read near its
   * depth.
   */
  private double[] start(int layers, RandomGenerator random, double scatter) {
    double[] start = new double[2 * layers - 1 + observations.jumps().size()];
    for (int k = 0; k < layers; k++) {
      double wanted =
          spacings.getMin() + (spacings.getMax() - spacings.getMin()) * k / (layers - 1);
      Reading nearest =
          Collections.min(
              observations.readings(),
              Comparator.comparingDouble(
                  each -> Math.abs(Math.log(observations.spacing(each)) - wanted)));
      start[k] = Math.log(observations.measured(nearest)) + 0.7 * scatter * random.nextGaussian();
      if (k < layers - 1) {
        start[layers + k] = wanted + scatter * random.nextGaussian();
      }
    }
    return start;
  }

  /** Returns the same soil with one layer cut in two. */
  private double[] split(Solution fewer, int layer) {
    List<Double> values = new ArrayList<>(Arrays.stream(fewer.unknowns()).boxed().toList());
    int thickness = fewer.layers() + layer;
    if (layer < fewer.layers() - 1) {
      values.set(thickness, values.get(thickness) - Math.log(2));
      values.add(thickness, values.get(thickness));
    } else {
      values.add(thickness, spacings.getMax() - Math.log(3));
    }
    values.add(layer, values.get(layer));
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private Solution descend(double[] start, int iterations) {
    return descend(start, iterations, new double[observations.readings().size()]);
  }

  /** The optimiser has no bounds, so it works on values that tanh takes into them. */
  private Solution descend(double[] start, int iterations, double[] target) {
    int layers = (start.length - observations.jumps().size() + 1) / 2;
    double[] lowest = bounds(layers, false);
    double[] highest = bounds(layers, true);
    UnaryOperator<double[]> bounded =
        free -> {
          double[] values = new double[free.length];
          Arrays.setAll(
              values, k -> lowest[k] + (highest[k] - lowest[k]) * (1 + Math.tanh(free[k])) / 2);
          return values;
        };
    double[] free =
        IntStream.range(0, start.length)
            .mapToDouble(k -> 2 * (start[k] - lowest[k]) / (highest[k] - lowest[k]) - 1)
            .map(share -> FastMath.atanh(Math.max(-0.995, Math.min(0.995, share))))
            .toArray();
    UnaryOperator<double[]> model = values -> observations.residuals(bounded.apply(values));
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .start(free)
            .target(target)
            .model(model::apply, values -> jacobian(model, values).getData())
            .lazyEvaluation(true)
            .checker((iteration, before, after) -> iteration >= iterations)
            .maxIterations(2 * iterations)
            .maxEvaluations(10_000)
            .build();
    double[] found;
    try {
      // A first step of the default length throws values to their bounds, where tanh is flat.
      found =
          new LevenbergMarquardtOptimizer()
              .withInitialStepBoundFactor(1)
              .withCostRelativeTolerance(1e-6)
              .optimize(problem)
              .getPoint()
              .toArray();
    } catch (MathIllegalStateException stuck) {
      // Other starts take its place.
      found = free;
    }
    return new Solution(observations, bounded.apply(found), model.apply(found));
  }

  static RealMatrix jacobian(UnaryOperator<double[]> function, double[] at) {
    var centre = new ArrayRealVector(function.apply(at));
    RealMatrix jacobian = new Array2DRowRealMatrix(centre.getDimension(), at.length);
    for (int k = 0; k < at.length; k++) {
      double[] moved = at.clone();
      moved[k] += 1e-6;
      jacobian.setColumnVector(
          k, new ArrayRealVector(function.apply(moved)).subtract(centre).mapDivide(1e-6));
    }
    return jacobian;
  }
}
