package org.stratawire.results.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.green.LayeredEarth;
import org.stratawire.model.value.Literals;
import org.stratawire.results.plot.Plot.Axis;
import org.stratawire.results.plot.Plot.Curve;
import org.stratawire.solver.Currents;
import org.stratawire.solver.MeshSegment;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Site;

/** Makes the plots of current along a conductor. */
public final class CurrentPlots {
  /** More marks of interfaces than this would cover the curve. */
  private static final int MOST_CROSSINGS = 100;

  private CurrentPlots() {}

  /** Returns the current along one conductor, for some solutions of a problem. */
  public static Plot along(
      Problem problem, String conductor, ComplexPart part, List<Labelled<Currents>> solutions) {
    List<Curve> curves = new ArrayList<>();
    solutions.forEach(each -> curves.add(curve(each, conductor, part, curves.size())));
    return new Plot(
        new Axis("Distance along " + Literals.quote(conductor), "m", false),
        part.axis("Current", "A", curves, Double.POSITIVE_INFINITY),
        curves,
        solutions.isEmpty()
            ? List.of()
            : crossings(problem.earth(), conductor, solutions.get(0).value().segments()));
  }

  /** Returns the name of the conductor nearest to the first source. */
  public static String fedConductor(Problem problem) {
    Site site = problem.excitations().get(0).site();
    return site.conductor().isEmpty()
        ? problem.conductors().stream()
            .min(
                Comparator.comparingDouble(
                    each ->
                        each.axes().stream()
                            .mapToDouble(axis -> axis.distance(site.at()))
                            .min()
                            .orElseThrow()))
            .orElseThrow()
            .name()
        : site.conductor();
  }

  /** Returns the fed conductor, or that which stands for it if it is merged into others wholly. */
  public static String fedConductor(Problem problem, List<MeshSegment> segments) {
    String fed = fedConductor(problem);
    Point at = problem.excitations().get(0).site().at();
    return segments.stream().anyMatch(each -> each.conductor().equals(fed))
        ? fed
        : segments.stream()
            .min(Comparator.comparingDouble(each -> each.axis().distance(at)))
            .map(MeshSegment::conductor)
            .orElse(fed);
  }

  private static Curve curve(
      Labelled<Currents> solution, String conductor, ComplexPart part, int style) {
    Currents currents = solution.value();
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    double last = Double.NaN;
    for (int k = 0; k < currents.segments().size(); k++) {
      MeshSegment segment = currents.segments().get(k);
      for (int end = 0; end <= 1 && segment.conductor().equals(conductor); end++) {
        double distance = segment.distance() + end * segment.axis().length();
        Complex current = currents.at(k, end);
        // The current at a free end is zero but for rounding, and has no phase.
        boolean noise =
            part == ComplexPart.PHASE && current.abs() <= 1e-6 * currents.at(k, 1 - end).abs();
        double value = noise ? Double.NaN : part.of(current);
        boolean nextWire =
            end == 0
                && k > 0
                && segment.distance() > 0
                && !segment.continues(currents.segments().get(k - 1));
        if (nextWire || part == ComplexPart.PHASE && Math.abs(value - last) > 270) {
          x.add(distance);
          y.add(Double.NaN);
        }
        x.add(distance);
        y.add(value);
        last = value;
      }
    }
    return new Curve(solution.label(), x.build().toArray(), y.build().toArray(), style, style);
  }

  private static List<Double> crossings(
      LayeredEarth earth, String conductor, List<MeshSegment> segments) {
    Set<Double> found = new TreeSet<>();
    for (MeshSegment segment : segments) {
      Line axis = segment.axis();
      if (segment.conductor().equals(conductor) && axis.start().z() != axis.end().z()) {
        for (double position : new double[] {0, axis.length()}) {
          double z = axis.at(position).z();
          if (IntStream.range(0, earth.layerCount())
              .anyMatch(layer -> Math.abs(earth.bottom(layer) - z) < 1e-9)) {
            found.add(Math.round((segment.distance() + position) * 1e6) / 1e6);
          }
        }
      }
    }
    return found.size() > MOST_CROSSINGS ? List.of() : List.copyOf(found);
  }
}
