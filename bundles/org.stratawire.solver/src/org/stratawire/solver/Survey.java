package org.stratawire.solver;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Point;
import org.stratawire.solver.internal.field.Potentials;
import org.stratawire.solver.internal.mesh.Basis;

/** A solution, with the potentials of its metal and of the earth's surface. */
public final class Survey {
  private final Solution solution;
  private final Potentials potentials;
  private final Point origin;
  private final Complex[] metal;

  /** The potential of the surface. One instance serves one thread. */
  @FunctionalInterface
  public interface Surface {
    /** Returns the potential below or above a point, which must lie in the surveyed rectangle. */
    Complex at(Point point);
  }

  Survey(Solution solution, Potentials potentials, Basis basis, Point origin, Effort effort) {
    this.solution = solution;
    this.potentials = potentials;
    this.origin = origin;
    metal = new Complex[basis.segmentCount()];
    IntStream.range(0, effort.threads())
        .parallel()
        .forEach(
            thread -> {
              Potentials.Voltmeter reader = potentials.new Voltmeter();
              for (int j = thread; j < metal.length; j += effort.threads()) {
                effort.check();
                metal[basis.meshIndex(j)] = reader.ofSegment(j);
              }
            });
  }

  /** Returns the currents, sources and probes. */
  public Solution solution() {
    return solution;
  }

  /** Returns the mean potential of a segment's metal. */
  public Complex metal(int segment) {
    return metal[segment];
  }

  /** Returns a new reader of the surface. */
  public Surface surface() {
    Potentials.Voltmeter reader = potentials.new Voltmeter();
    return point -> reader.ofSurface(point.minus(origin).atHeight(0));
  }
}
