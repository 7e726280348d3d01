package org.stratawire.results.variants;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVPrinter;
import org.stratawire.model.text.UserText;
import org.stratawire.results.table.Csv;
import org.stratawire.study.variants.DrawStatistics;
import org.stratawire.study.variants.Measure;
import org.stratawire.study.variants.Outcome;
import org.stratawire.study.variants.Tally;
import org.stratawire.study.variants.VariantResults;
import org.stratawire.study.variants.VariantRow;

/** Writes the CSV files of a parameter study. Their columns are a contract: add only at the end. */
final class VariantTables {
  private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
  private static final Pattern NUMBERS = Pattern.compile(NUMBER + "(?:[; ]+" + NUMBER + ")*+");

  private final VariantResults results;
  private final Tally tally;
  private final List<String> columns;
  private final List<String> estimated;

  VariantTables(VariantResults results) {
    this.results = results;
    tally = results.tally();
    columns = List.copyOf(tally.columns().keySet());
    estimated = columns.stream().filter(each -> tally.columns().get(each).estimated()).toList();
  }

  /** Writes a row for each variant. */
  void variants(OutputStream out) throws IOException {
    try (CSVPrinter table = open(out, List.of(), List.of("reason", "warnings"))) {
      for (Iterator<VariantRow> rows = results.rows().iterator(); rows.hasNext(); ) {
        VariantRow row = rows.next();
        Outcome outcome = row.outcome();
        printInputs(table, row);
        printResults(table, row, Measure::value, Measure::uncertainty);
        // A comparison has a reason in a solved row if one of its strategies has no result.
        table.printRecord(
            UserText.cell(outcome.isSolved() && tally.isJudged() ? "" : outcome.remark()),
            UserText.cell(String.join("; ", outcome.warnings())));
      }
    }
  }

  /** Writes a row for each frequency of each solved variant. */
  void sweeps(OutputStream out) throws IOException {
    try (CSVPrinter table = open(out, List.of("frequency_hz"), List.of())) {
      for (Iterator<VariantRow> rows = results.rows().iterator(); rows.hasNext(); ) {
        VariantRow row = rows.next();
        for (int k = 0; k < row.frequencies().length; k++) {
          int at = k;
          printInputs(table, row);
          table.print(Csv.number(row.frequencies()[k]));
          printResults(table, row, each -> each.values()[at], each -> each.uncertainties()[at]);
          table.println();
        }
      }
    }
  }

  /** Writes what holds for the study as a whole. */
  void summary(OutputStream out) throws IOException {
    try (CSVPrinter table = Csv.open(out, "quantity", "value", "unit")) {
      table.printRecord("variants", tally.variants(), "");
      table.printRecord("unsolved", tally.unsolved(), "");
      table.printRecord(
          "governing_variant", tally.governing().map(row -> "" + (row.index() + 1)).orElse(""), "");
      if (tally.isJudged()) {
        table.printRecord(
            Measure.MARGIN,
            tally
                .governing()
                .map(row -> Csv.number(row.outcome().value(Measure.MARGIN)))
                .orElse(""),
            "%");
        table.printRecord(Measure.VERDICT, tally.verdict(), "");
      }
      for (DrawStatistics.Chance chance :
          results.statistics().flatMap(DrawStatistics::chance).stream().toList()) {
        table.printRecord("chance_of_failing", Csv.number(100 * chance.estimate()), "%");
        table.printRecord("chance_of_failing_low", Csv.number(100 * chance.low(), 6), "%");
        table.printRecord("chance_of_failing_high", Csv.number(100 * chance.high(), 6), "%");
      }
    }
  }

  /** Writes how much each random input matters. */
  void influence(OutputStream out) throws IOException {
    try (CSVPrinter table = Csv.open(out, "path", "quantity", "rank_correlation")) {
      for (DrawStatistics.Influence each : results.statistics().orElseThrow().influences()) {
        table.printRecord(
            UserText.cell(each.input().heading()),
            UserText.cell(tally.plotted().get(0)),
            Csv.number(each.correlation(), 6));
      }
    }
  }

  private CSVPrinter open(OutputStream out, List<String> first, List<String> last)
      throws IOException {
    List<String> header = new ArrayList<>();
    results.variants().inputs().forEach(each -> header.add(each.heading()));
    header.addAll(first);
    header.addAll(columns);
    header.add("variant");
    estimated.forEach(each -> header.add(each + "_" + Csv.UNCERTAINTY));
    header.addAll(last);
    return Csv.open(out, header.stream().map(UserText::cell).toArray(String[]::new));
  }

  /** A negative number or a point is no formula, so it gets no apostrophe. */
  private static void printInputs(CSVPrinter table, VariantRow row) throws IOException {
    for (String value : row.inputs()) {
      table.print(NUMBERS.matcher(value).matches() ? value : UserText.cell(value));
    }
  }

  private void printResults(
      CSVPrinter table,
      VariantRow row,
      ToDoubleFunction<Measure> value,
      ToDoubleFunction<Measure> uncertainty)
      throws IOException {
    Map<String, Measure> own = new HashMap<>();
    row.outcome().measures().forEach(each -> own.put(each.column(), each));
    for (String column : columns) {
      table.print(own.containsKey(column) ? Csv.number(value.applyAsDouble(own.get(column))) : "");
    }
    table.print(row.index() + 1);
    for (String column : estimated) {
      table.print(
          own.containsKey(column)
              ? Csv.uncertainty(uncertainty.applyAsDouble(own.get(column)))
              : "");
    }
  }
}
