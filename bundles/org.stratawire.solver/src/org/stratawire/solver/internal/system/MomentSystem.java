package org.stratawire.solver.internal.system;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Gap;
import org.stratawire.numerics.internal.ComplexVectors;
import org.stratawire.solver.Effort;
import org.stratawire.solver.Excitation;
import org.stratawire.solver.Timings;
import org.stratawire.solver.internal.field.TabulatedGreenFunction;
import org.stratawire.solver.internal.field.WireField;
import org.stratawire.solver.internal.mesh.Basis;
import org.stratawire.solver.internal.mesh.Mesh;

/**
 * The linear system of one frequency, in the unknowns of {@link Basis}. A {@link SystemSolver}
 * solves it.
 */
public final class MomentSystem implements AutoCloseable {
  final Mesh mesh;
  final Basis basis;
  final TabulatedGreenFunction field;
  final boolean symmetric;
  final InternalImpedance metal;

  private final SystemSolver solver;
  private final AtomicInteger users = new AtomicInteger(1);
  private volatile boolean prepared;

  /**
   * The solution for one drive.
   *
   * @param drive the amplitude of each source
   * @param coefficients the amplitude of each function
   * @param injectionVoltages the voltage of each current source
   */
  public record Answer(
      List<Complex> drive, double[] coefficients, List<Complex> injectionVoltages) {}

  /**
   * Sets up the system.
   *
   * @param order the fewest nodes along the side of a box, if the method compresses
   */
  public MomentSystem(
      Mesh mesh,
      Basis basis,
      TabulatedGreenFunction field,
      boolean symmetric,
      Method method,
      int order) {
    this.mesh = mesh;
    this.basis = basis;
    this.field = field;
    this.symmetric = symmetric;
    metal = new InternalImpedance(mesh, basis, field);
    solver =
        switch (method) {
          case FACTORISED -> new DenseSolver(this);
          case REAL -> new IterativeSolver(this, 0);
          case COMPRESSED -> new IterativeSolver(this, order);
        };
  }

  /** Returns what gives the field of any currents, after {@link #solve}. */
  public WireField wires() {
    return solver.wires();
  }

  /** Prepares the solver, unless that is done. The first call must end before any other. */
  public void prepare(Effort effort) {
    if (!prepared) {
      solver.prepare(effort);
      prepared = true;
    }
  }

  /** Solves for some drives, and prepares the solver if it must. */
  public List<Answer> solve(List<List<Complex>> drives, Effort effort) {
    prepare(effort);
    return answers(drives, new double[2 * basis.size()], false);
  }

  /** Solves for another drive, after {@link #solve}. */
  public Answer solveAgain(List<Complex> drive) {
    return answers(List.of(drive), new double[2 * basis.size()], false).get(0);
  }

  /** Solves again to a few digits, for a drive and a further voltage in each row. */
  Answer estimate(List<Complex> drive, double[] impressed) {
    return answers(List.of(drive), impressed, true).get(0);
  }

  /** Reports the nanoseconds of the fill, with its tables, and those of the factorisation. */
  void addTimes(Effort effort, long fill, long factorisation) {
    long tables = field.tableNanoseconds() / effort.threads();
    effort.timings().add(Timings.Phase.TABLES, tables);
    effort.timings().add(Timings.Phase.FILL, fill - tables);
    effort.timings().add(Timings.Phase.FACTORISATION, factorisation);
  }

  /** Adds a user. The system is freed when each of them has closed it. */
  public void share() {
    users.incrementAndGet();
  }

  @Override
  public void close() {
    if (users.decrementAndGet() == 0) {
      solver.close();
    }
  }

  private synchronized List<Answer> answers(
      List<List<Complex>> drives, double[] impressed, boolean estimate) {
    List<SystemSolver.Sides> sides = drives.stream().map(drive -> sides(drive, impressed)).toList();
    List<List<Complex>> voltages = solver.solve(sides, estimate);
    return IntStream.range(0, drives.size())
        .mapToObj(k -> new Answer(drives.get(k), sides.get(k).coefficients(), voltages.get(k)))
        .toList();
  }

  private SystemSolver.Sides sides(List<Complex> drive, double[] impressed) {
    double[] coefficients = new double[2 * basis.size()];
    Complex[] voltages = drive(drive, coefficients);
    Arrays.setAll(
        voltages,
        row -> voltages[row].add(new Complex(impressed[2 * row], impressed[2 * row + 1])));
    return new SystemSolver.Sides(voltages, coefficients);
  }

  /** Returns the voltage that the gaps give each function, and sets the injected currents. */
  private Complex[] drive(List<Complex> amplitudes, double[] coefficients) {
    Complex[] drive = new Complex[basis.size()];
    Arrays.fill(drive, Complex.ZERO);
    Iterator<Gap> gaps = mesh.layout().voltageGaps().iterator();
    Iterator<Complex> next = amplitudes.iterator();
    int injection = basis.firstInjection();
    int forced = basis.firstSeriesSource();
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
        ComplexVectors.set(coefficients, injection++, amplitude.negate());
      }
    }
    return drive;
  }
}
