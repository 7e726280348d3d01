package org.stratawire.cli;

import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.stratawire.model.text.UserText;
import org.stratawire.solver.Timings;
import org.stratawire.study.RunMonitor;

/**
 * Where a command writes: results to one stream, and messages and progress to the other.
 *
 * @param out standard output
 * @param err standard error
 * @param terminal whether standard error is a terminal, which then shows progress
 * @param timings adds up the phases of all solves
 */
public record Console(PrintWriter out, PrintWriter err, boolean terminal, Timings timings) {
  private static final String ERASE_LINE = "\r\u001b[K";
  private static final int BAR = 24;

  /** Creates a console that has timed nothing yet. */
  public Console(PrintWriter out, PrintWriter err, boolean terminal) {
    this(out, err, terminal, new Timings());
  }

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

    long start = System.nanoTime();
    var monitor =
        new RunMonitor() {
          double share;
          String shown = "";

          @Override
          public Timings timings() {
            return timings;
          }

          @Override
          public void progressed(double done) {
            share = done;
          }

          @Override
          public void noted(String message) {
            err.append(terminal ? ERASE_LINE : "");
            note(label, message);
          }

          /** Asked many times a second, so the clock also runs during one long solve. */
          @Override
          public boolean isCancelled() {
            if (!terminal) {
              return false;
            }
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
      err.append(terminal ? ERASE_LINE : "").flush();
    }
  }

  /** Start-up is all that came before the command's own work. */
  void printTimings(long workNanoseconds) {
    double startUp = ManagementFactory.getRuntimeMXBean().getUptime() / 1e3 - workNanoseconds / 1e9;
    out.printf(
        Locale.ROOT,
        "Seconds: start-up %.2f; summed over the solves: tables %.2f, fill %.2f, factorisation %.2f%n",
        startUp,
        timings.seconds(Timings.Phase.TABLES),
        timings.seconds(Timings.Phase.FILL),
        timings.seconds(Timings.Phase.FACTORISATION));
  }

  private void say(String where, String kind, String message) {
    err.println(UserText.line(where + ": " + kind + ": " + message));
  }
}
