package org.stratawire.geometry.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;

/** The expected answers come from looking at every line. */
class LineIndexTest {
  @Property(seed = "16", tries = 30)
  void findsWhatAPlainScanFinds(@ForAll long seed) {
    var random = new Random(seed);
    // On a lattice many lines are equally near, and some coincide.
    Supplier<Point> points =
        () -> new Point(random.nextInt(12), random.nextInt(12), -random.nextInt(2));
    List<Line> lines =
        Stream.generate(() -> new Line(points.get(), points.get()))
            .limit(1 + random.nextInt(200))
            .toList();
    var index = new LineIndex(lines, k -> k % 3);
    for (int trial = 0; trial < 20; trial++) {
      Point at = points.get().times(1.5);
      int nearest =
          IntStream.range(0, lines.size())
              .boxed()
              .min(Comparator.comparingDouble(k -> lines.get(k).distance(at)))
              .orElseThrow();
      assertEquals(nearest, index.nearest(at));
      int[] near = index.near(at, 1);
      for (int k = 0; k < lines.size(); k++) {
        assertTrue(lines.get(k).distance(at) > 0.999 + k % 3 || Arrays.binarySearch(near, k) >= 0);
      }
    }
  }

  @Test
  void nothingIsEndlesslyFar() {
    assertEquals(Double.POSITIVE_INFINITY, new LineIndex(List.of()).distance(new Point(0, 0, 0)));
  }
}
