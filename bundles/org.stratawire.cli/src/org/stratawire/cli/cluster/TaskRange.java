package org.stratawire.cli.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The positions of a run that one task solves: from one up to, but not including, another. */
record TaskRange(int from, int to) {
  /**
   * Shares some ascending positions among at most some tasks. A task finishes the family that it
   * has reached if that at most doubles its work, so that the next need not factorise it again.
   */
  static List<TaskRange> divide(int[] positions, int tasks, IntUnaryOperator endOfFamily) {
    List<TaskRange> ranges = new ArrayList<>();
    for (int next = 0; next < positions.length; ) {
      int share = (positions.length - next - 1) / (tasks - ranges.size()) + 1;
      int last = positions[next + share - 1];
      int end = endOfFamily.applyAsInt(last);
      var range = new TaskRange(positions[next], end - last - 1 <= share ? end : last + 1);
      ranges.add(range);
      while (next < positions.length && positions[next] < range.to) {
        next++;
      }
    }
    return ranges;
  }
}
