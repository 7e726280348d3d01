package org.stratawire.solver.internal.multipole;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stratawire.solver.Effort;

/** Runs numbered tasks on the threads of a solve. A free thread takes the next task. */
public final class Lanes {
  private Lanes() {}

  /** Runs tasks that need no tool. */
  public static void run(int tasks, Effort effort, IntConsumer task) {
    run(tasks, effort, () -> task, IntConsumer::accept);
  }

  /** Runs tasks, with one tool for each thread. */
  public static <T> void run(int tasks, Effort effort, Supplier<T> tools, ObjIntConsumer<T> task) {
    var next = new AtomicInteger();
    IntStream.range(0, Math.min(tasks, effort.threads()))
        .parallel()
        .forEach(
            lane -> {
              T tool = tools.get();
              try {
                for (int k = next.getAndIncrement(); k < tasks; k = next.getAndIncrement()) {
                  effort.check();
                  task.accept(tool, k);
                }
              } finally {
                // After a failure the other threads start nothing more.
                next.set(tasks);
              }
            });
  }
}
