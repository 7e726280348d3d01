package org.stratawire.exchange.table;

import static org.stratawire.exchange.table.SoundingHeadings.AB;
import static org.stratawire.exchange.table.SoundingHeadings.CURRENT;
import static org.stratawire.exchange.table.SoundingHeadings.DEPTH;
import static org.stratawire.exchange.table.SoundingHeadings.FACTOR;
import static org.stratawire.exchange.table.SoundingHeadings.HALF_AB;
import static org.stratawire.exchange.table.SoundingHeadings.HALF_MN;
import static org.stratawire.exchange.table.SoundingHeadings.MN;
import static org.stratawire.exchange.table.SoundingHeadings.NAME;
import static org.stratawire.exchange.table.SoundingHeadings.OUTER;
import static org.stratawire.exchange.table.SoundingHeadings.POSITIONS;
import static org.stratawire.exchange.table.SoundingHeadings.READINGS;
import static org.stratawire.exchange.table.SoundingHeadings.RESISTANCE;
import static org.stratawire.exchange.table.SoundingHeadings.RESISTIVITY;
import static org.stratawire.exchange.table.SoundingHeadings.SPACING;
import static org.stratawire.exchange.table.SoundingHeadings.VOLTAGE;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.model.ProbeArray;
import org.stratawire.model.text.UserText;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.InputException;

/** Reads the soundings of a table: side by side, one below the other, or named in a column. */
public final class SoundingReader extends TableReader {
  private static final int MOST_ROWS = 5000;
  private static final int MOST_CELLS = 100_000;

  @Override
  public String noun() {
    return "soundings";
  }

  @Override
  public Map<String, String> meanings() {
    Map<String, String> all = new LinkedHashMap<>();
    all.put(SPACING, Units.LENGTH);
    all.put(RESISTIVITY, Units.RESISTIVITY);
    all.put(RESISTANCE, Units.RESISTANCE);
    Stream.of(HALF_AB, AB, HALF_MN, MN, DEPTH).forEach(each -> all.put(each, Units.LENGTH));
    all.put(VOLTAGE, Units.VOLTAGE);
    all.put(CURRENT, Units.CURRENT);
    POSITIONS.forEach(each -> all.put(each, Units.LENGTH));
    all.put(FACTOR, Units.LENGTH);
    all.put(NAME, "");
    return all;
  }

  @Override
  String meaningOf(ColumnHeading heading) {
    return SoundingHeadings.meaningOf(heading);
  }

  @Override
  void complete(TableColumns columns) {
    checkSize(columns.sheet());
    SoundingHeadings.complete(columns);
  }

  @Override
  boolean displaces(String chosen, String guessed) {
    return chosen.equals(guessed)
        || Stream.of(OUTER, READINGS, List.of(HALF_MN, MN))
            .anyMatch(kin -> kin.contains(chosen) && kin.contains(guessed));
  }

  /** Turns a table whose headings stand at the left of its rows. */
  @Override
  List<TableRow> arrange(List<TableRow> rows, TableNotes notes) {
    List<TableRow> wide = rows.stream().filter(row -> row.numbers() > 2).toList();
    if (wide.size() < 2
        || wide.size() > 40
        || !OUTER.contains(meaningOf(ColumnHeading.of(wide.get(0).first())))
        || wide.stream().anyMatch(row -> CellNumbers.isNumber(row.first()))) {
      return rows;
    }
    notes.add(
        "the headings stand at the left, so each column is read as a row. Messages count the rows so");
    List<TableRow> turned =
        new ArrayList<>(rows.stream().filter(row -> row.numbers() <= 2).toList());
    long start = wide.get(0).number();
    for (int column :
        IntStream.range(0, wide.stream().mapToInt(row -> row.cells().size()).max().orElseThrow())
            .toArray()) {
      TableRow.of(start + column, wide.stream().map(row -> row.cell(column)).toList())
          .ifPresent(turned::add);
    }
    return turned;
  }

  private static void checkSize(TableSheet sheet) {
    if (sheet.rowCount() > MOST_ROWS) {
      throw new InputException(
          "there are " + sheet.rowCount() + " rows of readings, and the limit is " + MOST_ROWS);
    } else if (sheet.blocks().stream()
            .mapToLong(block -> (long) block.rows().size() * block.width())
            .sum()
        > MOST_CELLS) {
      throw new InputException("the readings have more cells than the limit of " + MOST_CELLS);
    }
  }

  @Override
  TableContent read(TableSheet sheet, TableOptions options) {
    List<Traverse> all = new ArrayList<>();
    List<Traverse> above = List.of();
    for (TableBlock block : sheet.blocks()) {
      var columns = new TableColumns(this, sheet, block, options);
      columns.checkRest();
      checkMultipliers(columns);
      List<Traverse> found = TraverseGroups.read(columns);
      String caption = sheet.blocks().size() > 1 ? caption(block) : "";
      List<Traverse> before = above;
      if (caption.isEmpty()
          && found.size() == before.size()
          && IntStream.range(0, found.size())
              .allMatch(k -> before.get(k).isContinuedBy(found.get(k)))) {
        all.subList(all.size() - before.size(), all.size()).clear();
        above =
            IntStream.range(0, found.size())
                .mapToObj(
                    k ->
                        before
                            .get(k)
                            .with(
                                before.get(k).name(),
                                Stream.concat(
                                        before.get(k).readings().stream(),
                                        found.get(k).readings().stream())
                                    .toList()))
                .toList();
      } else {
        String title =
            caption.isEmpty() && sheet.blocks().size() > 1 && block.titles().size() == 1
                ? block.titles().get(0).text()
                : caption;
        above =
            found.stream()
                .map(each -> each.with((title + " " + each.name()).strip(), each.readings()))
                .toList();
      }
      all.addAll(above);
      TraverseGroups.checkCount(all.size());
    }
    List<Traverse> runs = all.stream().flatMap(each -> each.runs().stream()).toList();
    TraverseGroups.checkCount(runs.size());
    if (runs.isEmpty()) {
      throw new InputException("no row has a reading");
    } else if (runs.size() > all.size()) {
      sheet.notes().add("where the spacings start again, a new traverse is taken to begin");
    }
    return content(runs, sheet.notes());
  }

  private static TableContent content(List<Traverse> traverses, TableNotes notes) {
    List<EObject> soundings = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Traverse each : traverses) {
      String stem =
          each.name().isEmpty()
              ? "sounding"
              : UserText.storable(
                  each.name().substring(0, Math.min(each.name().length(), 60)).strip());
      String name =
          each.name().isEmpty() && traverses.size() > 1
              ? stem + " " + (soundings.size() + 1)
              : stem;
      for (int k = 2; !taken.add(name.toLowerCase(Locale.ROOT)); k++) {
        name = stem + " " + k;
      }
      soundings.add(each.toSounding(name));
    }
    DoubleSummaryStatistics spacings =
        traverses.stream()
            .flatMap(each -> each.readings().stream())
            .mapToDouble(each -> each.probes().spacing())
            .summaryStatistics();
    String arrays =
        traverses.stream()
            .map(each -> each.array() == ProbeArray.WENNER ? "Wenner" : "Schlumberger")
            .distinct()
            .collect(Collectors.joining(" and "));
    return new TableContent(
        soundings,
        traverses.size()
            + " "
            + arrays
            + (traverses.size() == 1 ? " sounding" : " soundings")
            + " with "
            + spacings.getCount()
            + " readings, at spacings from "
            + Literals.format(spacings.getMin(), 4)
            + " to "
            + Literals.format(spacings.getMax(), 4)
            + " m",
        notes.list());
  }

  private static String caption(TableBlock block) {
    return block.titles().stream()
        .filter(
            row ->
                Words.has(Words.plain(row.first()), "^(# )?(" + Words.TRAVERSE + "|ves|sev|test)"))
        .map(TableRow::text)
        .reduce((first, last) -> last)
        .orElse("");
  }

  /**
   * The dial of an analogue tester is read with a multiplier, which the sheet may or may not have
   * applied.
   */
  private static void checkMultipliers(TableColumns columns) {
    for (int k : columns.where(each -> columns.isSpare(each) && !columns.isChosen(each))) {
      boolean scales =
          Words.has(columns.heading(k).name(), "^mult|multipl|scale|множител|倍率")
              && columns.rows().stream()
                  .anyMatch(
                      row -> Words.is(row.cell(k), "[xX×]? ?(10+|0?[.,]0*1|10*[kK])([.,]0+)?"));
      // A dial reading that is left aside shows that the resistance is the product.
      boolean applied =
          k > 0
              && columns.isSpare(k - 1)
              && columns.hasNumbers(k - 1)
              && !columns.countsRows(k - 1);
      boolean checked = columns.all(RESISTANCE).size() == 1 && columns.all(RESISTIVITY).size() == 1;
      if (scales && !applied && !checked) {
        throw new InputException(
            "the readings may still need the multiplier in "
                + columns.label(k)
                + ". If so, add a column with the products. Then skip the multiplier and the dial's readings with --columns");
      }
    }
  }

  static double positive(TableColumns columns, TableRow row, int column) {
    double value = columns.number(row, column);
    if (!(value > 0 && Double.isFinite(value))) {
      throw row.fault(
          columns.label(column)
              + " cannot be "
              + Literals.quote(row.cell(column))
              + ". Give a value above 0, or remove the row");
    }
    return value;
  }
}
