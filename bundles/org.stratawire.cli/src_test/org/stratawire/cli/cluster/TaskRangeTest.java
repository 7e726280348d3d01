package org.stratawire.cli.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** The missing variants are shared among no more tasks than an array may have. */
class TaskRangeTest {
  @Property(tries = 300, seed = "18")
  void eachPositionIsInOneTask(
      @ForAll @Size(max = 200) Set<@IntRange(max = 300) Integer> missing,
      @ForAll @IntRange(min = 1, max = 40) int tasks,
      @ForAll @IntRange(min = 1, max = 50) int family) {
    List<TaskRange> ranges =
        TaskRange.divide(
            missing.stream().mapToInt(Integer::intValue).sorted().toArray(),
            tasks,
            position -> (position / family + 1) * family);
    assertTrue(ranges.size() <= tasks);
    for (int position : missing) {
      assertEquals(
          1,
          ranges.stream().filter(each -> each.from() <= position && position < each.to()).count());
    }
  }

  @Test
  void smallFamiliesStayWholeAndALargeOneIsShared() {
    int[] all = IntStream.range(0, 12).toArray();
    assertEquals(
        List.of(new TaskRange(0, 4), new TaskRange(4, 8), new TaskRange(8, 12)),
        TaskRange.divide(all, 5, position -> (position / 4 + 1) * 4));
    assertEquals(new TaskRange(0, 3), TaskRange.divide(all, 4, position -> 12).get(0));
  }
}
