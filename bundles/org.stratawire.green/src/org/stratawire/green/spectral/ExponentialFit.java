package org.stratawire.green.spectral;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Writes functions of a complex variable x as short sums Σ a_n exp(-x d_n), with one set of
 * exponents d_n for all of them. If x is a vertical propagation constant, each term is a {@link
 * org.stratawire.green.ComplexImage}, and d_n is its added depth.
 *
 * <p>The exponents are chosen once, from candidates. The amplitudes are then linear in a function's
 * values, so they follow a parameter such as a height as smoothly as the function does. Unlike
 * Prony's method, this takes points of any spacing on any curve, over many decades.
 *
 * <p>Only every second point is fitted. The residual covers all points, so it also shows a sum that
 * swings between the fitted ones. Threads may share a fit.
 */
public final class ExponentialFit {
  private final double[] weights;
  private final List<Complex> exponents;
  private final List<ExponentialColumn> columns;
  private final GreedyBasis basis;

  /**
   * The sum for one function.
   *
   * @param amplitudes a_n, in the order of the {@link #exponents}
   * @param residual the root of the sum of the squares of the weighted errors at all points
   */
  public record Sum(List<Complex> amplitudes, double residual) {}

  private ExponentialFit(
      double[] weights, List<ExponentialColumn> candidates, List<double[]> values, double goal) {
    this.weights = weights;
    basis = new GreedyBasis(candidates, values, goal);
    columns = basis.chosen();
    exponents = columns.stream().map(ExponentialColumn::exponent).toList();
  }

  /**
   * Chooses exponents until every function's residual is about the tolerance. It may stop short of
   * that, so look at the residual of each {@link #sum}.
   *
   * @param points the values of x, in their order along a curve
   * @param weights the factor on the error at each point
   * @param functions for each function, its values at the points
   * @param candidates the exponents to choose from. Those that the points are too coarse for are
   *     passed over.
   * @throws IllegalArgumentException if there is not one weight and one value for each point
   */
  public static ExponentialFit of(
      List<Complex> points,
      double[] weights,
      List<List<Complex>> functions,
      List<Complex> candidates,
      double tolerance) {
    double[] x = weighted(points, DoubleStream.generate(() -> 1).limit(weights.length).toArray());
    List<ExponentialColumn> columns =
        candidates.stream().flatMap(d -> ExponentialColumn.of(d, x, weights).stream()).toList();
    List<double[]> values =
        functions.stream()
            .map(each -> ComplexVectors.everySecond(weighted(each, weights)))
            .toList();
    // The fitted half of the points has half of the squared residual.
    return new ExponentialFit(weights.clone(), columns, values, tolerance / Math.sqrt(2));
  }

  /** Returns the exponents d_n, in the order in which they were chosen. */
  public List<Complex> exponents() {
    return exponents;
  }

  /**
   * Returns the best sum for a function, given by its values at the points. It need not be among
   * those that the exponents were chosen for.
   *
   * @throws IllegalArgumentException if there is not one value for each point
   */
  public Sum sum(List<Complex> values) {
    double[] rest = weighted(values, weights);
    double[] factors = basis.solve(ComplexVectors.everySecond(rest));
    List<Complex> amplitudes = new ArrayList<>();
    for (int n = 0; n < columns.size(); n++) {
      ExponentialColumn column = columns.get(n);
      column.subtractFrom(rest, factors[2 * n], factors[2 * n + 1]);
      amplitudes.add(new Complex(factors[2 * n], factors[2 * n + 1]).multiply(column.scale()));
    }
    return new Sum(List.copyOf(amplitudes), Math.sqrt(ComplexVectors.squaredNorm(rest)));
  }

  private static double[] weighted(List<Complex> values, double[] weights) {
    if (values.size() != weights.length) {
      throw new IllegalArgumentException(
          "there are " + weights.length + " weights for " + values.size() + " points or values");
    }
    double[] parts = new double[2 * weights.length];
    for (int k = 0; k < weights.length; k++) {
      parts[2 * k] = weights[k] * values.get(k).getReal();
      parts[2 * k + 1] = weights[k] * values.get(k).getImaginary();
    }
    return parts;
  }
}
