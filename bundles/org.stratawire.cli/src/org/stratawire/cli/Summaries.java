package org.stratawire.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.exchange.Part;
import org.stratawire.exchange.UserText;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.Excitation;
import org.stratawire.solver.Observation;
import org.stratawire.solver.Terminal;
import org.stratawire.study.Comparison;
import org.stratawire.study.Deviation;
import org.stratawire.study.Frequency;
import org.stratawire.study.Sample;
import org.stratawire.study.SweepResult;

/** The short tables that commands print. They are plain ASCII but for the user's own names. */
final class Summaries {
  private static final int MOST_ROWS = 12;

  private Summaries() {}

  static void print(String label, SweepResult result, PrintWriter out) {
    heading(label, result.strategy().id(), result, out);
    List<Excitation> sources = result.sweep().problem().excitations();
    int listed = Math.min(sources.size(), MOST_ROWS);
    int[] rows = spread(result.samples().size(), MOST_ROWS / listed);
    var table =
        new TextTable(
            1, "source", "frequency", "R (ohm)", "X (ohm)", "|Z| (ohm)", "phase (deg)", "|V| (V)");
    for (int row : rows) {
      Sample sample = result.samples().get(row);
      for (int k = 0; k < listed; k++) {
        Terminal terminal = sample.solution().terminals().get(k);
        Complex impedance = terminal.impedance().orElse(Complex.NaN);
        table.add(
            sources.get(k).name(),
            Frequency.format(sample.frequency()),
            number(impedance.getReal()),
            number(impedance.getImaginary()),
            terminal.impedance().isPresent() ? number(impedance.abs()) : "no current",
            fixed(Part.PHASE.of(impedance), 1),
            number(terminal.voltage().abs()));
      }
    }
    table.print(out);
    printProbes(result, out);
    if (rows.length < result.samples().size() || listed < sources.size()) {
      out.println("Some rows are left out here; the files have them all.");
    }
  }

  static void print(String label, Comparison comparison, PrintWriter out) {
    SweepResult reference = comparison.reference();
    heading(label, "errors in % against " + reference.strategy().id(), reference, out);
    List<List<Deviation>> errors =
        comparison.others().stream().map(other -> Deviation.between(other, reference)).toList();
    List<String> header = new ArrayList<>(List.of("frequency"));
    for (SweepResult other : comparison.others()) {
      header.addAll(List.of(other.strategy().id() + " rms", other.strategy().id() + " Z"));
    }
    var table = new TextTable(0, header.toArray(String[]::new));
    for (int row : spread(reference.samples().size(), MOST_ROWS + 1)) {
      List<String> cells =
          new ArrayList<>(List.of(Frequency.format(reference.samples().get(row).frequency())));
      for (List<Deviation> each : errors) {
        cells.add(fixed(each.get(row).rmsPercent().orElse(Double.NaN), 3));
        cells.add(fixed(each.get(row).impedancePercent().orElse(Double.NaN), 3));
      }
      table.add(cells.toArray(String[]::new));
    }
    table.print(out);
    for (int k = 0; k < errors.size(); k++) {
      Deviation worst =
          Collections.max(
              errors.get(k), Comparator.comparingDouble(each -> each.rmsPercent().orElse(-1)));
      if (worst.rmsPercent().isPresent()) {
        out.printf(
            "Largest rms error of %s: %s %% at %s%n",
            comparison.others().get(k).strategy().id(),
            Literals.format(worst.rmsPercent().getAsDouble(), 3),
            Frequency.format(worst.frequency()));
      }
    }
  }

  /** Probes are printed if all their values fit. */
  private static void printProbes(SweepResult result, PrintWriter out) {
    List<Observation> probes = result.sweep().problem().observations();
    if (probes.isEmpty() || probes.size() * result.samples().size() > MOST_ROWS) {
      return;
    }
    var table = new TextTable(1, "probe", "frequency", "magnitude", "phase (deg)");
    for (Sample sample : result.samples()) {
      for (int k = 0; k < probes.size(); k++) {
        Complex value = sample.solution().observations().get(k);
        String unit = probes.get(k) instanceof Observation.Current ? " A" : " V";
        table.add(
            probes.get(k).name(),
            Frequency.format(sample.frequency()),
            number(value.abs()) + unit,
            fixed(Part.PHASE.of(value), 1));
      }
    }
    table.print(out);
  }

  private static void heading(String label, String what, SweepResult result, PrintWriter out) {
    IntSummaryStatistics segments = result.segmentCounts();
    String mesh =
        segments.getMin() == segments.getMax()
            ? "" + segments.getMin()
            : segments.getMin() + " to " + segments.getMax();
    out.println(
        UserText.line(
            label
                + ": "
                + what
                + ", "
                + result.sweep().accuracy()
                + " accuracy, "
                + mesh
                + " segments"
                + (result.interpolatedCount() == 0
                    ? ""
                    : ", "
                        + result.interpolatedCount()
                        + " of "
                        + result.samples().size()
                        + " frequencies interpolated")));
  }

  /** Returns at most some indices below a count, evenly spread and with both ends. */
  private static int[] spread(int count, int most) {
    int taken = Math.min(count, most);
    return IntStream.range(0, taken)
        .map(k -> (int) Math.round(k * (count - 1.0) / Math.max(1, taken - 1)))
        .toArray();
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "-" : Literals.format(value, 5);
  }

  private static String fixed(double value, int decimals) {
    return Double.isNaN(value)
        ? "-"
        : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }
}
