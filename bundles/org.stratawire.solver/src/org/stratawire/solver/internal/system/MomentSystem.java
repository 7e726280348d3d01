package org.stratawire.solver.internal.system;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Gap;
import org.stratawire.numerics.ComplexMatrix;
import org.stratawire.solver.Effort;
import org.stratawire.solver.Excitation;
import org.stratawire.solver.LumpedLoad;
import org.stratawire.solver.Timings;
import org.stratawire.solver.internal.field.Field;
import org.stratawire.solver.internal.field.Integrator;
import org.stratawire.solver.internal.mesh.Basis;
import org.stratawire.solver.internal.mesh.Mesh;

/** The linear system of one frequency, in the unknowns of {@link Basis}, and its solution. */
public final class MomentSystem {
  private final Mesh mesh;
  private final Basis basis;
  private final Field field;
  private final boolean symmetric;

  /**
   * The solution for one drive.
   *
   * @param drive the amplitude of each source
   * @param coefficients the amplitude of each function
   * @param injectionVoltages the voltage of each current source
   */
  public record Answer(
      List<Complex> drive, double[] coefficients, List<Complex> injectionVoltages) {}

  /** Prepares the system. */
  public MomentSystem(Mesh mesh, Basis basis, Field field, boolean symmetric) {
    this.mesh = mesh;
    this.basis = basis;
    this.field = field;
    this.symmetric = symmetric;
  }

  /** Fills, factorises and frees the matrix. */
  public List<Answer> solve(List<List<Complex>> drives, Effort effort) {
    try (var matrix = new ComplexMatrix(basis.size())) {
      long start = System.nanoTime();
      fill(matrix, effort);
      double[] scale = addBorders(matrix);
      int unknowns = basis.firstInjection();
      double[][] coefficients = new double[drives.size()][2 * basis.size()];
      Complex[][] voltages = new Complex[drives.size()][];
      for (int k = 0; k < drives.size(); k++) {
        voltages[k] = drive(drives.get(k), coefficients[k]);
        for (int row = 0; row < unknowns; row++) {
          set(
              coefficients[k],
              row,
              voltages[k][row].subtract(product(matrix, row, unknowns, coefficients[k])));
        }
      }
      effort.check();
      long filled = System.nanoTime();
      matrix.solve(scale, symmetric, coefficients);
      long tables = field.tableNanoseconds() / effort.threads();
      effort.timings().add(Timings.Phase.TABLES, tables);
      effort.timings().add(Timings.Phase.FILL, filled - start - tables);
      effort.timings().add(Timings.Phase.FACTORISATION, System.nanoTime() - filled);
      // The voltage is the root's potential less the drop along the path to the injection.
      return IntStream.range(0, drives.size())
          .mapToObj(
              k ->
                  new Answer(
                      drives.get(k),
                      coefficients[k],
                      IntStream.range(unknowns, basis.size())
                          .mapToObj(
                              row ->
                                  voltages[k][row].subtract(
                                      product(matrix, row, 0, coefficients[k])))
                          .toList()))
          .toList();
    }
  }

  private void fill(ComplexMatrix matrix, Effort effort) {
    var metal = new InternalImpedance(mesh, basis, field);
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

  /** Returns the voltage that the gaps give each function, and sets the injected currents. */
  private Complex[] drive(List<Complex> amplitudes, double[] coefficients) {
    Complex[] drive = new Complex[basis.size()];
    Arrays.fill(drive, Complex.ZERO);
    Iterator<Gap> gaps = mesh.layout().voltageGaps().iterator();
    Iterator<Complex> next = amplitudes.iterator();
    int injection = basis.firstInjection();
    int forced = basis.firstLoad() + mesh.layout().problem().loads().size();
    for (Excitation source : mesh.layout().problem().excitations()) {
      Complex amplitude = next.next();
      if (source instanceof Excitation.Voltage) {
        double[] means = basis.meanOver(gaps.next());
        Arrays.setAll(drive, row -> drive[row].add(amplitude.multiply(means[row])));
      } else if (source instanceof Excitation.SeriesCurrent) {
        // The row of an open load says what the mean current in its gap is.
        drive[forced++] = amplitude;
      } else {
        // The function runs from the root to the node, and the current the other way.
        set(coefficients, injection++, amplitude.negate());
      }
    }
    return drive;
  }

  /** Adds the rows of root potentials and loads, and returns a scale for each unknown. */
  private double[] addBorders(ComplexMatrix matrix) {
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
        addBoth(matrix, row, unknown, means[row]);
        if (row < basis.firstRoot()) {
          // At 0 Hz a load, and not its inductance, sets the current in a loop.
          sizes[row] += means[row] * means[row] / Math.max(1, admittance.abs());
        }
      }
    }
    // All that is injected into a piece leaks from it.
    for (int j = 0; j < basis.segmentCount(); j++) {
      addBoth(matrix, j, basis.root(basis.near(j)), -1);
    }
    int injection = basis.firstInjection();
    for (int node : basis.injectionNodes()) {
      addBoth(matrix, injection++, basis.root(node), -1);
    }
    for (int border = basis.firstRoot(); border < sizes.length; border++) {
      for (int row = 0; row < basis.firstRoot(); row++) {
        double entry = matrix.get(row, border).getReal();
        sizes[border] = Math.max(sizes[border], entry * entry / sizes[row]);
      }
    }
    return Arrays.stream(sizes).map(size -> 1 / Math.sqrt(size)).toArray();
  }

  private static void addBoth(ComplexMatrix matrix, int row, int column, double value) {
    if (column != Basis.NONE) {
      matrix.add(row, column, value, 0);
      matrix.add(column, row, value, 0);
    }
  }

  /** Returns a row times the coefficients, from some column on. */
  private Complex product(ComplexMatrix matrix, int row, int firstColumn, double[] coefficients) {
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

  private static void set(double[] coefficients, int unknown, Complex value) {
    coefficients[2 * unknown] = value.getReal();
    coefficients[2 * unknown + 1] = value.getImaginary();
  }
}
