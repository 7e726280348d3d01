package org.stratawire.green;

/**
 * The kernels of the mixed-potential equation, for an observer at r and a source at r′.
 *
 * <p>With g = exp(-γR) / (4πR), each constant gives its value in an unbounded medium.
 */
public enum Kernel {
  /** K_h, between horizontal currents: μ g. */
  HORIZONTAL,
  /** K_v, between vertical currents: μ g. */
  VERTICAL,
  /** Λ(r, r′), between a vertical current at r and a charge at r′: 0. */
  COUPLING,
  /** Λ(r′, r), between a charge at r and a vertical current at r′: 0. */
  COUPLING_SWAPPED,
  /** K_φ, between charges: g / ε. */
  CHARGE
}
