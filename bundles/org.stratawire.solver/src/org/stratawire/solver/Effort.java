package org.stratawire.solver;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/**
 * What one solve may use.
 *
 * @param threads how many threads fill the matrix
 * @param cancelled asked often; once it is true the solve ends with a {@link CancellationException}
 * @param timings is told how long each phase takes
 * @param progress is told what share of the solve is done. Any thread may tell it, and not in order
 */
public record Effort(
    int threads, BooleanSupplier cancelled, Timings timings, DoubleConsumer progress) {
  /** One thread, never cancelled. */
  public static final Effort SERIAL = new Effort(1, () -> false, new Timings());

  /** Creates an effort whose progress nobody follows. */
  public Effort(int threads, BooleanSupplier cancelled, Timings timings) {
    this(threads, cancelled, timings, done -> {});
  }

  /** Throws if the solve is cancelled. */
  public void check() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
