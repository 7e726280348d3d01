package org.stratawire.exchange.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.stratawire.model.validation.CaseValidator;

/** Tells which column of a sounding is what. */
final class SoundingHeadings {
  static final String SPACING = "spacing";
  static final String HALF_AB = "ab/2";
  static final String AB = "ab";
  static final String HALF_MN = "mn/2";
  static final String MN = "mn";
  static final String RESISTIVITY = "resistivity";
  static final String RESISTANCE = "resistance";
  static final String VOLTAGE = "voltage";
  static final String CURRENT = "current";
  static final String DEPTH = "probe-depth";
  static final String FACTOR = "factor";
  static final String NAME = "name";
  static final List<String> POSITIONS =
      List.of("position-a", "position-b", "position-m", "position-n");

  /** The meanings that give the distance of the outer probes. */
  static final List<String> OUTER = List.of(SPACING, HALF_AB, AB);

  /** The meanings that give what was measured. */
  static final List<String> READINGS = List.of(RESISTANCE, RESISTIVITY, VOLTAGE);

  /** A reading of which the heading does not tell the kind. */
  static final String READING = "reading";

  /** The name of a traverse, such as SE1, Line A or N-S. */
  private static final String TRAVERSE_NAME =
      "\\p{L}{1,12}[#/]?\\d{1,4}[a-z]?|("
          + Words.TRAVERSE
          + "|test|ves|sev).*|[nsewo]{1,2}/?[nsewo]{1,2}|(north|south|east|west|nord|ost|sud|norte|este).*";

  /**
   * In uniform soil a resistance falls as 1/K, where K is the geometric factor, and a resistivity
   * does not fall. Readings that fall faster than halfway between could well be resistances.
   */
  private static final double STEEPEST_RESISTIVITY = -0.5;

  private SoundingHeadings() {}

  static String meaningOf(ColumnHeading heading) {
    String name = heading.name().replace("ав", "ab").replace("мn", "mn");
    String unit = Units.base(heading.unit());
    if (Words.has(
        name,
        "^dev|stdd?ev|deviat|desvi|^err|error|erreur|fehler|misfit|contact|kontakt|%|^r[hs]$|^r[cp][12]?$|^sp$|selfpot|batter|freq")) {
      return ColumnChoice.SKIP;
    } else if (Words.is(
        name, "k|kfa[ck]tor|.*(geometri|konfigurations).*|fa[ck]?tor(k)?|constante?k?")) {
      return FACTOR;
    } else if (unit.equals(Units.RESISTIVITY)
        || Words.is(
                name,
                "([ρ?p]|rho|ro|app?res)(a|app?|s|k|к|e)?\\d{0,2}(=.*|2(π|pi)ar)?|(app|apparent)?(rho|ρ).*|appres.*")
            && !name.matches("p\\d")
        || Words.has(name, Words.RESISTIVITY)) {
      return RESISTIVITY;
    } else if (unit.equals(Units.RESISTANCE)
        || Words.is(name, "r\\d{0,2}|re|r?=?[δd]?[uv]/i")
        || Words.has(name, Words.RESISTANCE)) {
      return RESISTANCE;
    } else if (Words.is(name, "(res|ra|resist)\\d?")) {
      return READING;
    } else if (unit.equals(Units.VOLTAGE)
        || !unit.equals(Units.LENGTH)
            && Words.is(name, "([δ∆d]|delta)?[uv](p|mn)?|(" + Words.VOLTAGE + ")\\p{L}{0,3}")) {
      return VOLTAGE;
    } else if (unit.equals(Units.CURRENT)
        || !unit.equals(Units.LENGTH)
            && Words.is(name, "i(n|ab)?|(" + Words.CURRENT + ")\\p{L}{0,3}")) {
      return CURRENT;
    }
    return lengthOrName(name, unit);
  }

  private static String lengthOrName(String name, String unit) {
    String lead = "(.*(" + Words.SPACING + "|half|" + Words.PROBE + ").*|[alsb]=?)?";
    if (Words.is(name, lead + "((ab|c1c2)/?2|(1/2|1⁄2|half)ab)|l/2|oa|ao")) {
      return HALF_AB;
    } else if (Words.is(name, lead + "((mn|p1p2)/?2|(1/2|1⁄2|half)mn)|innerspacings?|om|mo")) {
      return HALF_MN;
    } else if (Words.has(name, "^(half|halbe|demi|semi|полу)") && Words.has(name, Words.SPACING)) {
      return Words.has(name, Words.VOLTAGE + "|inner|mn") ? HALF_MN : HALF_AB;
    } else if (Words.is(name, "ab/3")) {
      return SPACING;
    } else if (Words.is(name, lead + "(ab|c1c2)")) {
      return AB;
    } else if (Words.is(name, lead + "(mn|p1p2)")) {
      return MN;
    } else if (Words.has(name, Words.DEPTH) || name.equals("b")) {
      return Words.has(name, "invest|explor|effect|penetration$|approx|median|pseudo|erkund")
              && !Words.has(name, Words.PROBE)
          ? ColumnChoice.SKIP
          : DEPTH;
    } else if (Words.is(name, "a|l|s|d") || Words.has(name, Words.SPACING)) {
      // The spacing of one pair of probes may be the whole or the half.
      return Words.has(name, Words.CURRENT + "|" + Words.VOLTAGE + "|inner|outer") ? "" : SPACING;
    }
    return unit.isEmpty()
            && Words.is(name, "(test)?(" + Words.TRAVERSE + ")\\p{L}{0,8}#?|(ves|sev)(no|id)?|name")
        ? NAME
        : "";
  }

  /** Fills in the meanings that follow from the other columns or from the numbers. */
  static void complete(TableColumns columns) {
    for (int k : columns.where(each -> columns.meaning(each).equals(READING))) {
      columns.set(k, "");
    }
    findPositions(columns);
    List<Integer> spacings = columns.all(SPACING);
    if (spacings.size() == 2
        && columns.heading(spacings.get(0)).text().matches("L\\b.*")
        && columns.heading(spacings.get(1)).text().matches("l\\b.*")) {
      columns.assume(spacings.get(0), HALF_AB);
      columns.assume(spacings.get(1), HALF_MN);
    }
    if (!columns.all(HALF_AB).isEmpty() && columns.all(HALF_MN, MN).isEmpty()) {
      columns
          .where(k -> Words.is(columns.heading(k).name(), "[ab]/2"))
          .forEach(k -> columns.assume(k, HALF_MN));
    }
    if (!columns.all(HALF_AB, AB).isEmpty()
        && columns.all(SPACING).size() == 1
        && columns.all(HALF_MN, MN).size() == 1) {
      columns.set(columns.all(SPACING).get(0), ColumnChoice.SKIP);
    }
    List<Integer> numeric =
        columns.where(k -> columns.hasNumbers(k) && columns.meaning(k).isEmpty());
    if (!columns.hasHeader()
        && numeric.size() + columns.all(RESISTANCE, RESISTIVITY).size() == 2
        && !numeric.isEmpty()
        && columns.all(SPACING, HALF_AB, AB).isEmpty()) {
      columns.assume(numeric.get(0), SPACING);
    }
    if (columns.all(RESISTANCE, RESISTIVITY, VOLTAGE).isEmpty()) {
      // "Line A" heads readings, and not the names of traverses.
      columns.all(NAME).stream()
          .filter(
              k ->
                  columns.hasNumbers(k)
                      && columns.all(SPACING, HALF_AB, AB).stream()
                          .anyMatch(spacing -> spacing < k))
          .forEach(k -> columns.set(k, ""));
    }
    findReadings(columns);
    // An average or a fitted curve is no further traverse.
    for (String kind : List.of(RESISTIVITY, RESISTANCE)) {
      List<Integer> derived =
          columns.where(
              k ->
                  columns.meaning(k).equals(kind)
                      && Words.has(
                          Words.plain(columns.heading(k).text() + " " + columns.heading(k).group()),
                          "\\b(" + Words.AVERAGE + "|calc|model|fit|theor|comput|berechn)"));
      if (derived.size() < columns.all(kind).size()) {
        derived.forEach(k -> columns.set(k, ColumnChoice.SKIP));
      }
    }
  }

  private static void findPositions(TableColumns columns) {
    List<Integer> found = new ArrayList<>();
    for (String probe : List.of("a|c1|h1|spa1", "b|c2|h2|spa2", "m|p1|spa3", "n|p2|spa4")) {
      List<Integer> named =
          columns.where(
              k ->
                  Words.is(
                      columns.heading(k).name(),
                      "(x|pos(ition)?|"
                          + Words.PROBE
                          + "|electrode)?("
                          + probe
                          + ")(x|pos(ition)?)?"));
      if (named.size() != 1) {
        return;
      }
      found.add(named.get(0));
    }
    boolean spaced = columns.all(SPACING, HALF_AB, AB).stream().anyMatch(k -> !found.contains(k));
    for (int k = 0; k < found.size(); k++) {
      columns.set(found.get(k), spaced ? ColumnChoice.SKIP : POSITIONS.get(k));
    }
  }

  /** Decides on columns such as Res or SE1: by their units, by a title, or by their trend. */
  private static void findReadings(TableColumns columns) {
    List<Integer> open = columns.where(k -> columns.meaning(k).isEmpty() && columns.hasNumbers(k));
    for (int k : open) {
      String unit = Units.base(columns.units().written(k));
      if (unit.equals(Units.RESISTANCE) || unit.equals(Units.RESISTIVITY)) {
        columns.set(k, unit.equals(Units.RESISTANCE) ? RESISTANCE : RESISTIVITY);
      }
    }
    boolean resistances =
        !columns.all(RESISTANCE).isEmpty()
            || !columns.all(VOLTAGE).isEmpty() && !columns.all(CURRENT).isEmpty();
    boolean resistivities = !columns.all(RESISTIVITY).isEmpty();
    List<Integer> spacings = columns.all(SPACING, HALF_AB, AB, POSITIONS.get(0));
    for (int k : open) {
      String name = columns.heading(k).name();
      boolean unsure = meaningOf(columns.heading(k)).equals(READING);
      if (!columns.meaning(k).isEmpty()
          || spacings.isEmpty()
          || resistivities
          || resistances && !unsure
          || !unsure
              && k < spacings.get(0)
              && (open.get(open.size() - 1) > spacings.get(0) || columns.countsRows(k))) {
        continue;
      }
      String told = toldByText(columns);
      if (resistances) {
        // Such a column only checks the resistances, unless those cannot be used.
        columns.assume(k, name.startsWith("ra") ? RESISTIVITY : ColumnChoice.SKIP);
      } else if (!told.isEmpty()
          && (unsure || Words.is(name, TRAVERSE_NAME) || open.size() == 1)
          && columns.heading(k).unit().isEmpty()) {
        columns.assume(k, told);
      } else if (name.startsWith("ra") && unsure
          || (unsure || Words.is(name, TRAVERSE_NAME))
              && columns.heading(k).unit().isEmpty()
              && trend(columns, spacings.get(0), k) > STEEPEST_RESISTIVITY) {
        columns.assume(k, RESISTIVITY);
      }
    }
  }

  private static String toldByText(TableColumns columns) {
    List<Remarks> text = columns.sheet().remarksFor(columns.block());
    Set<String> units =
        text.stream()
            .flatMap(each -> each.mentions().stream())
            .filter(Remarks.Mention::stated)
            .map(Remarks.Mention::base)
            .collect(Collectors.toSet());
    if (units.contains(Units.RESISTANCE) != units.contains(Units.RESISTIVITY)) {
      return units.contains(Units.RESISTANCE) ? RESISTANCE : RESISTIVITY;
    }
    // "Soil resistivity test" heads sheets of resistances too, but only resistivities are apparent.
    boolean apparent =
        text.stream().anyMatch(each -> !each.saying("ap+arent|scheinbar|кажущ").isEmpty());
    boolean resistance =
        text.stream()
            .flatMap(each -> each.saying(Words.RESISTANCE).stream())
            .anyMatch(each -> !Words.has(each.plain(), Words.RESISTIVITY));
    return apparent == resistance ? "" : apparent ? RESISTIVITY : RESISTANCE;
  }

  /** Returns the slope of the readings over the geometric factor on logarithmic axes, or NaN. */
  private static double trend(TableColumns columns, int spacing, int reading) {
    List<TableRow> rows =
        columns.rows().stream()
            .limit(CaseValidator.MOST_READINGS)
            .filter(row -> columns.bare(row, reading) > 0 && columns.bare(row, spacing) > 0)
            .toList();
    if (rows.size() < 3 || columns.meaning(spacing).equals(POSITIONS.get(0))) {
      return Double.NaN;
    }
    Comparator<TableRow> order = Comparator.comparingDouble(row -> columns.bare(row, spacing));
    TableRow first = Collections.min(rows, order);
    TableRow last = Collections.max(rows, order);
    IntToDoubleFunction rise = k -> Math.log(columns.bare(last, k) / columns.bare(first, k));
    List<Integer> inner = columns.all(HALF_MN, MN);
    // Wenner's K grows as a, and Schlumberger's about as (AB)² / MN.
    double factor =
        columns.meaning(spacing).equals(SPACING) && inner.isEmpty()
            ? rise.applyAsDouble(spacing)
            : 2 * rise.applyAsDouble(spacing)
                - (inner.isEmpty() || Double.isNaN(rise.applyAsDouble(inner.get(0)))
                    ? 0.5 * rise.applyAsDouble(spacing)
                    : rise.applyAsDouble(inner.get(0)));
    return rise.applyAsDouble(reading) / factor;
  }
}
