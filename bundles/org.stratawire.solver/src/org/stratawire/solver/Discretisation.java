package org.stratawire.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.WirePoint;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.Medium;
import org.stratawire.numerics.ComplexMatrix;
import org.stratawire.numerics.ConvergenceException;
import org.stratawire.solver.internal.field.Elements;
import org.stratawire.solver.internal.field.Field;
import org.stratawire.solver.internal.mesh.Basis;
import org.stratawire.solver.internal.mesh.Mesh;
import org.stratawire.solver.internal.mesh.Resolution;
import org.stratawire.solver.internal.mesh.Stretch;
import org.stratawire.solver.internal.system.MomentSystem;

/** One mesh of a problem, with the integrals on it that do not depend on frequency. */
public final class Discretisation {
  /** A current below this share of the drive is what a capacitance passes in the limit of 0 Hz. */
  private static final double NO_CURRENT = 1e-13;

  private final Solver solver;
  private final Mesh mesh;
  private final Basis basis;
  private final Resolution resolution;
  private final List<MeshSegment> segments;
  private final Elements elements;

  Discretisation(Solver solver, Mesh mesh, Resolution resolution) {
    this.solver = solver;
    this.mesh = mesh;
    this.resolution = resolution;
    basis = new Basis(mesh);
    segments = mesh.describe();
    elements = new Elements(mesh, basis);
  }

  /** Returns the segments, conductor by conductor. */
  public List<MeshSegment> segments() {
    return segments;
  }

  /** Returns the order of the matrix. */
  public int unknowns() {
    return basis.size();
  }

  /** Returns the memory that one solve needs, roughly. */
  public long bytes() {
    return ComplexMatrix.bytes(basis.size()) + 8_000L * basis.size();
  }

  /**
   * Solves at a complex frequency, such as {@link Solver#complexFrequency} gives.
   *
   * @throws InputException if the problem has no answer at 0 Hz
   * @throws ConvergenceException if an integral or a table fails, or the matrix is singular
   */
  public Solution solve(GreenStrategy strategy, Complex s, Effort effort) {
    boolean direct = s.equals(Solver.STATIC_LIMIT);
    if (direct) {
      solver.checkDirectCurrent();
    }
    Medium medium = mesh.layout().earth().at(s);
    var field =
        new Field(
            strategy.greenFunction(medium), medium, elements, resolution.tableTolerance(), effort);
    var system = new MomentSystem(mesh, basis, field, strategy.isReciprocal());
    system.solve(effort);
    double[] values = basis.endCurrents(system.coefficients());
    if (direct) {
      dropDisplacementCurrents(values);
    }
    var currents = new Currents(segments, values);
    return new Solution(
        terminals(system, currents, direct), observations(system, currents), currents);
  }

  private void dropDisplacementCurrents(double[] values) {
    double drive =
        solver.problem().excitations().stream().mapToDouble(each -> each.amplitude().abs()).sum();
    Arrays.setAll(values, k -> Math.abs(values[k]) < NO_CURRENT * drive ? 0 : values[k]);
  }

  private List<Terminal> terminals(MomentSystem system, Currents currents, boolean direct) {
    List<Terminal> terminals = new ArrayList<>();
    int gaps = 0;
    int injections = 0;
    for (Excitation source : solver.problem().excitations()) {
      if (source instanceof Excitation.Voltage) {
        double[] shares = mesh.shares(mesh.layout().voltageGaps().get(gaps++));
        Complex mean = Complex.ZERO;
        double size = 0;
        for (int segment = 0; segment < shares.length; segment++) {
          if (shares[segment] != 0) {
            mean = mean.add(currents.at(segment, 0.5).multiply(shares[segment]));
            size = Math.max(size, currents.at(segment, 0.5).abs());
          }
        }
        // A capacitor in the same gap leaves currents in the soil whose mean is zero.
        terminals.add(
            new Terminal(
                source.amplitude(), direct && mean.abs() < 1e-10 * size ? Complex.ZERO : mean));
      } else {
        terminals.add(new Terminal(system.injectionVoltage(injections++), source.amplitude()));
      }
    }
    return terminals;
  }

  private List<Complex> observations(MomentSystem system, Currents currents) {
    List<Complex> values = new ArrayList<>();
    int onWires = 0;
    int inSpace = 0;
    for (Observation probe : solver.problem().observations()) {
      if (probe instanceof Observation.Current) {
        WirePoint place = mesh.layout().currentProbes().get(onWires++);
        int segment = mesh.segmentAt(place);
        Stretch stretch = mesh.segments().get(segment);
        values.add(currents.at(segment, (place.position() - stretch.from()) / stretch.length()));
      } else {
        values.add(system.potential(inSpace++));
      }
    }
    return values;
  }
}
