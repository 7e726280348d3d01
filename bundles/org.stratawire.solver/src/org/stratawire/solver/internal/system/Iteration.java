package org.stratawire.solver.internal.system;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.numerics.ConvergenceException;
import org.stratawire.numerics.internal.ComplexVectors;
import org.stratawire.numerics.internal.Gmres;
import org.stratawire.solver.internal.mesh.Basis;

/**
 * Solves a system for one right-hand side by GMRES.
 *
 * <p>The residual is measured after the preconditioner, as the correction that it would ask for.
 * Each part of that is put in volts, so that the tiny charges of wires in air count as much as the
 * currents into the soil.
 */
final class Iteration {
  /** The steps between restarts. Each keeps a vector. */
  static final int STEPS_PER_CYCLE = 150;

  private static final int MOST_CYCLES = 6;

  /**
   * Where rounding stops the iteration short of its aim, a residual up to this still changes no
   * result.
   */
  private static final double ACCEPTABLE = 1e-5;

  /** A cycle that leaves more than this share of the residual has stalled. */
  private static final double STALLED = 0.5;

  private final Basis basis;
  private final SystemProduct matrix;
  private final Preconditioner preconditioner;
  private final double[] leaks;

  Iteration(
      Basis basis, SystemProduct matrix, Preconditioner preconditioner, BranchImpedances branches) {
    this.basis = basis;
    this.matrix = matrix;
    this.preconditioner = preconditioner;
    leaks = branches.leaks;
  }

  /**
   * Solves for some coefficients, of which those of the injections are given.
   *
   * @param tolerance the residual to reach, as a share of the solution
   * @param progress is told what share of the way the residual has come
   * @return the right-hand side less the matrix times the solution
   * @throws ConvergenceException if the residual stays too large
   */
  double[] solve(double[] right, double[] coefficients, double tolerance, DoubleConsumer progress) {
    System.arraycopy(
        preconditioner.solve(right, coefficients), 0, coefficients, 0, coefficients.length);
    double[] weights = weights(coefficients);
    double before = Double.POSITIVE_INFINITY;
    for (int cycle = 0; ; cycle++) {
      double[] left = right.clone();
      ComplexVectors.add(Complex.ONE.negate(), matrix.times(coefficients), left);
      double[] wanted = weighted(preconditioner.solve(left), weights);
      double size = ComplexVectors.norm(weighted(coefficients, weights));
      double residual = ComplexVectors.norm(wanted);
      boolean stalled = cycle == MOST_CYCLES || !(residual < STALLED * before);
      if (residual <= size * (stalled ? Math.max(tolerance, ACCEPTABLE) : tolerance)) {
        return left;
      }
      if (stalled) {
        throw failure(residual / size);
      }
      before = residual;
      double[] change =
          Gmres.solve(
              direction ->
                  weighted(
                      preconditioner.solve(matrix.times(unweighted(direction, weights))), weights),
              wanted,
              tolerance * size / 2,
              STEPS_PER_CYCLE,
              now -> progress.accept(Math.log(now / size) / Math.log(tolerance / 2)));
      ComplexVectors.add(Complex.ONE, unweighted(change, weights), coefficients);
    }
  }

  /**
   * A leakage counts with the potential that it gives its own segment, and a loop with the first
   * guess's impedance.
   */
  private double[] weights(double[] guess) {
    double[] weights = new double[basis.firstInjection()];
    double volts = 0;
    for (int k = 0; k < weights.length; k++) {
      double admittance = k < basis.segmentCount() ? ComplexVectors.get(leaks, k).abs() : 1;
      boolean isLoop = k >= basis.segmentCount() && k < basis.firstRoot();
      weights[k] = isLoop || admittance == 0 ? 0 : 1 / admittance;
      volts = Math.max(volts, weights[k] * ComplexVectors.get(guess, k).abs());
    }
    double amperes =
        DoubleStream.concat(
                Arrays.stream(basis.expand(guess)), Arrays.stream(guess, 0, 2 * basis.firstRoot()))
            .map(Math::abs)
            .max()
            .orElse(0);
    Arrays.fill(
        weights,
        basis.segmentCount(),
        basis.firstRoot(),
        volts > 0 && amperes > 0 ? volts / amperes : 1);
    return weights;
  }

  private static double[] weighted(double[] coefficients, double[] weights) {
    double[] volts = new double[2 * weights.length];
    Arrays.setAll(volts, k -> coefficients[k] * weights[k / 2]);
    return volts;
  }

  private double[] unweighted(double[] volts, double[] weights) {
    double[] coefficients = new double[2 * basis.size()];
    for (int k = 0; k < volts.length; k++) {
      coefficients[k] = weights[k / 2] > 0 ? volts[k] / weights[k / 2] : 0;
    }
    return coefficients;
  }

  private ConvergenceException failure(double residual) {
    return new ConvergenceException(
        String.format(
            Locale.ROOT,
            "the iteration does not converge: its residual stays at %.1e of the solution. %s",
            residual,
            Method.remedy(basis.segmentCount())));
  }
}
