package org.stratawire.green;

import java.util.Optional;

/**
 * A way to compute the kernels of layered earth.
 *
 * <p>Contribute one to the extension point {@code org.stratawire.green.strategies}. It needs a
 * public constructor without arguments, and is called from several threads.
 */
@FunctionalInterface
public interface GreenStrategy {
  /** Returns the kernels of an earth at a frequency. The frequency is never zero. */
  GreenFunction greenFunction(Medium medium);

  /**
   * Returns whether swapping observer and source leaves K_h, K_v and K_φ as they are and exchanges
   * the two forms of Λ. The solver then fills and factorises half of the matrix.
   */
  default boolean isReciprocal() {
    return false;
  }

  /** Returns why this strategy cannot solve a case, as a sentence for the user, or nothing. */
  default Optional<String> declines(CaseOutline outline) {
    return Optional.empty();
  }
}
