package org.stratawire.study;

import java.util.Locale;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.InputException;

/** Matrices live outside the heap, but count against its limit, so that one setting bounds both. */
final class MemoryBudget {
  /** What the platform, the case and the tables need. */
  private static final long RESERVED = 40L << 20;

  private static final String REMEDY =
      "Lower the highest frequency, the number of frequencies or the accuracy, or raise the limit with STRATAWIRE_JAVA_OPTS=-Xmx<size>";

  private MemoryBudget() {}

  static long available() {
    return Runtime.getRuntime().maxMemory() - RESERVED;
  }

  static void require(long bytes, Discretisation mesh) {
    if (bytes > available()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%d unknowns need %d MB of memory, and the heap limit is %d MB. %s",
              mesh.unknowns(),
              (bytes + RESERVED) >> 20,
              Runtime.getRuntime().maxMemory() >> 20,
              REMEDY));
    }
  }

  static InputException exhausted() {
    return new InputException("the case is too large for the memory. " + REMEDY);
  }
}
