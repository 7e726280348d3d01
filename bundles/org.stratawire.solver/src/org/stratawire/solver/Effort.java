package org.stratawire.solver;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * What one solve may use.
 *
 * @param threads how many threads fill the matrix
 * @param cancelled asked often; once it is true the solve ends with a {@link CancellationException}
 * @param timings is told how long each phase takes
 */
public record Effort(int threads, BooleanSupplier cancelled, Timings timings) {
  /** One thread, never cancelled. */
  public static final Effort SERIAL = new Effort(1, () -> false, new Timings());

  /** Throws if the solve is cancelled. */
  public void check() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
