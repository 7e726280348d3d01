package org.stratawire.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LineTest {
  @Property(seed = "1", tries = 300)
  void noPairOfPointsIsCloserThanTheApproach(@ForAll long seed) {
    var random = new Random(seed);
    Supplier<Point> any = () -> new Point(random.nextInt(5), random.nextInt(5), random.nextInt(3));
    var a = new Line(any.get(), any.get());
    var b = new Line(any.get(), any.get());
    Line.Approach approach = a.approach(b);
    assertEquals(
        approach.distance(),
        a.at(approach.position()).distance(b.at(approach.otherPosition())),
        1e-12);
    for (int k = 0; k <= 50; k++) {
      assertTrue(approach.distance() <= b.distance(a.at(a.length() * k / 50)) + 1e-9);
    }
  }
}
