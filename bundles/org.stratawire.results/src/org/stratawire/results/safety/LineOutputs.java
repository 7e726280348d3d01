package org.stratawire.results.safety;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVPrinter;
import org.stratawire.model.text.UserText;
import org.stratawire.results.plot.Labelled;
import org.stratawire.results.plot.Plot;
import org.stratawire.results.plot.Plot.Axis;
import org.stratawire.results.plot.Plot.Curve;
import org.stratawire.results.table.Csv;
import org.stratawire.study.lines.LineProfile;
import org.stratawire.study.safety.SafetyResult;

/** The table and the plots of the currents and potentials along the lines of a safety study. */
final class LineOutputs {
  private static final Axis PLACE = new Axis("Distance from the site", "spans", false);

  private LineOutputs() {}

  /** Writes a row for each node: its potential, and the current in the span that follows it. */
  static void table(List<LineProfile> lines, OutputStream out) throws IOException {
    try (CSVPrinter table =
        Csv.open(
            out,
            "line",
            "node",
            "potential_real_v",
            "potential_imag_v",
            "current_real_a",
            "current_imag_a")) {
      for (LineProfile line : lines) {
        for (int node = 0; node < line.potentials().size(); node++) {
          table.print(UserText.cell(line.wire().name()));
          table.print(node);
          Csv.print(table, line.potentials().get(node));
          if (node < line.currents().size()) {
            Csv.print(table, line.currents().get(node));
            table.println();
          } else {
            table.printRecord("", "");
          }
        }
      }
    }
  }

  /** Returns the size of the current in each span, as a flight of steps. */
  static Plot currents(List<Labelled<SafetyResult>> runs) {
    return plot(
        runs,
        new Axis("Current in the line", "A", false),
        line -> 2 * line.currents().size(),
        k -> (k + 1) / 2,
        (line, k) -> line.currents().get(k / 2).abs());
  }

  /** Returns the size of the potential of the site, of each tower and of the remote station. */
  static Plot potentials(List<Labelled<SafetyResult>> runs) {
    return plot(
        runs,
        new Axis("Tower potential", "V", false),
        line -> line.potentials().size(),
        k -> k,
        (line, k) -> line.potentials().get(k).abs());
  }

  private static Plot plot(
      List<Labelled<SafetyResult>> runs,
      Axis quantity,
      ToIntFunction<LineProfile> points,
      IntToDoubleFunction place,
      ToDoubleBiFunction<LineProfile, Integer> value) {
    List<Curve> curves = new ArrayList<>();
    for (int run = 0; run < runs.size(); run++) {
      List<LineProfile> lines = runs.get(run).value().fault().lines();
      for (int index = 0; index < lines.size(); index++) {
        LineProfile line = lines.get(index);
        int count = points.applyAsInt(line);
        curves.add(
            new Curve(
                line.wire().name() + (runs.size() > 1 ? ", " + runs.get(run).label() : ""),
                IntStream.range(0, count).mapToDouble(place).toArray(),
                IntStream.range(0, count).mapToDouble(k -> value.applyAsDouble(line, k)).toArray(),
                index,
                runs.size() - 1 - run));
      }
    }
    return new Plot(PLACE, quantity, curves, List.of());
  }
}
