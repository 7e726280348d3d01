package org.stratawire.exchange.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.eclipse.emf.ecore.EAttribute;
import org.stratawire.exchange.Export;
import org.stratawire.exchange.ExportedWires;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.shape.Shapes;
import org.stratawire.model.text.UserText;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Literals;
import org.stratawire.model.value.Quantity;
import org.stratawire.solver.InputException;

/** Writes straight wires as a table. */
public final class WireTable {
  private static final List<String> PLACE =
      List.of("name", "start_x_m", "start_y_m", "start_z_m", "end_x_m", "end_y_m", "end_z_m");

  /**
   * The columns that every table has. One for any other attribute follows them if a conductor has
   * it.
   */
  private static final List<EAttribute> ALWAYS =
      List.of(
          CasePackage.Literals.CONDUCTOR__RADIUS,
          CasePackage.Literals.CONDUCTOR__CONDUCTIVITY,
          CasePackage.Literals.CONDUCTOR__RELATIVE_PERMEABILITY,
          CasePackage.Literals.CONDUCTOR__INSULATION_THICKNESS,
          CasePackage.Literals.CONDUCTOR__INSULATION_PERMITTIVITY);

  private static final Map<String, String> UNITS =
      Map.of("m", "_m", "S/m", "_s_m", "Ω·m", "_ohm_m");

  private WireTable() {}

  /** Returns the straight wires of some conductors, with a separator between the cells. */
  public static String text(List<Conductor> conductors, char separator) {
    CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
    List<EAttribute> columns =
        Stream.concat(
                ALWAYS.stream(),
                CasePackage.Literals.CONDUCTOR.getEAttributes().stream()
                    .filter(
                        each ->
                            each != CasePackage.Literals.CONDUCTOR__LAYER
                                && conductors.stream()
                                    .anyMatch(conductor -> conductor.eIsSet(each))))
            .distinct()
            .toList();
    var text =
        new StringBuilder(
                format.format(
                    Stream.concat(PLACE.stream(), columns.stream().map(WireTable::heading))
                        .toArray()))
            .append('\n');
    for (Conductor conductor : conductors) {
      if (!CaseValidator.hasValidValues(conductor)) {
        throw new InputException(
            Labels.of(conductor) + " has missing or impossible values. Correct them first");
      }
      for (ExportedWires part : ExportedWires.of(conductor)) {
        List<String> values = columns.stream().map(each -> cell(part.attributes(), each)).toList();
        String name = Objects.requireNonNullElse(part.attributes().getName(), "");
        for (int k = 0; k < part.axes().size(); k++) {
          Line axis = part.axes().get(k);
          List<String> cells =
              new ArrayList<>(
                  List.of(UserText.cell(name + (part.axes().size() > 1 ? " " + (k + 1) : ""))));
          for (Point end : List.of(axis.start(), axis.end())) {
            DoubleStream.of(end.x(), end.y(), end.z())
                .forEach(value -> cells.add(Literals.format(value, 15)));
          }
          cells.addAll(values);
          text.append(format.format(cells.toArray())).append('\n');
        }
      }
    }
    return text.toString();
  }

  private static String heading(EAttribute attribute) {
    return Labels.words(attribute.getName()).replace(' ', '_')
        + UNITS.getOrDefault(Quantity.of(attribute).unit(), "");
  }

  /** The metal is always written, and the permittivity with any insulation. */
  private static String cell(Conductor conductor, EAttribute attribute) {
    boolean written =
        attribute == CasePackage.Literals.CONDUCTOR__INSULATION_PERMITTIVITY
            ? conductor.isSetInsulationThickness()
            : conductor.eIsSet(attribute)
                || ALWAYS.contains(attribute) && attribute.getDefaultValueLiteral() != null;
    Object value = conductor.eGet(attribute);
    if (!written || value == null) {
      return "";
    }
    return value instanceof Double number
        ? Literals.format(number, 15)
        : UserText.cell(value.toString());
  }

  /** Returns the wires of a case as a CSV file. */
  public static Export export(Case model, Path file) {
    if (model.getConductors().stream()
            .filter(CaseValidator::hasValidValues)
            .mapToLong(Shapes::wireCount)
            .sum()
        > CaseValidator.MOST_WIRES) {
      throw new InputException(
          "there are more straight wires than the limit of " + CaseValidator.MOST_WIRES);
    }
    return new Export(
        Map.of(file, text(model.getConductors(), ',')),
        Stream.concat(
                Stream.of(
                    "the table holds the wires alone: no earth, source, load, probe or study"),
                ExportedWires.notes(model.getConductors()).stream())
            .toList());
  }
}
