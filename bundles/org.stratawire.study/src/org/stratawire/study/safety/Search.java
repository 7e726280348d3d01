package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.solver.Effort;
import org.stratawire.solver.Survey;

/**
 * Finds the largest touch and step voltages in a region. It climbs from many starts, which the
 * conductors set and not a map. It serves one thread.
 */
final class Search {
  private static final int LATTICE = 40;
  private static final int STARTS = 32;
  private static final double RESOLUTION = 0.004;

  private final Survey.Surface surface;
  private final Region region;
  private final Effort effort;
  private final double spacing;

  Search(Survey survey, Region region, Effort effort) {
    surface = survey.surface();
    this.region = region;
    this.effort = effort;
    spacing = Math.max(0.5, region.diagonal().length() / LATTICE);
  }

  /** Returns the local maxima of the touch voltage, the largest first. */
  List<Spot> touches(Function<Point, Complex> metal, Stream<Point> hints) {
    Stream<Point> starts = Stream.concat(lattice(), hints.map(region::nearest));
    return climbTouches(metal, best(starts.map(at -> touch(metal, at))), spacing / 2);
  }

  List<Spot> climbTouches(Function<Point, Complex> metal, List<Spot> starts, double stride) {
    return best(
        starts.stream()
            .map(
                start ->
                    climb(
                        touch(metal, start.at()),
                        stride,
                        (spot, length) -> around(spot.at(), length).map(at -> touch(metal, at)))));
  }

  /** Returns the local maxima of the step voltage, the largest first. */
  List<Spot> steps(Stream<Point> hints) {
    Set<List<Long>> taken = new HashSet<>();
    Stream<Point> starts =
        Stream.concat(
            lattice(),
            hints.filter(
                at ->
                    taken.add(List.of(Math.round(2 * at.x()), Math.round(2 * at.y())))
                        && region.contains(at)));
    return climbSteps(best(starts.map(this::steepestStep)), 0.4);
  }

  List<Spot> climbSteps(List<Spot> starts, double stride) {
    return best(
        starts.stream()
            .map(
                start ->
                    climb(
                        step(start.at(), heading(start)),
                        stride,
                        (spot, length) ->
                            Stream.concat(
                                around(spot.at(), length).map(at -> step(at, heading(spot))),
                                DoubleStream.of(-length, length)
                                    .mapToObj(turn -> step(spot.at(), heading(spot) + turn))))));
  }

  private Spot climb(
      Spot start, double firstStride, BiFunction<Spot, Double, Stream<Spot>> neighbours) {
    Spot top = start;
    double stride = firstStride;
    for (int moves = 0; stride > RESOLUTION && moves < 200; moves++) {
      Spot next =
          neighbours.apply(top, stride).max(Comparator.comparingDouble(Spot::volts)).orElseThrow();
      if (next.volts() > top.volts() * (1 + 1e-6)) {
        top = next;
      } else {
        stride /= 3;
      }
    }
    return top;
  }

  private Stream<Point> around(Point at, double stride) {
    return IntStream.range(0, 4)
        .mapToObj(k -> region.nearest(at.plus(direction(k * Math.PI / 2).times(stride))));
  }

  private Spot touch(Function<Point, Complex> metal, Point at) {
    effort.check();
    return new Spot(metal.apply(at).subtract(surface.at(at)).abs(), at, at);
  }

  private Spot step(Point at, double heading) {
    Point to = at.plus(direction(heading));
    return new Spot(surface.at(at).subtract(surface.at(to)).abs(), at, to);
  }

  private Spot steepestStep(Point at) {
    effort.check();
    Complex here = surface.at(at);
    return IntStream.range(0, 5)
        .mapToObj(k -> at.plus(direction(2 * Math.PI * k / 5)))
        .map(to -> new Spot(here.subtract(surface.at(to)).abs(), at, to))
        .max(Comparator.comparingDouble(Spot::volts))
        .orElseThrow();
  }

  private Stream<Point> lattice() {
    Line box = region.diagonal();
    Stream<Point> grid =
        IntStream.range(0, LATTICE * LATTICE)
            .mapToObj(
                k ->
                    box.start()
                        .plus(new Point(k % LATTICE + 0.5, k / LATTICE + 0.5, 0).times(spacing)));
    return Stream.concat(grid.filter(region::contains), region.alongEdges(spacing));
  }

  /** Keeps the largest, but not several on one hill. */
  private static List<Spot> best(Stream<Spot> spots) {
    List<Spot> kept = new ArrayList<>();
    for (Spot spot : spots.sorted(Comparator.comparingDouble(each -> -each.volts())).toList()) {
      if (kept.size() < STARTS
          && kept.stream().noneMatch(other -> other.at().distance(spot.at()) < 1.2)) {
        kept.add(spot);
      }
    }
    return kept;
  }

  private static double heading(Spot step) {
    return Math.atan2(step.to().y() - step.at().y(), step.to().x() - step.at().x());
  }

  static Point direction(double heading) {
    return new Point(Math.cos(heading), Math.sin(heading), 0);
  }
}
