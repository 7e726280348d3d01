package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Point;
import org.stratawire.solver.Survey;
import org.stratawire.study.safety.SearchStarts.Start;

/**
 * Finds the largest touch and step voltages in a region. It climbs from many starts, which the
 * conductors set and not a map.
 */
final class WorstPlaceSearch {
  /** For each hill that is wanted, it climbs from so many starts. */
  private static final int CLIMBS_PER_HILL = 4;

  /** A start below this share of the best one lies on no hill that could be the highest. */
  private static final double HOPELESS = 0.5;

  /** Places nearer to each other than this, in metres, are on one hill. A step is 1 m long. */
  private static final double ONE_HILL = 1.2;

  /** A climb ends at this stride, in metres. */
  private static final double SHORTEST_STRIDE = 0.004;

  /** A first climb ends where all around is this near to its top; the last one goes on to this. */
  private static final double ROUGHLY = 0.02;

  private static final double CLOSELY = 2e-4;

  /** A coarse mesh reads a hill too low by less than this factor. */
  private static final double RIVAL = 0.7;

  /** Bounds a climb along a ridge that hardly rises. */
  private static final int MOST_MOVES = 200;

  /** So many directions of a first step find the steepest to within a fifth. */
  private static final int HEADINGS = 5;

  /** The nearest metal changes along slanting lines, which makes ridges that four would miss. */
  private static final int TOUCH_DIRECTIONS = 8;

  /** A step also tries two turns, so its first foot tries only forward, back and to each side. */
  private static final int STEP_DIRECTIONS = 4;

  /** A move must gain this share of the flatness that ends a climb, or noise would prolong it. */
  private static final double LEAST_GAIN = 1.0 / 40;

  /** After so many gains in a row the slope is long, and the stride is doubled. */
  private static final int RISES_TO_LENGTHEN = 3;

  /** A stride that gains nothing is divided by this. It is not 2, so no point is tried twice. */
  private static final double SHORTENING = 3;

  /** Two climbers within so many strides, just over one each, can still end on the same top. */
  private static final double MEETING_STRIDES = 2.1;

  /** Gathering spots into patches takes a time that grows with the square of their number. */
  private static final int MOST_OVER_LIMIT = 2000;

  private final Region region;
  private final int hills;
  private final SurfaceReaders surfaces;
  private final List<Spot> visited = new ArrayList<>();

  private record Climber(Spot spot, double stride) {}

  /** Prepares to find the highest hill, and at most some that a finer mesh might raise above it. */
  WorstPlaceSearch(SurfaceReaders surfaces, Region region, int hills) {
    this.hills = hills;
    this.surfaces = surfaces;
    this.region = region;
  }

  /** Returns the local maxima of the touch voltage, the largest first. */
  List<Spot> touches(Function<Point, Complex> metal, List<Start> starts) {
    BiFunction<Survey.Surface, Point, Spot> touch =
        (surface, at) -> new Spot(metal.apply(at).subtract(surface.at(at)).abs(), at, at);

    return search(
        starts,
        touch,
        surface ->
            (spot, stride) ->
                around(spot.at(), stride, TOUCH_DIRECTIONS, 0).map(at -> touch.apply(surface, at)));
  }

  /** Returns the local maxima of the step voltage, the largest first. */
  List<Spot> steps(List<Start> starts) {
    return search(
        starts,
        WorstPlaceSearch::steepestStep,
        surface ->
            (spot, stride) -> {
              double heading =
                  Math.atan2(spot.to().y() - spot.at().y(), spot.to().x() - spot.at().x());
              double turn = Math.min(stride, Math.PI / HEADINGS);
              return Stream.concat(
                  around(spot.at(), stride, STEP_DIRECTIONS, heading)
                      .map(at -> step(surface, at, heading)),
                  Stream.of(
                      step(surface, spot.at(), heading - turn),
                      step(surface, spot.at(), heading + turn)));
            });
  }

  /**
   * Returns the starts and the ends of climbs so far whose voltage is over a limit, or the highest
   * of very many.
   */
  List<Spot> visitedOver(double limit) {
    List<Spot> over = visited.stream().filter(each -> each.volts() > limit).distinct().toList();
    return over.size() <= MOST_OVER_LIMIT
        ? over
        : over.stream()
            .sorted(Comparator.comparingDouble(each -> -each.volts()))
            .limit(MOST_OVER_LIMIT)
            .toList();
  }

  static Point direction(double heading) {
    return new Point(Math.cos(heading), Math.sin(heading), 0);
  }

  private List<Spot> search(
      List<Start> starts,
      BiFunction<Survey.Surface, Point, Spot> first,
      Function<Survey.Surface, BiFunction<Spot, Double, Stream<Spot>>> neighbours) {
    List<Climber> climbers =
        onAllThreads(
            starts,
            (surface, start) ->
                new Climber(
                    start.known().orElseGet(() -> first.apply(surface, start.at())),
                    start.spacing() / 2));
    climbers =
        onAllThreads(
            best(climbers, CLIMBS_PER_HILL * hills, HOPELESS),
            (surface, each) -> climb(each, neighbours.apply(surface), ROUGHLY));
    climbers =
        onAllThreads(
            best(climbers, hills, RIVAL),
            (surface, each) -> climb(each, neighbours.apply(surface), CLOSELY));
    return best(climbers, hills, RIVAL).stream().map(Climber::spot).toList();
  }

  private <T> List<Climber> onAllThreads(
      List<T> items, BiFunction<Survey.Surface, T, Climber> work) {
    List<Climber> results = surfaces.map(items, work);
    results.forEach(each -> visited.add(each.spot()));
    return results;
  }

  private static Climber climb(
      Climber start, BiFunction<Spot, Double, Stream<Spot>> neighbours, double flat) {
    Spot top = start.spot();
    double stride = start.stride();
    for (int moves = 0, rises = 0; stride > SHORTEST_STRIDE && moves < MOST_MOVES; moves++) {
      List<Spot> around =
          neighbours.apply(top, stride).sorted(Comparator.comparingDouble(Spot::volts)).toList();
      Spot next = around.get(around.size() - 1);
      if (next.volts() > top.volts() * (1 + LEAST_GAIN * flat)) {
        top = next;

        stride *= ++rises % RISES_TO_LENGTHEN == 0 ? 2 : 1;
      } else if (around.get(0).volts() > top.volts() * (1 - flat)) {
        break;
      } else {
        stride /= SHORTENING;
        rises = 0;
      }
    }
    return new Climber(top, Math.max(stride, 2 * SHORTEST_STRIDE));
  }

  private Stream<Point> around(Point at, double stride, int count, double heading) {
    return IntStream.range(0, count)
        .mapToObj(
            k ->
                region.nearest(
                    at.plus(direction(heading + 2 * Math.PI * k / count).times(stride))));
  }

  private static Spot step(Survey.Surface surface, Point at, double heading) {
    Point to = at.plus(direction(heading));
    return new Spot(surface.at(at).subtract(surface.at(to)).abs(), at, to);
  }

  static Spot steepestStep(Survey.Surface surface, Point at) {
    Complex here = surface.at(at);
    return IntStream.range(0, HEADINGS)
        .mapToObj(k -> at.plus(direction(2 * Math.PI * k / HEADINGS)))
        .map(to -> new Spot(here.subtract(surface.at(to)).abs(), at, to))
        .max(Comparator.comparingDouble(Spot::volts))
        .orElseThrow();
  }

  /** Keeps the largest, down to a share of the first, but not several on one hill. */
  private static List<Climber> best(List<Climber> all, int most, double share) {
    List<Climber> kept = new ArrayList<>();
    for (Climber each :
        all.stream().sorted(Comparator.comparingDouble(one -> -one.spot().volts())).toList()) {
      if (kept.size() == most
          || !kept.isEmpty() && each.spot().volts() < share * kept.get(0).spot().volts()) {
        break;
      }
      if (kept.stream()
          .noneMatch(
              other ->
                  other.spot().at().distance(each.spot().at())
                      < Math.max(
                          ONE_HILL, MEETING_STRIDES * Math.min(each.stride(), other.stride())))) {
        kept.add(each);
      }
    }
    return kept;
  }
}
