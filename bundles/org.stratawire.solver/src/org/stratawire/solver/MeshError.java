package org.stratawire.solver;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Line;
import org.stratawire.green.Medium;
import org.stratawire.solver.internal.mesh.Cover;

/**
 * Estimates from one solution how far its mesh moves the sources' impedances.
 *
 * <p>The leakage is constant on a segment, and so lacks the slope that its neighbours show.
 * Galerkin's impedance is stationary: its error is the reaction of that missing sawtooth with
 * itself, which is local. A resonance magnifies it.
 *
 * @noreference This helper is not meant for clients. It stays so that earlier programs keep
 *     working.
 */
public final class MeshError {
  private static final double STRAIGHT = 0.9;

  /**
   * A sawtooth of period h on a tube of radius a sees about ln(1 + h / (5.6 a)), from I0 K0 of 2π a
   * / h.
   */
  private static final double RADII = 5.6;

  private MeshError() {}

  /** Returns the error as a share of the sources' apparent power, at a frequency in Hz. */
  public static double of(Problem problem, double hertz, Solution solution) {
    Medium medium = problem.earth().at(Solver.complexFrequency(hertz));
    Map<String, WireSet> conductors =
        problem.conductors().stream()
            .collect(Collectors.toMap(WireSet::name, each -> each, (a, b) -> a));
    Currents currents = solution.currents();
    List<MeshSegment> segments = currents.segments();
    Complex reaction = Complex.ZERO;
    for (int k = 1; k < segments.size(); k++) {
      Line before = segments.get(k - 1).axis();
      Line after = segments.get(k).axis();
      int layer = problem.earth().layerAt((after.start().z() + after.end().z()) / 2);
      Complex current = currents.at(k, 0);
      boolean smooth =
          segments.get(k).continues(segments.get(k - 1))
              && before.direction().dot(after.direction()) > STRAIGHT
              && layer == problem.earth().layerAt((before.start().z() + before.end().z()) / 2)
              && currents.at(k - 1, 1).subtract(current).abs() <= 1e-6 * current.abs();
      // In the air at 0 Hz the leakage is rounding noise.
      WireSet conductor = Objects.requireNonNull(conductors.get(segments.get(k).conductor()));
      if (smooth
          && (hertz > 0
              || problem.earth().soil(layer).conductivity() > 0
                  && !conductor.coating().blocksDirectCurrent())) {
        var cover =
            new Cover(
                conductor.make(0), problem.earth(), (after.start().z() + after.end().z()) / 2);
        double length = (before.length() + after.length()) / 2;
        Complex step = currents.leakage(k).subtract(currents.leakage(k - 1));
        // A wire that grazes a better conductor leaks into that.
        Complex permittivity =
            DoubleStream.of(-2, 2)
                .mapToObj(
                    radii ->
                        medium.permittivity(
                            problem
                                .earth()
                                .layerAt(after.start().z() + radii * conductor.radius())))
                .max(Comparator.comparingDouble(Complex::abs))
                .orElseThrow();
        Complex elastance =
            cover
                .elastance(medium)
                .add(
                    permittivity
                        .reciprocal()
                        .multiply(Math.log1p(length / (RADII * cover.radius())) / (2 * Math.PI)));
        reaction = reaction.add(step.multiply(step).multiply(elastance).multiply(length / 12));
      }
    }
    double power =
        solution.terminals().stream()
            .mapToDouble(each -> each.voltage().abs() * each.current().abs())
            .sum();
    return power > 0 ? reaction.divide(medium.s()).abs() / power : 0;
  }
}
