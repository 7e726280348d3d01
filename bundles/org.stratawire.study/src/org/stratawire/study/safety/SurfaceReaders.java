package org.stratawire.study.safety;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawire.solver.Effort;
import org.stratawire.solver.Survey;

/** Reads the surface of a survey on all the threads of a solve. */
final class SurfaceReaders {
  /** A thread takes so many items at a time. Neighbours share the solver's caches. */
  private static final int LONGEST_RUN = 64;

  private final List<Survey.Surface> surfaces;
  private final Effort effort;

  SurfaceReaders(Survey survey, Effort effort) {
    this.effort = effort;
    surfaces = Stream.generate(survey::surface).limit(effort.threads()).toList();
  }

  /** Returns what some work gives for each item, in their order. */
  <T, R> List<R> map(List<T> items, BiFunction<Survey.Surface, T, R> work) {
    var results = new AtomicReferenceArray<R>(items.size());
    var next = new AtomicInteger();
    int run = Math.min(LONGEST_RUN, 1 + items.size() / (LONGEST_RUN * surfaces.size()));
    surfaces.parallelStream()
        .forEach(
            surface -> {
              for (int first = next.getAndAdd(run);
                  first < items.size();
                  first = next.getAndAdd(run)) {
                effort.check();
                for (int k = first; k < Math.min(items.size(), first + run); k++) {
                  results.set(k, work.apply(surface, items.get(k)));
                }
              }
            });
    return IntStream.range(0, items.size()).mapToObj(results::get).toList();
  }
}
