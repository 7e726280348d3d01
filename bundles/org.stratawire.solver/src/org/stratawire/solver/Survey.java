package org.stratawire.solver;

import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Point;
import org.stratawire.solver.internal.field.TabulatedGreenFunction;
import org.stratawire.solver.internal.mesh.Basis;
import org.stratawire.solver.internal.system.Residuals;

/** A solution, with the potentials of its metal and of the earth's surface. */
public final class Survey {
  private final Solution solution;
  private final Supplier<Function<Point, Complex>> readers;
  private final Point origin;
  private final Complex[] metal;

  /** The voltage along each segment's metal, from its start to its end. */
  private final Complex[] drops;

  private final Complex[] impedances;

  /** The potential of the surface. One instance serves one thread. */
  @FunctionalInterface
  public interface Surface {
    /** Returns the potential below or above a point, which must lie in the surveyed rectangle. */
    Complex at(Point point);
  }

  Survey(
      Residuals residuals,
      TabulatedGreenFunction field,
      DriveError drive,
      Basis basis,
      Point origin) {
    Residuals.Residual residual = drive.residual;
    Complex[] potentials = residuals.metalPotentials(drive.answer, residual);
    solution = drive.solution();
    readers = residuals.surface(drive.answer, field);
    this.origin = origin;
    metal = new Complex[basis.segmentCount()];
    drops = new Complex[metal.length];
    impedances = new Complex[metal.length];
    for (int j = 0; j < metal.length; j++) {
      drops[basis.meshIndex(j)] = residual.drops()[j].multiply(basis.isReversed(j) ? -1 : 1);
      impedances[basis.meshIndex(j)] = residual.impedances()[j];
      metal[basis.meshIndex(j)] = potentials[j];
    }
  }

  /** Returns the currents, sources and probes. */
  public Solution solution() {
    return solution;
  }

  /** Returns the mean potential of a segment's metal. */
  public Complex metal(int segment) {
    return metal[segment];
  }

  /** Returns the potential of the metal at a fraction of a segment's length. */
  public Complex metal(int segment, double fraction) {
    // The drop follows the current, which falls evenly by what leaks.
    Currents currents = solution.currents();
    Complex bow =
        impedances[segment].multiply(currents.at(segment, 0).subtract(currents.at(segment, 1)));
    return metal[segment]
        .add(drops[segment].multiply(0.5 - fraction))
        .add(bow.multiply((fraction * fraction - fraction + 1.0 / 6) / 2));
  }

  /** Returns a new reader of the surface. */
  public Surface surface() {
    Function<Point, Complex> reader = readers.get();
    return point -> reader.apply(point.minus(origin).atHeight(0));
  }
}
