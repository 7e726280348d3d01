package org.stratawire.cli;

import java.io.PrintWriter;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stratawire.model.text.UserText;
import org.stratawire.results.table.Summary;
import org.stratawire.study.StudyResult;

/** The short tables that commands print. They are plain ASCII but for the user's own names. */
final class SummaryPrinter {
  static final int MOST_ROWS = 12;

  private static final Map<String, String> SPELLED =
      Map.of("Ω·m", "ohm m", "Ω", "ohm", "mm²", "mm2", "Λ", "Lambda", "K_φ", "K_phi");
  private static final Pattern NAME_OR_UNIT = Pattern.compile("(?<= )'[^']*'|Ω·m|Ω|mm²|Λ|K_φ");

  private SummaryPrinter() {}

  static void print(Summary summary, PrintWriter out) {
    summary.tables().forEach(table -> print(table, out));
    summary.remarks().forEach(remark -> out.println(plain(remark)));
  }

  static void print(Summary.Table table, PrintWriter out) {
    var text =
        new TextTable(
            table.textColumns(),
            table.header().stream().map(SummaryPrinter::plain).toArray(String[]::new));
    table
        .rows()
        .forEach(
            row ->
                text.add(
                    IntStream.range(0, row.size())
                        .mapToObj(k -> k < table.textColumns() ? row.get(k) : plain(row.get(k)))
                        .toArray(String[]::new)));
    text.print(out);
  }

  static void heading(String label, String what, StudyResult result, PrintWriter out) {
    out.println(
        UserText.line(
            label
                + ": "
                + what
                + ", "
                + result.computation().accuracy()
                + " accuracy"
                + result.method().entrySet().stream()
                    .map(each -> "; " + each.getKey() + " " + each.getValue())
                    .collect(Collectors.joining())));
  }

  /** Spells the units out. A name in quotes stays as it is. */
  private static String plain(String text) {
    return NAME_OR_UNIT
        .matcher(text)
        .replaceAll(found -> SPELLED.getOrDefault(found.group(), "$0"));
  }
}
