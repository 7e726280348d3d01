package org.stratawire.numerics.internal;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * Orders the unknowns of a sparse system so that its factors stay sparse. It always eliminates an
 * unknown with the fewest neighbours, which is Tinney and Walker's second scheme (1967).
 */
final class MinimumDegree {
  private MinimumDegree() {}

  /**
   * Returns the place of each unknown in the order.
   *
   * @param neighbours for each unknown, ascending and without itself. The arrays are replaced
   * @param check is run often, and may throw to end the work
   */
  static int[] places(int[][] neighbours, Runnable check) {
    int[] places = new int[neighbours.length];
    Arrays.fill(places, -1);
    PriorityQueue<Long> queue = new PriorityQueue<>();
    for (int k = 0; k < places.length; k++) {
      queue.add(key(neighbours, k));
    }
    for (int placed = 0; placed < places.length; ) {
      long key = queue.remove();
      int next = (int) key;
      // An unknown is queued again whenever its degree changes, which outdates its earlier keys.
      if (places[next] < 0 && key == key(neighbours, next)) {
        check.run();
        places[next] = placed++;
        for (int other : neighbours[next]) {
          neighbours[other] = union(neighbours[other], neighbours[next], other, next);
          queue.add(key(neighbours, other));
        }
        neighbours[next] = new int[0];
      }
    }
    return places;
  }

  private static long key(int[][] neighbours, int unknown) {
    return (long) neighbours[unknown].length << Integer.SIZE | unknown;
  }

  private static int[] union(int[] first, int[] second, int without, int alsoWithout) {
    int[] union = new int[first.length + second.length];
    int size = 0;
    for (int a = 0, b = 0; a < first.length || b < second.length; ) {
      int left = a < first.length ? first[a] : Integer.MAX_VALUE;
      int right = b < second.length ? second[b] : Integer.MAX_VALUE;
      int least = Math.min(left, right);
      a += left == least ? 1 : 0;
      b += right == least ? 1 : 0;
      if (least != without && least != alsoWithout) {
        union[size++] = least;
      }
    }
    return Arrays.copyOf(union, size);
  }
}
