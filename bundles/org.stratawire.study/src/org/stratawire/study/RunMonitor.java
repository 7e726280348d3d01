package org.stratawire.study;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.solver.Timings;

/** Follows a run. It is called on the thread that started the run, except where stated. */
public interface RunMonitor {
  /** Ignores progress, and never cancels. */
  RunMonitor NONE = new RunMonitor() {};

  /** Tells that a frequency of a sweep is solved. */
  default void solved(StrategyDescriptor strategy, Sample sample) {}

  /** Tells what share of the run's work is done, from 0 to 1. */
  default void progressed(double done) {}

  /** Tells what the run turns to now, in words for people, such as "drawing the map". */
  default void entered(String phase) {}

  /** Tells something that the user may like to know, and that is no part of the result. */
  default void noted(String message) {}

  /**
   * Offers the results so far, one for each strategy. Making them takes some work, so ask for them
   * only now and then. Any thread may call this.
   */
  default void reached(Supplier<List<StudyResult>> results) {}

  /** Returns true to end the run with a {@link CancellationException}. Any thread may ask. */
  default boolean isCancelled() {
    return false;
  }

  /** Returns what is told how long the phases of each solve take. */
  default Timings timings() {
    return new Timings();
  }
}
