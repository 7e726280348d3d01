package org.stratawire.acceptance.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Runs whole processes in a scratch folder, and measures them with GNU time. */
final class Stopwatch {
  final Path folder;
  private final String product;

  /** One run: its wall time, its peak resident memory, and what it printed. */
  record Run(double seconds, long megabytes, String output) {
    /** Returns the first group of a pattern in the output. */
    String printed(String pattern) {
      Matcher found = Pattern.compile(pattern).matcher(output);
      if (!found.find()) {
        throw new IllegalStateException("The output lacks " + pattern + ": " + output);
      }
      return found.group(1);
    }

    /** Returns start-up as a share of the run, and each phase as a share of the time in solves. */
    String shares() {
      double[] phases =
          Stream.of("tables", "fill", "factorisation")
              .mapToDouble(phase -> Double.parseDouble(printed(phase + " ([\\d.]+)")))
              .toArray();
      double percent = 100 / Math.max(1e-9, Arrays.stream(phases).sum());
      return String.format(
          Locale.ROOT,
          "%.0f %% | %.0f / %.0f / %.0f %%",
          100 * Double.parseDouble(printed("start-up ([\\d.]+)")) / seconds,
          percent * phases[0],
          percent * phases[1],
          percent * phases[2]);
    }
  }

  Stopwatch(Path folder, String product) {
    this.folder = folder;
    this.product = product;
  }

  String write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
    return name;
  }

  /** Runs the product once. */
  Run ours(String... arguments) throws IOException, InterruptedException {
    return run(Stream.concat(Stream.of(product), Stream.of(arguments)).toArray(String[]::new));
  }

  /** Returns the median of three runs of the product. */
  Run median(String... arguments) throws IOException, InterruptedException {
    return middle(List.of(ours(arguments), ours(arguments), ours(arguments)));
  }

  static Run middle(List<Run> runs) {
    return runs.stream()
        .sorted(Comparator.comparingDouble(Run::seconds))
        .toList()
        .get(runs.size() / 2);
  }

  Run run(String... command) throws IOException, InterruptedException {
    List<String> line = new ArrayList<>(List.of("/usr/bin/time", "-o", "time.txt", "-f", "%e %M"));
    line.addAll(List.of(command));
    Process process =
        new ProcessBuilder(line).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(line + " failed: " + output);
    }
    String[] measured = Files.readString(folder.resolve("time.txt")).strip().split(" ");
    return new Run(Double.parseDouble(measured[0]), Long.parseLong(measured[1]) >> 10, output);
  }

  /** Returns the impedances in a folder of results, by frequency. */
  NavigableMap<Double, Complex> impedances(String results) throws IOException {
    NavigableMap<Double, Complex> found = new TreeMap<>();
    Files.readAllLines(folder.resolve(results + "/sweep/impedance.csv")).stream()
        .skip(1)
        .map(row -> row.split(","))
        .forEach(
            row ->
                found.put(
                    Double.parseDouble(row[0]),
                    new Complex(Double.parseDouble(row[2]), Double.parseDouble(row[3]))));
    return found;
  }
}
