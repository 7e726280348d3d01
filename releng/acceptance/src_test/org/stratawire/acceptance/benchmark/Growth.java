package org.stratawire.acceptance.benchmark;

import java.io.IOException;
import java.util.Locale;
import java.util.stream.Stream;

/** Measures time and memory against the number of unknowns and of frequencies. */
final class Growth {
  private Growth() {}

  static void run(Stopwatch watch) throws IOException, InterruptedException {
    System.out.println(
        "| Case | Segments | Time | Peak memory | Start-up | Tables / fill / factorisation |");
    System.out.println("|---|---|---|---|---|---|");
    for (int meshes : new int[] {10, 20, 28, 35}) {
      measure(watch, meshes + "0 m grid at 50 Hz", meshes, "frequencies='50'");
    }
    measure(watch, "200 m grid at 1 MHz", 20, "frequencies='1e6'");
    for (int count : new int[] {10, 100, 1000}) {
      measure(
          watch,
          "60 m grid at " + count + " frequencies",
          6,
          "from='100' to='2.5e6' count='" + count + "'");
    }
    measure(
        watch,
        "The same, each solved",
        6,
        "from='100' to='2.5e6' count='1000'",
        "--every-frequency");
  }

  private static void measure(
      Stopwatch watch, String name, int meshes, String frequencies, String... flags)
      throws IOException, InterruptedException {
    String file =
        watch.write(
            "growth.swcase",
            Workloads.earthed(Workloads.UNIFORM, Workloads.grid(meshes), frequencies));
    Stopwatch.Run run =
        watch.ours(
            Stream.concat(Stream.of("solve", file, "--timings"), Stream.of(flags))
                .toArray(String[]::new));
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.1f s | %d MB | %s |%n",
        name,
        run.printed("(\\d+) segments"),
        run.seconds(),
        run.megabytes(),
        run.shares());
  }
}
