package org.stratawire.numerics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;

/**
 * One cycle of the generalised minimal residual method (Saad and Schultz 1986), for complex vectors
 * with real and imaginary parts in turn. The caller restarts it from the true residual.
 */
public final class Gmres {
  private final List<double[]> directions = new ArrayList<>();

  /** The columns of the Hessenberg matrix, made triangular by rotations. */
  private final List<Complex[]> columns = new ArrayList<>();

  private final List<Rotation> rotations = new ArrayList<>();

  /** The right-hand side after those rotations. Its last element is what is left over. */
  private final List<Complex> target = new ArrayList<>();

  private record Rotation(Complex cosine, double sine) {
    void turn(Complex[] column, int row) {
      Complex upper = cosine.conjugate().multiply(column[row]).add(column[row + 1].multiply(sine));
      column[row + 1] = cosine.multiply(column[row + 1]).subtract(column[row].multiply(sine));
      column[row] = upper;
    }
  }

  private Gmres() {}

  /**
   * Returns the best solution that some steps find.
   *
   * @param matrix returns a new array, the product with a vector
   * @param tolerance the norm of the residual at which it ends early
   * @param stepped is told that norm after each step
   */
  public static double[] solve(
      UnaryOperator<double[]> matrix,
      double[] right,
      double tolerance,
      int mostSteps,
      DoubleConsumer stepped) {
    var cycle = new Gmres();
    double left = cycle.addDirection(right);
    cycle.target.add(new Complex(left));
    for (int step = 0; step < mostSteps && left > tolerance; step++) {
      left = cycle.extend(matrix.apply(cycle.directions.get(step)));
      stepped.accept(left);
    }
    return cycle.solution();
  }

  private double addDirection(double[] vector) {
    double norm = ComplexVectors.norm(vector);
    double[] direction = new double[vector.length];
    ComplexVectors.add(new Complex(norm > 0 ? 1 / norm : 0), vector, direction);
    directions.add(direction);
    return norm;
  }

  /** Takes the matrix times the last direction, and returns the norm of the new residual. */
  private double extend(double[] product) {
    int step = columns.size();
    Complex[] column = new Complex[step + 2];
    for (int row = 0; row <= step; row++) {
      column[row] = ComplexVectors.inner(directions.get(row), product);
      ComplexVectors.add(column[row].negate(), directions.get(row), product);
    }
    double below = addDirection(product);
    column[step + 1] = new Complex(below);
    for (int row = 0; row < step; row++) {
      rotations.get(row).turn(column, row);
    }
    double size = Math.hypot(column[step].abs(), below);
    var rotation = new Rotation(column[step].divide(size), below / size);
    rotation.turn(column, step);
    rotations.add(rotation);
    columns.add(column);
    Complex[] ends = {target.get(step), Complex.ZERO};
    rotation.turn(ends, 0);
    target.set(step, ends[0]);
    target.add(ends[1]);
    return ends[1].abs();
  }

  private double[] solution() {
    double[] solution = new double[directions.get(0).length];
    for (int step = columns.size() - 1; step >= 0; step--) {
      Complex weight = target.get(step).divide(columns.get(step)[step]);
      for (int row = 0; row < step; row++) {
        target.set(row, target.get(row).subtract(columns.get(step)[row].multiply(weight)));
      }
      ComplexVectors.add(weight, directions.get(step), solution);
    }
    return solution;
  }
}
