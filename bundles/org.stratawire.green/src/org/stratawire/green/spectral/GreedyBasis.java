package org.stratawire.green.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The QR factors of a few columns, which are chosen one at a time. Each is the candidate that takes
 * most from the largest residual that the earlier ones leave.
 *
 * <p>Exponentials are nearly dependent, so plain least squares would cancel huge amplitudes against
 * each other. Each column therefore gets a further row with a small penalty on its amplitude.
 */
final class GreedyBasis {
  private static final int MOST_COLUMNS = 160;

  /** Amplitudes of this many times the largest function cost as much as the whole tolerance. */
  private static final double LARGEST_AMPLITUDE = 1e4;

  /** Rounding hides a smaller square of a candidate's part outside the basis. */
  private static final double LEAST_SQUARE = 1e-14;

  private final int length;
  private final double penalty;
  private final List<ExponentialColumn> chosen = new ArrayList<>();

  /** The columns of Q. Each is one row longer than the last. */
  private final List<double[]> orthonormal = new ArrayList<>();

  /** The columns of R, down to the diagonal. */
  private final List<double[]> triangle = new ArrayList<>();

  /** Chooses until no function's residual has a norm above the goal, or no more can be taken. */
  GreedyBasis(List<ExponentialColumn> candidates, List<double[]> functions, double goal) {
    length = functions.stream().mapToInt(each -> each.length).max().orElse(0);
    int most = Math.min(MOST_COLUMNS, length / 2);
    List<double[]> residuals =
        functions.stream().map(each -> Arrays.copyOf(each, length + 2 * most)).toList();
    double[] worst = largest(residuals);
    penalty = goal / (LARGEST_AMPLITUDE * Math.sqrt(ComplexVectors.squaredNorm(worst)));
    double[] outside = new double[candidates.size()];
    Arrays.fill(outside, 1);
    double[] product = new double[2];
    while (chosen.size() < most && ComplexVectors.squaredNorm(worst) > goal * goal) {
      int best = best(candidates, outside, worst);
      if (best < 0) {
        break;
      }
      outside[best] = Double.POSITIVE_INFINITY;
      double[] direction = append(candidates.get(best));
      for (int k = 0; k < outside.length; k++) {
        ComplexVectors.dot(direction, candidates.get(k).fitted(), product);
        outside[k] -= ComplexVectors.squaredNorm(product);
      }
      for (double[] residual : residuals) {
        ComplexVectors.dot(direction, residual, product);
        ComplexVectors.subtract(residual, product[0], product[1], direction);
      }
      worst = largest(residuals);
    }
  }

  List<ExponentialColumn> chosen() {
    return List.copyOf(chosen);
  }

  /** Returns the factor on each chosen column that fits some values best. */
  double[] solve(double[] values) {
    double[] factors = new double[2 * chosen.size()];
    double[] product = new double[2];
    for (int n = 0; n < chosen.size(); n++) {
      ComplexVectors.dot(orthonormal.get(n), values, product);
      System.arraycopy(product, 0, factors, 2 * n, 2);
    }
    for (int n = chosen.size() - 1; n >= 0; n--) {
      double[] column = triangle.get(n);
      double re = factors[2 * n] / column[2 * n];
      double im = factors[2 * n + 1] / column[2 * n];
      ComplexVectors.subtract(factors, re, im, column);
      factors[2 * n] = re;
      factors[2 * n + 1] = im;
    }
    return factors;
  }

  private static double[] largest(List<double[]> vectors) {
    double[] largest = {};
    double square = -1;
    for (double[] vector : vectors) {
      double own = ComplexVectors.squaredNorm(vector);
      if (own > square) {
        largest = vector;
        square = own;
      }
    }
    return largest;
  }

  /**
   * Returns the index of the best candidate, or -1 if none helps.
   *
   * @param outside the squared norm of each one's part outside the basis; infinite once chosen
   */
  private static int best(List<ExponentialColumn> candidates, double[] outside, double[] residual) {
    int best = -1;
    double largest = 0;
    double[] product = new double[2];
    for (int k = 0; k < outside.length; k++) {
      ComplexVectors.dot(candidates.get(k).fitted(), residual, product);
      double gain = ComplexVectors.squaredNorm(product) / Math.max(outside[k], LEAST_SQUARE);
      if (gain > largest) {
        best = k;
        largest = gain;
      }
    }
    return best;
  }

  /** Adds a column by Gram and Schmidt's method, and returns its column of Q. */
  private double[] append(ExponentialColumn column) {
    int count = chosen.size();
    double[] direction = Arrays.copyOf(column.fitted(), length + 2 * count + 2);
    direction[length + 2 * count] = penalty;
    double[] factors = new double[2 * count + 2];
    double[] product = new double[2];
    // The second pass removes what rounding has left of the earlier columns.
    for (int pass = 0; pass < 2; pass++) {
      for (int n = 0; n < count; n++) {
        ComplexVectors.dot(orthonormal.get(n), direction, product);
        ComplexVectors.subtract(direction, product[0], product[1], orthonormal.get(n));
        factors[2 * n] += product[0];
        factors[2 * n + 1] += product[1];
      }
    }
    double norm = Math.sqrt(ComplexVectors.squaredNorm(direction));
    Arrays.setAll(direction, k -> direction[k] / norm);
    factors[2 * count] = norm;
    chosen.add(column);
    orthonormal.add(direction);
    triangle.add(factors);
    return direction;
  }
}
