package org.stratawire.solver.internal.field;

import java.util.Locale;
import org.stratawire.solver.InputException;

/**
 * Checks a planned field against the memory. The size of a mesh gives only a typical need: short
 * waves and crowded wires need more.
 */
final class Heap {
  private static final long LIMIT = Runtime.getRuntime().maxMemory();

  private Heap() {}

  /** Throws an {@link InputException} unless some bytes fit. */
  static void require(long bytes) {
    if (bytes > LIMIT) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "the compressed matrix needs %d MB of memory or more, and the heap limit is %d MB. Lower the highest frequency or the accuracy, raise maxSegmentLength, or raise the limit with STRATAWIRE_JAVA_OPTS=-Xmx<size>",
              (bytes >> 20) + 1,
              LIMIT >> 20));
    }
  }
}
