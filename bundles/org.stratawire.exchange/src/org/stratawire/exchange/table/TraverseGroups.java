package org.stratawire.exchange.table;

import static org.stratawire.exchange.table.SoundingHeadings.AB;
import static org.stratawire.exchange.table.SoundingHeadings.DEPTH;
import static org.stratawire.exchange.table.SoundingHeadings.HALF_MN;
import static org.stratawire.exchange.table.SoundingHeadings.MN;
import static org.stratawire.exchange.table.SoundingHeadings.NAME;
import static org.stratawire.exchange.table.SoundingHeadings.OUTER;
import static org.stratawire.exchange.table.SoundingHeadings.READINGS;
import static org.stratawire.exchange.table.SoundingHeadings.RESISTANCE;
import static org.stratawire.exchange.table.SoundingHeadings.RESISTIVITY;
import static org.stratawire.exchange.table.SoundingHeadings.VOLTAGE;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.stratawire.solver.InputException;

/** Finds which columns of a block, and which of its named rows, belong to each traverse. */
final class TraverseGroups {
  private static final int MOST_TRAVERSES = 200;

  private TraverseGroups() {}

  /** Returns the traverses of one block, from left to right. */
  static List<Traverse> read(TableColumns columns) {
    List<Traverse> found = new ArrayList<>();
    for (List<Integer> group : groups(columns)) {
      new TraverseColumns(columns, group)
          .read()
          .forEach(each -> found.addAll(byName(columns, each)));
    }
    return found;
  }

  static void checkCount(int traverses) {
    if (traverses > MOST_TRAVERSES) {
      throw new InputException("there are more traverses than the limit of " + MOST_TRAVERSES);
    }
  }

  /** A spacing that follows readings starts a new group of columns. */
  private static List<List<Integer>> groups(TableColumns columns) {
    List<List<Integer>> groups = new ArrayList<>();
    List<Integer> group = new ArrayList<>();
    groups.add(group);
    checkCount(columns.all(RESISTANCE).size());
    checkCount(columns.all(RESISTIVITY).size());
    checkCount(columns.all(VOLTAGE).size());
    List<List<Integer>> marked = markedGroups(columns);
    if (!marked.isEmpty()) {
      return marked;
    }
    for (int k :
        columns.where(each -> !columns.isSpare(each) && !columns.meaning(each).equals(NAME))) {
      List<String> kin =
          Stream.of(OUTER, List.of(HALF_MN, MN), List.of(DEPTH))
              .filter(each -> each.contains(columns.meaning(k)))
              .findFirst()
              .orElse(List.of());
      int rival =
          group.stream().filter(each -> kin.contains(columns.meaning(each))).findFirst().orElse(-1);
      if (rival >= 0
          && kin == OUTER
          && group.stream()
              .anyMatch(each -> each > rival && READINGS.contains(columns.meaning(each)))
          && columns.where(each -> each > k && READINGS.contains(columns.meaning(each))).size()
              > 0) {
        group = new ArrayList<>();
        groups.add(group);
      } else if (rival >= 0) {
        checkRepeat(columns, rival, k);
        continue;
      }
      group.add(k);
    }
    return groups;
  }

  /**
   * Returns the groups that merged headings or empty columns mark off, if each has its own spacing
   * and readings. Their columns may then be in any order.
   */
  private static List<List<Integer>> markedGroups(TableColumns columns) {
    List<List<Integer>> groups = new ArrayList<>();
    for (int k = 0; k < columns.count(); k++) {
      if (k == 0
          || columns.isEmpty(k - 1)
          || !columns.heading(k).group().equals(columns.heading(k - 1).group())) {
        groups.add(new ArrayList<>());
      }
      if (!columns.isSpare(k) && !columns.meaning(k).equals(NAME)) {
        groups.get(groups.size() - 1).add(k);
      }
    }
    groups.removeIf(List::isEmpty);
    for (List<Integer> group : groups) {
      List<String> meanings = group.stream().map(columns::meaning).toList();
      if (meanings.stream().filter(OUTER::contains).count() != 1
          || meanings.stream().filter(List.of(HALF_MN, MN)::contains).count() > 1
          || meanings.stream().filter(DEPTH::equals).count() > 1
          || meanings.stream().noneMatch(READINGS::contains)) {
        return List.of();
      }
    }
    return groups;
  }

  /** A sheet may give one length twice: in feet and in metres, or whole and halved. */
  private static void checkRepeat(TableColumns columns, int first, int second) {
    ToDoubleBiFunction<TableRow, Integer> half =
        (row, k) ->
            columns.number(row, k) * (List.of(AB, MN).contains(columns.meaning(k)) ? 0.5 : 1);
    if (!columns.rows().stream()
        .filter(row -> columns.bare(row, first) > 0 && columns.bare(row, second) > 0)
        .allMatch(
            row ->
                Math.abs(half.applyAsDouble(row, first) / half.applyAsDouble(row, second) - 1)
                    < 0.05)) {
      throw new InputException(
          "both "
              + columns.label(first)
              + " and "
              + columns.label(second)
              + " could be the "
              + columns.meaning(first)
              + ". "
              + TableReader.NAME_COLUMNS);
    }
    columns.notes().addColumn("not used, as it repeats another", columns.label(second));
  }

  /**
   * A name may stand only in the first row of its traverse. One that changes in each row names
   * none.
   */
  private static List<Traverse> byName(TableColumns columns, Traverse traverse) {
    Map<TableRow, String> names = new IdentityHashMap<>();
    for (int k : columns.all(NAME)) {
      long different =
          columns.rows().stream()
              .map(row -> row.cell(k))
              .filter(cell -> !cell.isEmpty())
              .distinct()
              .count();
      if (different == columns.rows().size() && !columns.isChosen(k)) {
        columns.notes().addColumn("not used", columns.label(k));
        continue;
      }
      String name = "";
      for (TableRow row : columns.rows()) {
        name =
            row.cell(k).isEmpty()
                ? name
                : CellNumbers.isNumber(row.cell(k))
                    ? columns.heading(k).text() + " " + row.cell(k)
                    : row.cell(k);
        names.merge(row, name, (one, other) -> one + " " + other);
      }
    }
    Map<String, List<Traverse.Reading>> named = new LinkedHashMap<>();
    traverse
        .readings()
        .forEach(
            each ->
                named
                    .computeIfAbsent(names.getOrDefault(each.row(), ""), key -> new ArrayList<>())
                    .add(each));
    checkCount(named.size());
    return named.entrySet().stream()
        .map(
            each -> traverse.with((each.getKey() + " " + traverse.name()).strip(), each.getValue()))
        .toList();
  }
}
