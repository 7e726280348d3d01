package org.stratawire.ui.editor.session;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.geometry.Point;
import org.stratawire.model.CasePackage;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Literals;
import org.stratawire.model.value.TypedValues;

/**
 * Turns rows from a spreadsheet into objects of one kind.
 *
 * <p>A header names the columns, each perhaps with its unit in brackets. With no header they are in
 * the order of the form, and the name may be left out.
 */
final class PastedRows {
  private static final Pattern HEADING = Pattern.compile("(.*?)\\s*(?:[(\\[](.*)[)\\]])?");
  private static final String AXES = "xyz";

  private final EClass kind;
  private final List<Column> all = new ArrayList<>();

  /** An attribute, or one coordinate of it, and the unit that its header gives. */
  private record Column(EAttribute attribute, int axis, String unit) {
    String name() {
      return Labels.words(attribute.getName()) + (axis < 0 ? "" : " " + AXES.charAt(axis));
    }
  }

  PastedRows(EClass kind) {
    this.kind = kind;
    for (EAttribute attribute : Fields.of(kind)) {
      if (attribute.getEType() == CasePackage.Literals.POINT) {
        IntStream.range(0, 3).forEach(axis -> all.add(new Column(attribute, axis, "")));
      } else if (!attribute.getName().equals("conductor")) {
        all.add(new Column(attribute, -1, ""));
      }
    }
  }

  List<EObject> read(String text) {
    String separator =
        text.contains("\t")
            ? "\t"
            : text.contains(";") ? ";" : text.matches("(?s).*\\d +[-\\d].*") ? "(?<=\\S) +" : ",";
    List<EObject> objects = new ArrayList<>();
    List<Column> header = null;
    List<String> lines = text.lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      List<String> cells = Stream.of(lines.get(line).split(separator)).map(String::strip).toList();
      long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
      boolean words = cells.stream().noneMatch(PastedRows::isNumber);
      try {
        if (words && objects.isEmpty() && filled > 1) {
          header = cells.stream().map(this::column).toList();
        } else if (filled > 0 && !(words && objects.isEmpty())) {
          objects.add(row(header != null ? header : positional(cells), cells));
        }
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("row " + (line + 1) + ": " + e.getMessage(), e);
      }
    }
    if (objects.isEmpty()) {
      throw new IllegalArgumentException(
          "the clipboard holds no rows of numbers. The columns are: " + names());
    }
    return objects;
  }

  private static boolean isNumber(String cell) {
    return cell.matches("[-+\\u2212]?[.,]?\\d.*|(?i)inf(inity)?");
  }

  private List<Column> positional(List<String> cells) {
    boolean unnamed =
        all.get(0).attribute() == CasePackage.Literals.NAMED__NAME && isNumber(cells.get(0));
    return all.subList(unnamed ? 1 : 0, all.size());
  }

  private Column column(String heading) {
    Matcher parts = HEADING.matcher(heading);
    parts.matches();
    String key =
        parts
            .group(1)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[\\s_.]", "")
            .replaceFirst("^([xyz])1$", "start$1")
            .replaceFirst("^([xyz])2$", "end$1");
    List<Column> found =
        all.stream()
            .filter(
                each ->
                    each.name().replace(" ", "").equals(key)
                        || each.axis() >= 0
                            && key.equals(AXES.substring(each.axis(), each.axis() + 1)))
            .toList();
    if (found.size() != 1) {
      throw new IllegalArgumentException(
          "the column " + Literals.quote(heading) + " is unknown. The columns are: " + names());
    }
    return new Column(
        found.get(0).attribute(),
        found.get(0).axis(),
        Objects.requireNonNullElse(parts.group(2), ""));
  }

  private EObject row(List<Column> columns, List<String> cells) {
    if (cells.size() > columns.size()) {
      throw new IllegalArgumentException(
          "it has " + cells.size() + " cells. The columns are: " + names());
    }
    EObject object = Defaults.named(kind);
    Map<EAttribute, double[]> points = new LinkedHashMap<>();
    for (int k = 0; k < cells.size(); k++) {
      Column column = columns.get(k);
      String cell = cells.get(k);
      String unit = Fields.unit(kind, column.attribute());
      String typed =
          isNumber(cell)
                  && Character.isDigit(cell.charAt(cell.length() - 1))
                  && !column.unit().isEmpty()
              ? cell + " " + column.unit()
              : cell;
      if (column.axis() >= 0) {
        points
                .computeIfAbsent(
                    column.attribute(), key -> new double[] {Double.NaN, Double.NaN, Double.NaN})[
                column.axis()] =
            TypedValues.parse(typed, unit);
      } else if (!cell.isEmpty()) {
        object.eSet(column.attribute(), Fields.parse(column.attribute(), unit, typed));
      }
    }
    points.forEach(
        (attribute, xyz) -> {
          if (Arrays.stream(xyz).anyMatch(Double::isNaN)) {
            throw new IllegalArgumentException(
                attribute.getName() + " needs x, y and z. The columns are: " + names());
          }
          object.eSet(attribute, new Point(xyz[0], xyz[1], xyz[2]));
        });
    return object;
  }

  private String names() {
    return all.stream().map(Column::name).collect(Collectors.joining(", "));
  }
}
