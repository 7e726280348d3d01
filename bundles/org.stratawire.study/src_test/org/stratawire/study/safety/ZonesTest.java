package org.stratawire.study.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.BodyWeight;
import org.stratawire.study.safety.internal.FaultData;
import org.stratawire.study.safety.internal.Zone;

/** The division of a region into ground of equal limits. */
class ZonesTest {
  private static final Point SURVEY = new Point(512_345.6, 4_123_456.7, 0);

  private static Exposure on(double surface) {
    return new Exposure(0.5, BodyWeight.KG50, 100, surface, 0.1);
  }

  /**
   * Corners lie on a coarse lattice, so that edges often coincide. Polygons may cross themselves.
   */
  @Property(seed = "8", tries = 30)
  void everyPointHasTheLowestLimitOfTheAreasOverIt(@ForAll long seed) {
    var random = new Random(seed);
    List<Zone> zones = new ArrayList<>();
    while (zones.size() < 4) {
      List<Point> corners =
          Stream.generate(
                  () ->
                      SURVEY.plus(
                          new Point(5 * random.nextInt(-1, 6), 5 * random.nextInt(-1, 6), 0)))
              .limit(5)
              .toList();
      if (Region.within(List.of(corners)).shape().getArea() > 1) {
        zones.add(new Zone("a", corners, List.of(), on(500 * random.nextInt(1, 5))));
      }
    }
    Exposure usual = on(1000);
    Region yard = Region.rectangle(new Line(SURVEY, SURVEY.plus(new Point(20, 20, 0))));
    List<Hazard> parts =
        new Zones(
                new SafetySettings(
                    usual, 1, 0, 1, 0, List.of(), List.of(), zones, FaultData.NONE, List.of()))
            .divide(new Hazard(0, yard, true, usual, ""));
    List<Region> drawn =
        zones.stream().map(each -> Region.within(List.of(each.corners()))).toList();
    List<Region> near =
        drawn.stream().map(each -> each.widened(1.01 * SitePlan.DRAWING_TOLERANCE)).toList();
    for (int trial = 0; trial < 200; trial++) {
      Point at = SURVEY.plus(new Point(20 * random.nextDouble(), 20 * random.nextDouble(), 0));
      double found =
          parts.stream()
              .filter(each -> each.region().contains(at))
              .mapToDouble(Hazard::limit)
              .min()
              .orElseThrow();
      if (IntStream.range(0, 4)
          .allMatch(k -> drawn.get(k).contains(at) == near.get(k).contains(at))) {
        assertEquals(
            IntStream.range(0, 4)
                .filter(k -> drawn.get(k).contains(at))
                .mapToDouble(k -> zones.get(k).exposure().touchLimit())
                .min()
                .orElse(usual.touchLimit()),
            found);
      }
    }
  }
}
