package org.stratawire.solver.internal.system;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.numerics.internal.ComplexVectors;
import org.stratawire.numerics.internal.SparseMatrix;
import org.stratawire.solver.Effort;
import org.stratawire.solver.internal.mesh.Basis;

/**
 * Solves a system as if each segment felt only its own field, and the loads were shorted. That
 * leaves a sparse network of impedances.
 *
 * <p>The nodes' potentials are taken from their piece's root, whose own potential follows from all
 * that leaks. So tiny drops along the wires keep their digits, and so does a tiny leakage.
 */
final class WireNetworkSolver {
  private final Basis basis;
  private final BranchImpedances branches;

  /** The unknown of each node. Roots have none. */
  private final int[] unknowns;

  private final int order;
  private final UnaryOperator<double[]> nodes;

  /** What flows for 1 V on every root, and for each root what then leaks from its piece. */
  private final Flow perVolt;

  private final double[] admittances;

  /** Each segment's mean current, and what leaks from it. */
  private record Flow(double[] means, double[] leaks) {}

  WireNetworkSolver(Basis basis, BranchImpedances branches, Effort effort) {
    this.basis = basis;
    this.branches = branches;
    unknowns = new int[basis.nodeCount()];
    Arrays.fill(unknowns, Basis.NONE);
    int count = 0;
    for (int j = 0; j < basis.segmentCount(); j++) {
      if (basis.loop(j) == Basis.NONE) {
        unknowns[basis.far(j)] = count++;
      }
    }
    order = count;
    nodes = matrix().factorise(effort::check);
    double[] volt = new double[2 * basis.segmentCount()];
    Arrays.setAll(volt, k -> 1 - k % 2);
    perVolt = flow(new double[volt.length], volt, new double[2 * order]);
    admittances = leakage(perVolt);
  }

  /**
   * Returns the coefficients of the currents and roots.
   *
   * @param rows the right-hand side
   * @param given holds the coefficients of the injections, which are copied
   */
  double[] solve(double[] rows, double[] given) {
    int count = basis.segmentCount();
    // A row's voltage is placed where no other function passes: in a loop's last segment, or on a
    // ramp.
    double[] along = new double[2 * count];
    double[] across = Arrays.copyOf(rows, 2 * count);
    for (int j = 0; j < count; j++) {
      if (basis.loop(j) != Basis.NONE) {
        ComplexVectors.add(branches.factors[j], rows, basis.loop(j), along, j);
        ComplexVectors.add(-0.5, along, j, across, j);
      }
    }
    double[] coefficients = new double[2 * basis.size()];
    double[] fed = new double[2 * order];
    double[] unbalanced = rows.clone();
    int injection = basis.firstInjection();
    for (int node : basis.injectionNodes()) {
      addAt(node, -1, given, injection, fed);
      if (basis.root(node) != Basis.NONE) {
        ComplexVectors.add(1, given, injection, unbalanced, basis.root(node));
      }
      ComplexVectors.add(1, given, injection, coefficients, injection++);
    }
    Flow flow = flow(along, across, fed);
    ComplexVectors.add(Complex.ONE, leakage(flow), unbalanced);
    for (int root = basis.firstRoot(); root < basis.firstLoad(); root++) {
      ComplexVectors.set(
          coefficients,
          root,
          ComplexVectors.get(unbalanced, root)
              .divide(ComplexVectors.get(admittances, root))
              .negate());
    }
    store(flow, coefficients);
    return coefficients;
  }

  /** Adds what the roots' potentials drive to a flow, and writes the sum as coefficients. */
  private void store(Flow flow, double[] coefficients) {
    double[] roots = new double[2 * basis.segmentCount()];
    for (int j = 0; j < basis.segmentCount(); j++) {
      if (basis.root(basis.near(j)) != Basis.NONE) {
        ComplexVectors.add(1, coefficients, basis.root(basis.near(j)), roots, j);
      }
    }
    ComplexVectors.add(Complex.ONE, ComplexVectors.times(roots, perVolt.leaks()), flow.leaks());
    ComplexVectors.add(Complex.ONE, ComplexVectors.times(roots, perVolt.means()), flow.means());
    System.arraycopy(flow.leaks(), 0, coefficients, 0, roots.length);
    for (int j = 0; j < basis.segmentCount(); j++) {
      if (basis.loop(j) != Basis.NONE) {
        ComplexVectors.add(1, flow.means(), j, coefficients, basis.loop(j));
        ComplexVectors.add(-0.5, flow.leaks(), j, coefficients, basis.loop(j));
      }
    }
  }

  /**
   * Solves with all roots at 0 V, for voltages along the segments and towards the earth, and
   * currents into the nodes.
   */
  private Flow flow(double[] along, double[] across, double[] fed) {
    double[] driven = ComplexVectors.times(branches.along, along);
    double[] drawn = ComplexVectors.times(branches.leaks, across);
    for (int j = 0; j < basis.segmentCount(); j++) {
      addAt(basis.near(j), -1, driven, j, fed);
      addAt(basis.far(j), 1, driven, j, fed);
      addAt(basis.near(j), -0.5, drawn, j, fed);
      addAt(basis.far(j), -0.5, drawn, j, fed);
    }
    double[] potentials = nodes.apply(fed);
    double[] drops = along.clone();
    double[] rises = across.clone();
    for (int j = 0; j < basis.segmentCount(); j++) {
      for (int end = 0; end < 2; end++) {
        int unknown = unknowns[end == 0 ? basis.near(j) : basis.far(j)];
        if (unknown != Basis.NONE) {
          ComplexVectors.add(end == 0 ? 1 : -1, potentials, unknown, drops, j);
          ComplexVectors.add(0.5, potentials, unknown, rises, j);
        }
      }
    }
    return new Flow(
        ComplexVectors.times(branches.along, drops), ComplexVectors.times(branches.leaks, rises));
  }

  /** Returns what leaks from each piece, in the row of its root. */
  private double[] leakage(Flow flow) {
    double[] rows = new double[2 * basis.size()];
    for (int j = 0; j < basis.segmentCount(); j++) {
      if (basis.root(basis.near(j)) != Basis.NONE) {
        ComplexVectors.add(1, flow.leaks(), j, rows, basis.root(basis.near(j)));
      }
    }
    return rows;
  }

  private void addAt(int node, double factor, double[] values, int index, double[] fed) {
    if (unknowns[node] != Basis.NONE) {
      ComplexVectors.add(factor, values, index, fed, unknowns[node]);
    }
  }

  private SparseMatrix matrix() {
    var matrix = new SparseMatrix(order);
    for (int j = 0; j < basis.segmentCount(); j++) {
      int[] ends = {unknowns[basis.near(j)], unknowns[basis.far(j)]};
      Complex series = ComplexVectors.get(branches.along, j);
      Complex shunt = ComplexVectors.get(branches.leaks, j).divide(4);
      for (int k = 0; k < 4; k++) {
        if (ends[k / 2] != Basis.NONE && ends[k % 2] != Basis.NONE) {
          matrix.add(
              ends[k / 2],
              ends[k % 2],
              k / 2 == k % 2 ? shunt.add(series) : shunt.subtract(series));
        }
      }
    }
    return matrix;
  }
}
