package org.stratawire.study.contour;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Point;
import org.stratawire.study.contour.MarchingTriangles.Side;

/**
 * Traces contours of the surface potential from few readings, which it asks for in batches.
 *
 * <p>It finds the level on each side of a triangle that a contour crosses. Then it reads the
 * potential in the middle of each chord. If that is too far from the level, the point joins the
 * triangulation. So the readings gather where a contour bends.
 */
public final class ContourTracer {
  /** The potential along a drawn line is within about this share of its level. */
  static final double TOLERANCE = 0.002;

  /** The two chords at the furthest point get a tolerance that is smaller by this factor. */
  private static final double FOCUS = 8;

  /** The readings that may be spent on refining one contour. */
  private static final int BUDGET = 2000;

  /** Checking a chord, and perhaps dividing it, costs about so many readings. */
  private static final int READINGS_PER_CHORD = 4;

  private static final int MOST_PASSES = 12;

  /** A contour counts as simplified if more than this share of its chords was never checked. */
  private static final double UNCHECKED = 0.1;

  /** A chord shorter than this many metres is not divided. */
  private static final double SHORTEST_CHORD = 0.05;

  private final SampledSurface surface;
  private final ToDoubleFunction<Point> distance;

  /** It is known by its identity, which is quick to look up. */
  private static final class Corner {
    final Point place;
    final double distance;

    Corner(Point place, double distance) {
      this.place = place;
      this.distance = distance;
    }
  }

  private record Chord(Corner from, Corner to) {
    Point middle() {
      return from.place.plus(to.place).times(0.5);
    }

    double length() {
      return from.place.distance(to.place);
    }

    boolean isLong() {
      return length() > SHORTEST_CHORD;
    }

    double distance() {
      return Math.max(from.distance, to.distance);
    }
  }

  /**
   * Samples the surface.
   *
   * @param metal points of the metal in the soil. Where they crowd, the earlier ones are used
   * @param lowestLevel the lowest of the levels that will be asked for, in volts
   * @param range how far beyond the metal potentials may be read, in metres
   * @param potentials reads the potentials of some points
   * @param distance gives the distance of a point from the main electrode
   */
  public ContourTracer(
      List<Point> metal,
      double lowestLevel,
      double range,
      Function<List<Point>, List<Complex>> potentials,
      ToDoubleFunction<Point> distance) {
    surface = new SampledSurface(metal, lowestLevel, range, potentials);
    this.distance = distance;
  }

  /** Returns the contour of a level. */
  public Contour trace(double level) {
    if (surface.outermost() >= level) {
      return new Contour(level, List.of(), Optional.empty(), Double.NaN, Double.NaN, false);
    }
    Map<Side, Corner> corners = new HashMap<>();
    Map<Chord, Complex> middles = new HashMap<>();
    surface.addValleys(level);
    List<List<Corner>> rings = rings(level, corners);
    int last = surface.readings() + BUDGET;
    for (int pass = 0;
        pass < MOST_PASSES && refine(level, chords(rings), middles, last - surface.readings());
        pass++) {
      surface.addValleys(level);
      rings = rings(level, corners);
    }
    List<Chord> chords = chords(rings);
    if (chords.isEmpty()) {
      return new Contour(level, List.of(), Optional.empty(), 0, 0, false);
    }
    boolean simplified =
        chords.stream().filter(chord -> chord.isLong() && !middles.containsKey(chord)).count()
                > UNCHECKED * chords.size()
            || corners.entrySet().stream()
                .anyMatch(
                    each ->
                        surface.isAmongThinnedMetal(each.getKey().above(), each.getValue().place));
    Corner furthest =
        rings.stream()
            .flatMap(List::stream)
            .max(Comparator.comparingDouble(each -> each.distance))
            .orElseThrow();
    return new Contour(
        level,
        rings.stream().map(ring -> ring.stream().map(each -> each.place).toList()).toList(),
        Optional.of(furthest.place),
        furthest.distance,
        sensitivity(furthest),
        simplified);
  }

  /** Returns the contour as the triangles stand. The corners that are known are kept. */
  private List<List<Corner>> rings(double level, Map<Side, Corner> corners) {
    var marching = new MarchingTriangles(k -> surface.volts(k) > level);
    surface.triangles().forEach(marching::add);
    List<List<Side>> chains = marching.chains();
    Map<Side, Crossing> searches = new LinkedHashMap<>();
    chains.stream()
        .flatMap(List::stream)
        .filter(side -> !corners.containsKey(side))
        .forEach(
            side ->
                searches.put(
                    side,
                    new Crossing(
                        level,
                        surface.point(side.above()),
                        surface.volts(side.above()),
                        surface.point(side.below()),
                        surface.volts(side.below()))));
    for (List<Crossing> open = List.copyOf(searches.values());
        !open.isEmpty();
        open = open.stream().filter(each -> !each.isFound()).toList()) {
      List<Complex> read = surface.read(open.stream().map(Crossing::guess).toList());
      for (int k = 0; k < open.size(); k++) {
        open.get(k).learn(read.get(k).abs());
      }
    }
    searches.forEach(
        (side, search) ->
            corners.put(side, new Corner(search.place(), distance.applyAsDouble(search.place()))));
    return chains.stream().map(chain -> chain.stream().map(corners::get).toList()).toList();
  }

  /** Returns the chords, the furthest first. */
  private static List<Chord> chords(List<List<Corner>> rings) {
    return rings.stream()
        .flatMap(
            ring ->
                IntStream.range(1, ring.size())
                    .mapToObj(k -> new Chord(ring.get(k - 1), ring.get(k))))
        .sorted(Comparator.comparingDouble(chord -> -chord.distance()))
        .toList();
  }

  /**
   * Divides the chords that stray, as far as some readings go, and returns whether there were any.
   */
  private boolean refine(
      double level, List<Chord> chords, Map<Chord, Complex> middles, int readings) {
    List<Chord> focus = chords.subList(0, Math.min(2, chords.size()));
    List<Chord> checked =
        Stream.concat(
                focus.stream().filter(Chord::isLong),
                chords.stream()
                    .filter(chord -> chord.isLong() && !middles.containsKey(chord))
                    .sorted(Comparator.comparingDouble(chord -> -chord.length()))
                    .limit(Math.max(0, readings / READINGS_PER_CHORD)))
            .distinct()
            .toList();
    List<Chord> unread = checked.stream().filter(chord -> !middles.containsKey(chord)).toList();
    List<Complex> read = surface.read(unread.stream().map(Chord::middle).toList());
    IntStream.range(0, unread.size()).forEach(k -> middles.put(unread.get(k), read.get(k)));
    boolean divided = false;
    for (Chord chord : checked) {
      double miss = middles.get(chord).abs() / level - 1;
      if (Math.abs(miss) > TOLERANCE || focus.contains(chord) && miss > TOLERANCE / FOCUS) {
        surface.add(chord.middle(), middles.get(chord));
        divided = true;
      }
    }
    return divided;
  }

  private double sensitivity(Corner corner) {
    double step = 0.01 * corner.distance + 1e-3;
    List<Complex> read =
        surface.read(
            Stream.of(new Point(0, 0, 0), new Point(step, 0, 0), new Point(0, step, 0))
                .map(corner.place::plus)
                .toList());
    double volts = read.get(0).abs();
    return 0.01 * volts * step / Math.hypot(read.get(1).abs() - volts, read.get(2).abs() - volts);
  }
}
