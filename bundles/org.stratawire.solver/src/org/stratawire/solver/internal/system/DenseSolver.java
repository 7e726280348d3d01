package org.stratawire.solver.internal.system;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.numerics.ComplexMatrix;
import org.stratawire.numerics.internal.ComplexVectors;
import org.stratawire.solver.Effort;
import org.stratawire.solver.LumpedLoad;
import org.stratawire.solver.internal.field.FieldOnWires;
import org.stratawire.solver.internal.field.Integrator;
import org.stratawire.solver.internal.field.TabulatedGreenFunction;
import org.stratawire.solver.internal.field.WireField;
import org.stratawire.solver.internal.mesh.Basis;
import org.stratawire.solver.internal.mesh.Mesh;
import org.stratawire.solver.internal.multipole.Lanes;

/** Fills the whole matrix of a system, and factorises it with LAPACK. */
final class DenseSolver implements SystemSolver {
  /** Up to this order, one call of LAPACK takes a tenth of a second at most. */
  private static final int BLOCKED_ORDER = 1200;

  private static final double WEAKEST_DIAGONAL = 1e-5;

  /**
   * The shares of a large solve's time after which the matrix is filled and factorised, roughly.
   */
  static final double FILLED = 0.3;

  private static final double FACTORISED = 0.85;

  /** What the fill and the estimate of the error need for each unknown, beside the matrix. */
  private static final long BYTES_PER_UNKNOWN = 12_000;

  private final MomentSystem system;
  private final WireField wires;
  private final Mesh mesh;
  private final Basis basis;
  private final TabulatedGreenFunction field;
  private final boolean symmetric;
  private final InternalImpedance metal;
  private final ComplexMatrix matrix;

  DenseSolver(MomentSystem system) {
    this.system = system;
    wires = new FieldOnWires(system.field, system.symmetric);
    mesh = system.mesh;
    basis = system.basis;
    field = system.field;
    symmetric = system.symmetric;
    metal = system.metal;
    matrix = new ComplexMatrix(basis.size());
  }

  static long bytes(Basis basis) {
    return ComplexMatrix.bytes(basis.size()) + BYTES_PER_UNKNOWN * basis.size();
  }

  @Override
  public void prepare(Effort effort) {
    long start = System.nanoTime();
    fill(effort);
    double[] scale = addBorders();
    effort.check();
    long filled = System.nanoTime();
    if (basis.size() > BLOCKED_ORDER && hasStrongDiagonal(scale)) {
      matrix.factorise(
          scale,
          symmetric,
          (task, tasks) -> Lanes.run(tasks, effort, task),
          done -> effort.progress().accept(FILLED + (FACTORISED - FILLED) * done));
    } else {
      matrix.solve(scale, symmetric);
    }
    system.addTimes(effort, filled - start, System.nanoTime() - filled);
  }

  @Override
  public WireField wires() {
    return wires;
  }

  @Override
  public List<List<Complex>> solve(List<Sides> drives, boolean estimate) {
    int unknowns = basis.firstInjection();
    for (Sides sides : drives) {
      // The columns of the known injections go to the right-hand side.
      for (int row = 0; row < unknowns; row++) {
        ComplexVectors.set(sides.coefficients(), row, remainder(sides, row, unknowns));
      }
    }
    matrix.solveAgain(drives.stream().map(Sides::coefficients).toArray(double[][]::new));
    // A current source's voltage is the root's potential less the drop along the path to it.
    return drives.stream()
        .map(
            sides ->
                IntStream.range(unknowns, basis.size())
                    .mapToObj(row -> remainder(sides, row, 0))
                    .toList())
        .toList();
  }

  @Override
  public void close() {
    matrix.close();
  }

  /**
   * Near 0 Hz, a lossless loop through a load has almost no diagonal. Its pivot is the load's row.
   */
  private boolean hasStrongDiagonal(double[] scale) {
    return IntStream.range(0, basis.firstRoot())
        .allMatch(row -> matrix.get(row, row).abs() * scale[row] * scale[row] > WEAKEST_DIAGONAL);
  }

  private Complex remainder(Sides sides, int row, int firstColumn) {
    return sides.voltages()[row].subtract(product(row, firstColumn, sides.coefficients()));
  }

  private void fill(Effort effort) {
    double own = symmetric ? 0.5 : 1;
    new MatrixFill(basis, matrix, symmetric)
        .run(
            field.strips(),
            () -> {
              var integrator = new Integrator(field);
              return (strip, out) -> {
                integrator.columns(strip, symmetric, out);
                metal.addTo(strip, metal.mustStayApart() ? 0 : own, out);
              };
            },
            effort);
    if (metal.mustStayApart()) {
      new MatrixFill(basis, matrix, symmetric)
          .run(
              field.strips(),
              () ->
                  (strip, out) -> {
                    Arrays.stream(out, 0, strip.count)
                        .forEach(column -> Arrays.fill(column.values, 0));
                    metal.addTo(strip, own, out);
                  },
              effort);
    }
    if (symmetric) {
      matrix.addTranspose();
    }
  }

  /** Adds the rows of root potentials and loads, and returns a scale for each unknown. */
  private double[] addBorders() {
    List<LumpedLoad> loads = mesh.layout().loads();
    double[] sizes = new double[basis.firstInjection()];
    for (int row = 0; row < basis.firstRoot(); row++) {
      sizes[row] = matrix.get(row, row).abs();
    }
    for (int load = 0; load < loads.size(); load++) {
      int unknown = basis.firstLoad() + load;
      Complex admittance = loads.get(load).admittance(field.s());
      matrix.add(unknown, unknown, -admittance.getReal(), -admittance.getImaginary());
      sizes[unknown] = admittance.abs();
      double[] means = basis.meanOver(mesh.layout().loadGaps().get(load));
      for (int row = 0; row < means.length; row++) {
        addBoth(row, unknown, means[row]);
        if (row < basis.firstRoot()) {
          // At 0 Hz a load, and not its inductance, sets the current in a loop.
          sizes[row] += means[row] * means[row] / Math.max(1, admittance.abs());
        }
      }
    }
    // All that is injected into a piece leaks from it.
    for (int j = 0; j < basis.segmentCount(); j++) {
      addBoth(j, basis.root(basis.near(j)), -1);
    }
    int injection = basis.firstInjection();
    for (int node : basis.injectionNodes()) {
      addBoth(injection++, basis.root(node), -1);
    }
    for (int border = basis.firstRoot(); border < sizes.length; border++) {
      for (int row = 0; row < basis.firstRoot(); row++) {
        double entry = matrix.get(row, border).getReal();
        sizes[border] = Math.max(sizes[border], entry * entry / sizes[row]);
      }
    }
    return Arrays.stream(sizes).map(size -> 1 / Math.sqrt(size)).toArray();
  }

  private void addBoth(int row, int column, double value) {
    if (column != Basis.NONE) {
      matrix.add(row, column, value, 0);
      matrix.add(column, row, value, 0);
    }
  }

  /** Returns a row times the coefficients, from some column on. */
  private Complex product(int row, int firstColumn, double[] coefficients) {
    Complex sum = Complex.ZERO;
    for (int column = firstColumn; column < basis.size(); column++) {
      sum =
          sum.add(
              matrix
                  .get(row, column)
                  .multiply(new Complex(coefficients[2 * column], coefficients[2 * column + 1])));
    }
    return sum;
  }
}
