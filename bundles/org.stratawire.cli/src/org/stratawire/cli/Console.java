package org.stratawire.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.stratawire.exchange.UserText;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.Sample;

/**
 * Where a command writes: results to one stream, and messages and progress to the other.
 *
 * @param out standard output
 * @param err standard error
 * @param terminal whether standard error is a terminal, which then shows progress
 */
public record Console(PrintWriter out, PrintWriter err, boolean terminal) {
  private static final String ERASE_LINE = "\r\u001b[K";
  private static final int BAR = 24;

  void error(String where, String message) {
    say(where, "error", message);
  }

  void warning(String where, String message) {
    say(where, "warning", message);
  }

  void note(String where, String message) {
    say(where, "note", message);
  }

  /** Runs some work, with a bar on a terminal for as long as it takes. */
  <T> T withProgress(String label, Function<RunMonitor, T> work) {
    if (!terminal) {
      return work.apply(RunMonitor.NONE);
    }
    long start = System.nanoTime();
    var monitor =
        new RunMonitor() {
          double share;
          String shown = "";

          @Override
          public void solved(StrategyDescriptor strategy, Sample sample, double done) {
            share = done;
          }

          /** Asked many times a second, so the clock also runs during one long solve. */
          @Override
          public boolean isCancelled() {
            int filled = (int) (BAR * share);
            String line =
                String.format(
                    Locale.ROOT,
                    "%.36s [%s%s] %3.0f %%  %d s",
                    UserText.line(label),
                    "#".repeat(filled),
                    ".".repeat(BAR - filled),
                    100 * share,
                    TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start));
            if (!line.equals(shown)) {
              shown = line;
              err.append(ERASE_LINE).append(line).flush();
            }
            return false;
          }
        };
    try {
      return work.apply(monitor);
    } finally {
      err.append(ERASE_LINE).flush();
    }
  }

  private void say(String where, String kind, String message) {
    err.println(UserText.line(where + ": " + kind + ": " + message));
  }
}
