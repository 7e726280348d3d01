package org.stratawire.study.contour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;

/** The tracer on potentials that are known in closed form. */
class ContourTracerTest {
  private static final Point ORIGIN = new Point(0, 0, 0);

  private int readings;

  private Contour trace(
      double level,
      List<Point> metal,
      ToDoubleFunction<Point> potential,
      ToDoubleFunction<Point> distance) {
    return new ContourTracer(
            metal,
            level,
            1e6,
            places -> {
              readings += places.size();
              return places.stream().map(at -> new Complex(potential.applyAsDouble(at))).toList();
            },
            distance)
        .trace(level);
  }

  /** Point sources of some strengths, 0.5 m deep. */
  private static ToDoubleFunction<Point> sources(List<Point> places, double... strengths) {
    return at ->
        IntStream.range(0, places.size())
            .mapToDouble(
                k -> strengths[k % strengths.length] / at.distance(places.get(k).atHeight(-0.5)))
            .sum();
  }

  private static List<Point> circle(double radius, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            k ->
                new Point(Math.cos(2 * Math.PI * k / count), Math.sin(2 * Math.PI * k / count), 0)
                    .times(radius))
        .toList();
  }

  /** The shoelace formula, which is negative for a hole. */
  private static double area(List<Point> ring) {
    List<Point> local = ring.stream().map(each -> each.minus(ring.get(0))).toList();
    return IntStream.range(1, ring.size())
            .mapToDouble(
                k ->
                    local.get(k - 1).x() * local.get(k).y()
                        - local.get(k).x() * local.get(k - 1).y())
            .sum()
        / 2;
  }

  /**
   * A disc of 600 m² at 2393 V has its 840 V contour 12.5 m from its edge, by a (1 / sin(πV / 2U) −
   * 1).
   */
  @ParameterizedTest
  @ValueSource(doubles = {2000, 840, 10, 0.05})
  void aDiscHasItsClosedFormFromFewReadings(double level) {
    double radius = Math.sqrt(600 / Math.PI);
    Contour contour =
        trace(
            level,
            circle(radius, 40),
            at -> 2 * 2393 / Math.PI * Math.asin(Math.min(1, radius / at.distance(ORIGIN))),
            at -> Math.max(0, at.distance(ORIGIN) - radius));
    double expected = radius * (1 / Math.sin(Math.PI * level / (2 * 2393)) - 1);
    assertEquals(expected, contour.reach(), 1e-3 * expected);
    assertEquals(1, contour.rings().size());
    assertEquals(
        1, area(contour.rings().get(0)) / (Math.PI * Math.pow(radius + expected, 2)), 0.01);
    assertTrue(readings < 1500, readings + " readings");
  }

  @Test
  void aRingOfMetalEnclosesAHole() {
    List<Point> metal = circle(20, 200);
    // The potential is 10 in the middle, and about 18 over the metal.
    Contour contour = trace(13, metal, sources(metal, 1), at -> at.distance(ORIGIN));
    assertEquals(
        List.of(-1.0, 1.0),
        contour.rings().stream().map(ring -> Math.signum(area(ring))).sorted().toList());
  }

  @Test
  void aThinRidgeStaysInOnePiece() {
    var wire = new Line(ORIGIN, new Point(800, 600, 0));
    Contour contour =
        trace(
            1,
            IntStream.rangeClosed(0, 10).mapToObj(k -> wire.at(100.0 * k)).toList(),
            at -> 2 / Math.hypot(wire.distance(at), 0.5),
            wire::distance);
    assertEquals(1, contour.rings().size());
    assertEquals(Math.sqrt(4 - 0.25), contour.reach(), 0.005);
  }

  @Test
  void aSmallRemotePieceGetsItsOwnRing() {
    List<Point> metal = List.of(ORIGIN, new Point(5000, 0, 0));
    Contour contour = trace(100, metal, sources(metal, 5000, 200), at -> at.distance(ORIGIN));
    assertEquals(2, contour.rings().size());
    // There the first source adds 1 V.
    assertEquals(5000 + Math.sqrt(Math.pow(200.0 / 99, 2) - 0.25), contour.reach(), 0.01);
  }

  @Test
  void oppositeElectrodesHaveALobeEach() {
    List<Point> metal = List.of(ORIGIN, new Point(30, 0, 0));
    assertEquals(
        2, trace(5, metal, sources(metal, 1000, -1000), at -> at.distance(ORIGIN)).rings().size());
  }

  @Test
  void aLevelThatIsTooHighOrTooLowHasNoRings() {
    List<Point> metal = List.of(ORIGIN);
    assertEquals(0, trace(2001, metal, sources(metal, 1000), at -> 1).reach());
    assertEquals(Double.NaN, trace(1e-4, metal, sources(metal, 1000), at -> 1).reach());
  }

  @Test
  void thousandsOfSmallRingsAreSimplifiedAndSaySo() {
    List<Point> metal =
        IntStream.range(0, 20000)
            .mapToObj(k -> new Point(5 * (k % 200), 8 * (k / 200), 0))
            .toList();
    ToDoubleFunction<Point> nearest =
        at ->
            at.distance(
                new Point(
                    5 * Math.max(0, Math.min(199, Math.round(at.x() / 5))),
                    8 * Math.max(0, Math.min(99, Math.round(at.y() / 8))),
                    0));
    Contour contour =
        trace(1, metal, at -> 1 / Math.hypot(nearest.applyAsDouble(at), 0.5), nearest);
    assertTrue(contour.simplified());
    assertEquals(Math.sqrt(0.75), contour.reach(), 0.01);
    assertTrue(readings < 30000, readings + " readings");
  }

  @Property(tries = 40, seed = "17")
  void ringsCloseAndSeparateHighGroundFromLow(@ForAll long seed) {
    var random = new Random(seed);
    Point origin = random.nextBoolean() ? ORIGIN : new Point(512345.67, 5412345.89, 0);
    double size = Math.pow(10, 3 * random.nextDouble());
    // Whole steps put many points on one line or one circle.
    List<Point> metal =
        Stream.generate(
                () -> origin.plus(new Point(random.nextInt(6), random.nextInt(6), 0).times(size)))
            .limit(1 + random.nextInt(12))
            .toList();
    ToDoubleFunction<Point> potential = sources(metal, 1000, 300, 2000);
    double level = Math.pow(10, 4 * random.nextDouble() - 1.5);
    Contour contour = trace(level, metal, potential, at -> at.distance(origin));
    for (List<Point> ring : contour.rings()) {
      assertEquals(ring.get(0), ring.get(ring.size() - 1));
      ring.forEach(at -> assertEquals(level, potential.applyAsDouble(at), 0.002 * level));
    }
    for (int k = 0; k < 100; k++) {
      Point at =
          metal
              .get(k % metal.size())
              .plus(new Point(random.nextGaussian(), random.nextGaussian(), 0).times(1000 / level));
      double share = potential.applyAsDouble(at) / level;
      long around =
          contour.rings().stream()
              .filter(
                  ring ->
                      PointLocation.isInRing(
                          new Coordinate(at.x(), at.y()),
                          ring.stream()
                              .map(each -> new Coordinate(each.x(), each.y()))
                              .toArray(Coordinate[]::new)))
              .count();
      assertTrue(
          Math.abs(share - 1) < 0.05 || share > 1 == (around % 2 == 1),
          "a point at " + share + " of the level is within " + around + " rings");
    }
  }
}
