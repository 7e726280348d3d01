package org.stratawire.acceptance.benchmark;

import java.io.IOException;
import java.util.Locale;

/**
 * Solves large sites in three ways, checks the answers, and prints the times as ratios to nec2c's.
 */
final class Sites {
  /** The references are coarse themselves: the largest farm's has one segment for a pile. */
  private static final double AGAINST_REFERENCE = 0.01;

  private static final String DIRECT =
      "<studies xsi:type='sw:FrequencyStudy' name='sweep' frequencies='0'/>";
  private static final String SAFETY =
      "<studies xsi:type='sw:SafetyStudy' name='safety' faultDuration='0.5'/>";

  private final Stopwatch watch;
  private final double unit;

  Sites(Stopwatch watch) throws IOException, InterruptedException {
    this.watch = watch;
    watch.write("deck", Workloads.dipoleDeck(101, "200 0 0 2 0.05"));
    unit = watch.run("nec2c", "-i", "deck", "-o", "listing").seconds();
  }

  /**
   * The resistances come from a separate program, with images in two layers and a resistor network.
   */
  void run() throws IOException, InterruptedException {
    System.out.printf(
        Locale.ROOT, "Ratios are over nec2c's %.1f s for the dipole with 200 frequencies.%n", unit);
    System.out.println(
        "| Case | Segments | 0 Hz | Ratio | 50 Hz | Ratio | Safety study at 0 Hz | Ratio | Over the solve | Answer |");
    System.out.println("|---|---|---|---|---|---|---|---|---|---|");
    measure("solar-1000", Workloads.farm(25, row -> 40), 0.254988);
    measure("solar-5000", Workloads.farm(70, row -> row < 30 ? 80 : 65), 0.100598);
    measure("yard-700m", Workloads.largeYard(), 0.276164);
    Stopwatch.Run large = measure("solar-20000", Workloads.farm(200, row -> 100), 0.0638695);
    Stopwatch.Run small = solve("solar-2000", Workloads.farm(50, row -> 40), DIRECT);
    System.out.printf(
        Locale.ROOT,
        "From solar-2000 to solar-20000: %.1f times the segments, %.1f times the time and %.1f times the memory.%n",
        segments(large) / segments(small),
        large.seconds() / small.seconds(),
        (double) large.megabytes() / small.megabytes());
  }

  private Stopwatch.Run measure(String name, String site, double ohms)
      throws IOException, InterruptedException {
    Stopwatch.Run direct = solve(name, site, DIRECT);
    double error =
        Math.abs(watch.impedances("results/" + name).firstEntry().getValue().getReal() / ohms - 1);
    Stopwatch.Run alternating = solve(name, site, DIRECT.replace("'0'", "'50'"));
    Stopwatch.Run safety = solve(name, site, SAFETY);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.0f | %s | %s | %s | %.1f | %s |%n",
        name,
        segments(direct),
        cells(direct),
        cells(alternating),
        cells(safety),
        safety.seconds() / direct.seconds(),
        Peers.checked(error, AGAINST_REFERENCE, "the reference"));
    return direct;
  }

  private Stopwatch.Run solve(String name, String site, String study)
      throws IOException, InterruptedException {
    return watch.ours("solve", watch.write(name + ".swcase", Workloads.withStudy(site, study)));
  }

  private String cells(Stopwatch.Run run) {
    return String.format(
        Locale.ROOT, "%.1f s, %d MB | %.1f", run.seconds(), run.megabytes(), run.seconds() / unit);
  }

  private static double segments(Stopwatch.Run run) {
    return Double.parseDouble(run.printed("(\\d+) segments"));
  }
}
