package org.stratawire.study.internal;

import java.util.Locale;
import java.util.concurrent.Semaphore;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.InputException;

/** Matrices live outside the heap, but count against its limit, so that one setting bounds both. */
public final class MemoryBudget {
  /** What the platform, the case and the tables need. */
  private static final long RESERVED = 40L << 20;

  private static final String REMEDY =
      "Lower the highest frequency, the number of frequencies or the accuracy, or raise the limit with STRATAWIRE_JAVA_OPTS=-Xmx<size>";

  /** The memory that the solves of all runs may take together. A solve waits for its part. */
  static final Semaphore MEGABYTES =
      new Semaphore((int) Math.min(Integer.MAX_VALUE, available() >> 20), true);

  private MemoryBudget() {}

  /** Returns how many bytes all solves may take together. */
  public static long available() {
    return Runtime.getRuntime().maxMemory() - RESERVED;
  }

  /** Returns whether one solve of a mesh fits. */
  public static boolean fits(Discretisation mesh) {
    return mesh.bytes() <= available();
  }

  /** Throws an {@link InputException} unless some bytes, which a mesh needs, fit. */
  public static void require(long bytes, Discretisation mesh) {
    require(bytes, mesh.unknowns() + " unknowns");
  }

  /** Throws an {@link InputException} unless some bytes, which some things need, fit. */
  public static void require(long bytes, String things) {
    if (bytes > available()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s need %d MB of memory, and the heap limit is %d MB. %s",
              things,
              (bytes + RESERVED) >> 20,
              Runtime.getRuntime().maxMemory() >> 20,
              REMEDY));
    }
  }

  /**
   * Returns how many solves of a mesh fit beside some bytes of results, which must be one or more.
   */
  public static int parallelSolves(long results, Discretisation mesh) {
    require(results + mesh.bytes(), mesh);
    return (int) Math.min(Integer.MAX_VALUE, (available() - results) / mesh.bytes());
  }

  static InputException exhausted() {
    return new InputException("the case is too large for the memory. " + REMEDY);
  }
}
