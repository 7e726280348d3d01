package org.stratawire.solver.internal.system;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.numerics.internal.ComplexVectors;
import org.stratawire.numerics.internal.SparseMatrix;
import org.stratawire.solver.Effort;
import org.stratawire.solver.internal.field.Amplitudes;
import org.stratawire.solver.internal.mesh.Basis;

/** Solves a system roughly: as the network of its wires, and with its loads as a border. */
final class Preconditioner {
  private final Basis basis;
  private final LoadGaps gaps;
  private final BranchImpedances branches;
  private final WireNetworkSolver network;
  private final double[] zeros;

  /** For each load, its whole impedance over the part that the network lacks. */
  private final Complex[] ratios;

  private final UnaryOperator<double[]> loads;

  Preconditioner(MomentSystem system, BranchImpedances branches, LoadGaps gaps, Effort effort) {
    this.branches = branches;
    this.gaps = gaps;
    basis = system.basis;
    network = new WireNetworkSolver(basis, branches, effort);
    zeros = new double[2 * basis.size()];
    ratios = new Complex[gaps.count()];
    var coupling = new SparseMatrix(gaps.count());
    for (int load = 0; load < gaps.count(); load++) {
      effort.check();
      Complex admittance = system.mesh.layout().loads().get(load).admittance(system.field.s());
      ratios[load] = Complex.ONE.subtract(admittance.multiply(branches.inGaps[load])).reciprocal();
      coupling.add(load, load, admittance.multiply(ratios[load]));
      double[] volt = new double[2 * gaps.count()];
      volt[2 * load] = 1;
      double[] currents = currents(network.solve(drops(volt), zeros));
      for (int other = 0; other < gaps.count(); other++) {
        coupling.add(other, load, ComplexVectors.get(currents, other));
      }
    }
    loads = coupling.factorise(effort::check);
  }

  /** Returns the coefficients for a right-hand side, with no injection. */
  double[] solve(double[] rows) {
    return solve(rows, zeros);
  }

  /**
   * Returns the coefficients for a right-hand side, and for the injections that some coefficients
   * hold.
   */
  double[] solve(double[] rows, double[] given) {
    double[] shorted = network.solve(rows, given);
    if (gaps.count() == 0) {
      return shorted;
    }
    double[] excess = currents(shorted);
    for (int load = 0; load < gaps.count(); load++) {
      ComplexVectors.set(
          excess,
          load,
          ComplexVectors.get(excess, load)
              .subtract(ratios[load].multiply(ComplexVectors.get(rows, basis.firstLoad() + load))));
    }
    double[] voltages = loads.apply(excess);
    double[] left = rows.clone();
    ComplexVectors.add(Complex.ONE.negate(), drops(voltages), left);
    double[] coefficients = network.solve(left, given);
    double[] currents = currents(coefficients);
    for (int load = 0; load < gaps.count(); load++) {
      ComplexVectors.add(1, voltages, load, coefficients, basis.firstLoad() + load);
      ComplexVectors.add(
          branches.inGaps[load], currents, load, coefficients, basis.firstLoad() + load);
    }
    return coefficients;
  }

  /** Returns what a voltage across each load adds to the rows. */
  private double[] drops(double[] voltages) {
    var reactions = Amplitudes.zeros(basis.segmentCount());
    for (int load = 0; load < gaps.count(); load++) {
      gaps.addDrop(load, ComplexVectors.get(voltages, load), reactions);
    }
    return basis.test(reactions.constants(), reactions.ramps());
  }

  private double[] currents(double[] coefficients) {
    double[] constants = basis.expand(coefficients);
    double[] currents = new double[2 * gaps.count()];
    for (int load = 0; load < gaps.count(); load++) {
      ComplexVectors.set(currents, load, gaps.current(load, constants, coefficients));
    }
    return currents;
  }
}
