package org.stratawire.solver;

import java.util.concurrent.atomic.AtomicLongArray;

/** Adds up the time that solves spend in each phase. Threads may share it. */
public final class Timings {
  private final AtomicLongArray nanoseconds = new AtomicLongArray(Phase.values().length);

  /** The parts of a solve. */
  public enum Phase {
    /** Sampling the Green function. */
    TABLES,
    /** Integrating it into the matrix. */
    FILL,
    /** Solving the linear system. */
    FACTORISATION
  }

  /** Starts at zero. */
  public Timings() {}

  /** Adds to a phase. */
  public void add(Phase phase, long duration) {
    nanoseconds.addAndGet(phase.ordinal(), duration);
  }

  /** Returns the time in a phase, summed over the solves, which may have run at once. */
  public double seconds(Phase phase) {
    return nanoseconds.get(phase.ordinal()) / 1e9;
  }
}
