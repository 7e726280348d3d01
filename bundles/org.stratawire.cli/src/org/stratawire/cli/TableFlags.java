package org.stratawire.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stratawire.exchange.table.TableOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how any table is read. */
final class TableFlags {
  @Option(
      names = "--sheet",
      paramLabel = "NAME|N",
      description = "The sheet of a workbook. Default: the first that fits.")
  String sheet = "";

  @Option(
      names = "--columns",
      paramLabel = "[N=]MEANING[:UNIT],...",
      description =
          "What a table's columns hold, as in spacing:ft,skip,resistance:ohm or 4=diameter:mm. Default: what their headings say.")
  List<String> columns = new ArrayList<>();

  @Mixin ProbeFlags probes = new ProbeFlags();

  boolean isGiven() {
    return !sheet.isEmpty() || !columns.isEmpty() || probes.isGiven();
  }

  TableOptions options(String unit) {
    return probes.addTo(TableOptions.of(sheet, unit, String.join(",", columns)));
  }

  /** Returns a reader's notes, and after them the flags that change what it assumed. */
  static List<String> withWayOut(List<String> notes) {
    return notes.stream()
            .anyMatch(note -> note.matches("(?s).*(assumed|taken as|others are not).*"))
        ? Stream.concat(
                notes.stream(),
                Stream.of(
                    "if that is wrong, use --columns, --unit, --sheet or, for a sounding, --array"))
            .toList()
        : notes;
  }
}
