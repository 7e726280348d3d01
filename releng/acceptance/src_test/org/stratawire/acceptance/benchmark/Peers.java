package org.stratawire.acceptance.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Runs the product and nec2c in turn, checks the answers, and prints the ratios of their times. */
final class Peers {
  private static final Pattern FEED =
      Pattern.compile("\\(WATTS\\)\\s+\\d+\\s+\\d+(?:\\s+\\S+){4}\\s+(\\S+)\\s+(\\S+)");

  /** nec2c's own mesh error at the dipole's resonance is a few percent. */
  private static final double AGAINST_NEC = 0.05;

  private static final double AGAINST_FINE = 0.015;

  private final Stopwatch watch;
  private double unit;

  Peers(Stopwatch watch) {
    this.watch = watch;
  }

  void run(Path examples) throws IOException, InterruptedException {
    System.out.println(
        "| Case | Time | Over nec2c | Every frequency solved | Peak memory | Start-up | Tables / fill / factorisation | Answer |");
    System.out.println("|---|---|---|---|---|---|---|---|");
    unit =
        dipole(
            "dipole-sweep",
            101,
            "",
            "from='2e6' to='11.95e6' count='200' spacing='linear'",
            "200 0 0 2 0.05");
    dipole(
        "dipole-2001",
        2001,
        "<meshing maxSegmentLength='0.0102'/>",
        "frequencies='7.1e6'",
        "1 0 0 7.1 0");
    grid("grid-60m", Workloads.UNIFORM, Workloads.grid(6));
    grid("grid-120m", Workloads.UNIFORM, Workloads.grid(12));
    grid("grid-60m-layers", Workloads.LAYERED, Workloads.grid(6) + Workloads.rods());
    grid("grid-60m-sloping", Workloads.UNIFORM, Workloads.slopingGrid());
    List<String> paper = new ArrayList<>(List.of("compare", "--green", "image", "--timings"));
    try (Stream<Path> files = Files.list(examples.resolve("paper"))) {
      files
          .map(Path::toString)
          .filter(file -> file.endsWith(".swcase"))
          .sorted()
          .forEach(paper::add);
    }
    Stopwatch.Run study = watch.ours(paper.toArray(String[]::new));
    paper.add("--every-frequency");
    print("paper", study, unit, watch.ours(paper.toArray(String[]::new)), "");
    Stopwatch.Run validate = watch.median("validate", examples.resolve("rod.swcase").toString());
    System.out.printf(
        Locale.ROOT,
        "| validate | %.1f s | %.2f | | %d MB | | | |%n",
        validate.seconds(),
        validate.seconds() / unit,
        validate.megabytes());
  }

  /** Returns nec2c's time. */
  private double dipole(String name, int segments, String meshing, String frequencies, String card)
      throws IOException, InterruptedException {
    String file = watch.write(name + ".swcase", Workloads.dipole(segments, meshing, frequencies));
    watch.write("deck", Workloads.dipoleDeck(segments, card));
    List<Stopwatch.Run> theirs = new ArrayList<>();
    List<Stopwatch.Run> ours = new ArrayList<>();
    for (int round = 0; round < 3; round++) {
      theirs.add(watch.run("nec2c", "-i", "deck", "-o", "listing"));
      ours.add(watch.ours("solve", file, "--timings"));
    }
    Iterator<Complex> got = watch.impedances("results/" + name).values().iterator();
    double error =
        FEED.matcher(Files.readString(watch.folder.resolve("listing")))
            .results()
            .mapToDouble(
                row ->
                    miss(
                        got.next(),
                        new Complex(
                            Double.parseDouble(row.group(1)), Double.parseDouble(row.group(2)))))
            .max()
            .orElseThrow();
    double peer = Stopwatch.middle(theirs).seconds();
    print(
        name,
        Stopwatch.middle(ours),
        peer,
        watch.ours("solve", file, "--every-frequency"),
        checked(error, AGAINST_NEC, "nec2c"));
    return peer;
  }

  private void grid(String name, String layers, String conductors)
      throws IOException, InterruptedException {
    String file =
        watch.write(name + ".swcase", Workloads.earthed(layers, conductors, Workloads.GRID_SWEEP));
    Stopwatch.Run run = watch.median("solve", file, "--timings");
    NavigableMap<Double, Complex> got = watch.impedances("results/" + name);
    String some = "frequencies='" + got.ceilingKey(3e4) + " " + got.ceilingKey(1.2e6) + "'";
    watch.ours(
        "solve",
        watch.write("fine.swcase", Workloads.earthed(layers, conductors, some)),
        "--accuracy",
        "fine");
    double error =
        watch.impedances("results/fine").entrySet().stream()
            .mapToDouble(each -> miss(got.get(each.getKey()), each.getValue()))
            .max()
            .orElseThrow();
    print(
        name,
        run,
        unit,
        watch.ours("solve", file, "--every-frequency"),
        checked(error, AGAINST_FINE, "`fine`"));
  }

  private static double miss(Complex got, Complex wanted) {
    return got.divide(wanted).subtract(1).abs();
  }

  static String checked(double error, double allowed, String reference) {
    String answer = String.format(Locale.ROOT, "%.1f %% from %s", 100 * error, reference);
    if (!(error <= allowed)) {
      throw new IllegalStateException("A wrong answer: " + answer);
    }
    return answer;
  }

  private static void print(
      String name, Stopwatch.Run run, double peer, Stopwatch.Run every, String answer) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f s | %.2f | %.2f | %d MB | %s | %s |%n",
        name,
        run.seconds(),
        run.seconds() / peer,
        every.seconds() / peer,
        run.megabytes(),
        run.shares(),
        answer);
  }
}
