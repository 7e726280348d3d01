package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.locationtech.jts.geom.Envelope;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.solver.Effort;
import org.stratawire.solver.Excitation;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Survey;
import org.stratawire.solver.WireSet;
import org.stratawire.study.contour.Contour;
import org.stratawire.study.contour.ContourTracer;
import org.stratawire.study.safety.internal.Surroundings;
import org.stratawire.study.safety.internal.TransferredPotential;

/** Traces the contours of a solved site, and finds the potentials that its metal carries away. */
final class SurroundingsSurvey {
  /** Contours are followed for at most so many metres. The earth is far from flat by then. */
  private static final double LONGEST_RANGE = 1e6;

  /**
   * A point source in the worst layer bounds the reach. This allows for what that leaves out, such
   * as lines.
   */
  private static final double RANGE_MARGIN = 4;

  /** Bonded bare metal in the soil is listed if it goes so many metres beyond the site. */
  private static final double LEAVES_SITE = 10;

  /**
   * Other bonded metal is listed if it spans so many metres in plan, which a riser or a mast does
   * not.
   */
  private static final double SHORTEST_CARRIER = 3;

  private final Problem problem;
  private final SafetyFindings findings;
  private final Survey survey;
  private final SurfaceReaders surfaces;
  private final Effort effort;

  /** The end of a segment, and its distance from the site. */
  private record End(int segment, int fraction, Point place, double distance) {}

  private record Carrier(String name, boolean bonded, List<Integer> segments, End end) {}

  SurroundingsSurvey(Problem problem, SafetyFindings findings, Effort effort) {
    this.problem = problem;
    this.findings = findings;
    this.effort = effort;
    survey = findings.yard.survey();
    surfaces = new SurfaceReaders(survey, effort);
  }

  /** Returns the diagonal of a rectangle around another, in which it will read potentials. */
  static Line ground(Problem problem, SafetySettings settings, Line searched) {
    var box =
        new Envelope(
            searched.start().x(), searched.end().x(), searched.start().y(), searched.end().y());
    problem.conductors().stream()
        .flatMap(each -> each.axes().stream())
        .flatMap(axis -> Stream.of(axis.start(), axis.end()))
        .forEach(each -> box.expandToInclude(each.x(), each.y()));
    if (!settings.contours().isEmpty()) {
      box.expandBy(1.1 * (box.getDiameter() + range(problem, settings)));
    }
    return new Line(
        new Point(box.getMinX(), box.getMinY(), 0), new Point(box.getMaxX(), box.getMaxY(), 0));
  }

  private static double range(Problem problem, SafetySettings settings) {
    double resistivity =
        problem.earth().layers().stream()
            .mapToDouble(each -> 1 / each.soil().conductivity())
            .max()
            .orElseThrow();
    // A voltage source drives a current that is not known before the solve.
    double current =
        problem.excitations().stream()
            .mapToDouble(
                each ->
                    each instanceof Excitation.Voltage
                        ? Double.POSITIVE_INFINITY
                        : each.amplitude().abs())
            .sum();
    double bound =
        resistivity
            * current
            * settings.currentFactor()
            / (2 * Math.PI * Collections.min(settings.contours()));
    return Math.min(LONGEST_RANGE, RANGE_MARGIN * bound + 10);
  }

  /** Takes what the main electrode covers, seen from above. */
  Surroundings survey(SafetySettings settings, Region metal) {
    List<Contour> contours = List.of();
    if (!settings.contours().isEmpty()) {
      Region outline = metal.filled();
      var tracer =
          new ContourTracer(
              seeds(),
              Collections.min(settings.contours()),
              range(problem, settings),
              this::potentials,
              at -> at.distance(outline.nearest(at)));
      contours = settings.contours().stream().map(tracer::trace).toList();
    }
    return new Surroundings(
        contours,
        survey.solution().uncertainty().terminals().get(findings.mainSource(0)),
        transferred(metal));
  }

  /** The pieces of the highest potential come first, and in each the outermost points. */
  private List<Point> seeds() {
    Point middle = findings.yard.extent().at(findings.yard.extent().length() / 2);
    return findings.yard.metalwork().stream()
        .sorted(Comparator.comparingDouble(piece -> -survey.metal(piece.segments().get(0)).abs()))
        .flatMap(
            piece ->
                piece.segments().stream()
                    .map(this::axis)
                    .filter(axis -> axis.start().z() + axis.end().z() <= 0)
                    .flatMap(
                        axis -> Stream.of(axis.start(), axis.at(axis.length() / 2), axis.end()))
                    .map(each -> each.atHeight(0))
                    .distinct()
                    .sorted(Comparator.comparingDouble(each -> -each.distance(middle))))
        .toList();
  }

  private List<TransferredPotential> transferred(Region metal) {
    List<Carrier> carriers = carriers(distanceFromSite(metal));
    List<Complex> ground = potentials(carriers.stream().map(each -> each.end.place).toList());
    return IntStream.range(0, carriers.size())
        .mapToObj(
            k -> {
              Carrier carrier = carriers.get(k);
              Complex own = survey.metal(carrier.end.segment, carrier.end.fraction);
              double highest =
                  carrier.segments.stream()
                      .flatMapToDouble(
                          segment ->
                              DoubleStream.of(0, 0.5, 1).map(at -> survey.metal(segment, at).abs()))
                      .max()
                      .orElseThrow();
              return new TransferredPotential(
                  carrier.name,
                  carrier.bonded,
                  highest,
                  carrier.end.place,
                  carrier.end.distance,
                  own.abs(),
                  ground.get(k).abs(),
                  own.subtract(ground.get(k)).abs());
            })
        .sorted(Comparator.comparingDouble(each -> -each.difference()))
        .toList();
  }

  /** The site is the convex hull of the main electrode's loops, or else the place of the fault. */
  private ToDoubleFunction<Point> distanceFromSite(Region metal) {
    Point fault = problem.excitations().get(findings.mainSource(0)).site().at().atHeight(0);
    Optional<Region> site = metal.aroundMeshes();
    return at -> at.distance(site.map(each -> each.nearest(at)).orElse(fault));
  }

  private List<Carrier> carriers(ToDoubleFunction<Point> distance) {
    Map<String, WireSet> conductors =
        problem.conductors().stream().collect(Collectors.toMap(WireSet::name, each -> each));
    List<Carrier> carriers = new ArrayList<>();
    for (Metalwork piece : findings.yard.metalwork()) {
      effort.check();
      if (!piece.isFed()) {
        carriers.add(
            new Carrier(
                piece.name(), false, piece.segments(), furthest(piece.segments(), distance)));
        continue;
      }
      piece.segments().stream()
          .collect(
              Collectors.groupingBy(
                  k -> findings.mesh.segments().get(k).conductor(),
                  LinkedHashMap::new,
                  Collectors.toList()))
          .forEach(
              (name, segments) -> {
                End end = furthest(segments, distance);
                boolean bare =
                    !conductors.get(name).coating().insulates()
                        && segments.stream()
                            .map(this::axis)
                            .allMatch(axis -> axis.start().z() + axis.end().z() <= 0);
                double span =
                    segments.stream()
                        .map(this::axis)
                        .flatMap(axis -> Stream.of(axis.start(), axis.end()))
                        .mapToDouble(each -> each.atHeight(0).distance(end.place))
                        .max()
                        .orElseThrow();
                if (span >= SHORTEST_CARRIER
                    && (!bare
                        || end.distance > LEAVES_SITE
                            && piece == findings.yard.metalwork().get(0))) {
                  carriers.add(new Carrier(name, true, segments, end));
                }
              });
    }
    return carriers;
  }

  private End furthest(List<Integer> segments, ToDoubleFunction<Point> distance) {
    return segments.stream()
        .flatMap(
            k ->
                Stream.of(0, 1)
                    .map(
                        fraction -> {
                          Point place =
                              (fraction == 0 ? axis(k).start() : axis(k).end()).atHeight(0);
                          return new End(k, fraction, place, distance.applyAsDouble(place));
                        }))
        .max(Comparator.comparingDouble(End::distance))
        .orElseThrow();
  }

  private Line axis(int segment) {
    return findings.mesh.segments().get(segment).axis();
  }

  private List<Complex> potentials(List<Point> places) {
    return surfaces.map(places, Survey.Surface::at);
  }
}
