package org.stratawire.results.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.text.UserText;
import org.stratawire.results.ReportSection.Listing;
import org.stratawire.results.table.Summary;

/**
 * Fits a table to the page. It drops empty columns, shares the width among the rest, and continues
 * a table that is too wide below itself. Widths are counted in characters.
 */
final class TableLayout {
  /** So many digits of the tables' font fill a line of the page. */
  private static final int PAGE_WIDTH = 104;

  /** The gap between two columns. */
  private static final int GAP = 2;

  /** A longer word is broken if room is short. */
  private static final int LONGEST_WORD = 24;

  /** The same for a number with its unit, or a place. */
  private static final int LONGEST_NUMBER = 32;

  /** A cell of this length is less than a page tall, also in the narrowest column. */
  private static final int LONGEST_CELL = 400;

  static final int MOST_ROWS = 300;

  /** A table of up to so many lines stays on one page. */
  private static final int SHORT_TABLE = 16;

  private final Summary.Table table;
  private final String caption;
  private final List<List<String>> rows;

  TableLayout(Listing listing) {
    table = listing.table();
    int count = table.rows().size();
    caption =
        listing.caption()
            + (count <= MOST_ROWS
                ? ""
                : (listing.caption().isEmpty() ? "The" : ": the")
                    + " first "
                    + MOST_ROWS
                    + " rows of "
                    + count);
    rows =
        table.rows().stream()
            .limit(MOST_ROWS)
            .map(row -> row.stream().map(cell -> UserText.shortened(cell, LONGEST_CELL)).toList())
            .toList();
  }

  /**
   * Returns the template's values for each part of the table. Every part repeats the first column.
   */
  List<Map<String, Object>> parts() {
    List<Map<String, Object>> parts = new ArrayList<>();
    List<Integer> columns = new ArrayList<>(List.of(0));
    for (int column = 1; column < table.header().size(); column++) {
      if (cells(column).allMatch(String::isEmpty)) {
        continue;
      }
      if (columns.stream().mapToInt(this::least).sum() + least(column) > PAGE_WIDTH) {
        parts.add(part(columns, !parts.isEmpty()));
        columns = new ArrayList<>(List.of(0));
      }
      columns.add(column);
    }
    parts.add(part(columns, !parts.isEmpty()));
    return parts;
  }

  /**
   * Returns about how many lines it takes on paper. Each part has a caption, a header and a gap
   * besides its rows.
   */
  int lines() {
    return parts().stream().mapToInt(part -> 3 + (int) part.get("lines")).sum();
  }

  private Map<String, Object> part(List<Integer> columns, boolean continued) {
    double least = columns.stream().mapToInt(this::least).sum();
    double wanted = columns.stream().mapToInt(this::wanted).sum();
    double granted = wanted <= PAGE_WIDTH ? 1 : (PAGE_WIDTH - least) / (wanted - least);
    double[] widths =
        columns.stream().mapToDouble(k -> least(k) + granted * (wanted(k) - least(k))).toArray();
    double sum = Arrays.stream(widths).sum();
    List<Object> header = new ArrayList<>();
    for (int k = 0; k < widths.length; k++) {
      String text = table.header().get(columns.get(k));
      header.add(
          Map.of(
              "text",
              Summary.capitalised(text),
              "kind",
              kind(columns.get(k)),
              "width",
              NumberText.fixed(100 * widths[k] / sum, 1)));
    }
    double lines =
        rows.stream()
            .mapToDouble(
                row ->
                    IntStream.range(0, widths.length)
                        .mapToDouble(
                            k -> Math.ceil(row.get(columns.get(k)).length() / (widths[k] - GAP)))
                        .max()
                        .orElse(1))
            .sum();
    return Map.of(
        "caption",
        continued
            ? (caption.isEmpty() ? "Further columns" : caption + ", further columns")
            : caption,
        "lines",
        (int) lines,
        "short",
        lines <= SHORT_TABLE,
        "headed",
        isHeaded(),
        "header",
        header,
        "rows",
        rows.stream()
            .filter(
                row -> !continued || columns.stream().skip(1).anyMatch(k -> !row.get(k).isEmpty()))
            .map(
                row ->
                    Map.of(
                        "cells",
                        IntStream.range(0, widths.length)
                            .mapToObj(
                                k ->
                                    Map.of(
                                        "text",
                                        row.get(columns.get(k)),
                                        "kind",
                                        kind(columns.get(k))))
                            .toList()))
            .toList());
  }

  /** A table with no header is one of names and values in turn. */
  private String kind(int column) {
    if (!isHeaded() && column % 2 == 0) {
      return "key";
    }
    return column < table.textColumns() ? "word" : "number";
  }

  private boolean isHeaded() {
    return table.header().stream().anyMatch(text -> !text.isEmpty());
  }

  private Stream<String> cells(int column) {
    return rows.stream().map(row -> row.get(column));
  }

  /**
   * A number stays on one line with its unit. Words may go on several, and the bold ones of a
   * header are wider.
   */
  private int least(int column) {
    int heading =
        Stream.of(table.header().get(column).split(" "))
            .mapToInt(word -> word.length() + 1)
            .max()
            .orElse(0);
    int cell =
        (column < table.textColumns()
                ? cells(column).flatMap(text -> Stream.of(text.split(" ")))
                : cells(column))
            .mapToInt(String::length)
            .max()
            .orElse(0);
    return GAP
        + Math.max(
            1,
            Math.min(
                column < table.textColumns() ? LONGEST_WORD : LONGEST_NUMBER,
                Math.max(heading, cell)));
  }

  /** One very long cell must not squeeze the other columns. */
  private int wanted(int column) {
    int longest =
        Stream.concat(Stream.of(table.header().get(column)), cells(column))
            .mapToInt(String::length)
            .max()
            .orElse(0);
    return Math.max(
        least(column),
        GAP + Math.min(PAGE_WIDTH * 2 / table.header().size() + LONGEST_WORD, longest));
  }
}
