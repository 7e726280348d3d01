package org.stratawire.solver;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.Medium;
import org.stratawire.numerics.ComplexMatrix;
import org.stratawire.numerics.ConvergenceException;
import org.stratawire.solver.internal.field.Elements;
import org.stratawire.solver.internal.field.Field;
import org.stratawire.solver.internal.field.Potentials;
import org.stratawire.solver.internal.mesh.Basis;
import org.stratawire.solver.internal.mesh.Mesh;
import org.stratawire.solver.internal.mesh.Resolution;
import org.stratawire.solver.internal.system.MomentSystem;

/** One mesh of a problem, with the integrals on it that do not depend on frequency. */
public final class Discretisation {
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
    elements = new Elements(mesh, basis, List.of());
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

  /** Returns, for each segment, a number that it shares with all the metal that it is joined to. */
  public int[] pieces() {
    int[] pieces = new int[segments.size()];
    for (int j = 0; j < pieces.length; j++) {
      pieces[basis.meshIndex(j)] = basis.root(basis.near(j));
    }
    return pieces;
  }

  /**
   * Solves at a complex frequency, such as {@link Solver#complexFrequency} gives.
   *
   * @throws InputException if the problem has no answer at 0 Hz
   * @throws ConvergenceException if an integral or a table fails, or the matrix is singular
   */
  public Solution solve(GreenStrategy strategy, Complex s, Effort effort) {
    return solve(
            strategy,
            s,
            List.of(solver.problem().excitations().stream().map(Excitation::amplitude).toList()),
            effort)
        .get(0);
  }

  /** Solves for several drives with one factorisation. A drive has an amplitude for each source. */
  public List<Solution> solve(
      GreenStrategy strategy, Complex s, List<List<Complex>> drives, Effort effort) {
    Field field = field(strategy, s, elements, effort);
    return new Meters(mesh, basis, segments, field)
        .read(new MomentSystem(mesh, basis, field, strategy.isReciprocal()).solve(drives, effort));
  }

  /**
   * Solves for a drive, and keeps what gives potentials on the surface, in the rectangle of a
   * diagonal.
   */
  public Survey survey(
      GreenStrategy strategy, Complex s, List<Complex> drive, Line diagonal, Effort effort) {
    Point origin = mesh.layout().origin();
    Point from = diagonal.start().minus(origin).atHeight(0);
    Point to = diagonal.end().minus(origin).atHeight(0);
    List<Point> corners =
        List.of(from, to, new Point(from.x(), to.y(), 0), new Point(to.x(), from.y(), 0));
    Field field = field(strategy, s, new Elements(mesh, basis, corners), effort);
    List<MomentSystem.Answer> answers =
        new MomentSystem(mesh, basis, field, strategy.isReciprocal()).solve(List.of(drive), effort);
    double[] ramps = answers.get(0).coefficients();
    return new Survey(
        new Meters(mesh, basis, segments, field).read(answers).get(0),
        new Potentials(field, basis.expand(ramps), ramps),
        basis,
        origin,
        effort);
  }

  private Field field(GreenStrategy strategy, Complex s, Elements on, Effort effort) {
    if (s.equals(Solver.STATIC_LIMIT)) {
      solver.checkDirectCurrent();
    }
    Medium medium = mesh.layout().earth().at(s);
    return new Field(
        strategy.greenFunction(medium), medium, on, resolution.tableTolerance(), effort);
  }
}
