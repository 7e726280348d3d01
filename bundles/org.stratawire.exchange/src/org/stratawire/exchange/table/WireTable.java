package org.stratawire.exchange.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.apache.commons.csv.CSVFormat;
import org.stratawire.exchange.Export;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Case;
import org.stratawire.model.Conductor;
import org.stratawire.model.shape.Shapes;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.text.UserText;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.InputException;

/** Writes straight wires as a table. */
public final class WireTable {
  private static final List<String> HEADER =
      List.of(
          "name",
          "start_x_m",
          "start_y_m",
          "start_z_m",
          "end_x_m",
          "end_y_m",
          "end_z_m",
          "radius_m",
          "conductivity_s_m",
          "relative_permeability",
          "insulation_thickness_m",
          "insulation_permittivity");

  private WireTable() {}

  /** Returns the straight wires of some conductors, with a separator between the cells. */
  public static String text(List<Conductor> conductors, char separator) {
    CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
    var text = new StringBuilder(format.format(HEADER.toArray())).append('\n');
    for (Conductor conductor : conductors) {
      if (!CaseValidator.hasValidValues(conductor)) {
        throw new InputException(
            Labels.of(conductor) + " has missing or impossible values. Correct them first");
      }
      List<Line> axes = Shapes.axes(conductor);
      for (int k = 0; k < axes.size(); k++) {
        Point start = axes.get(k).start();
        Point end = axes.get(k).end();
        DoubleStream insulation =
            conductor.isSetInsulationThickness()
                ? DoubleStream.of(
                    conductor.getInsulationThickness(), conductor.getInsulationPermittivity())
                : DoubleStream.empty();
        List<String> cells =
            new ArrayList<>(
                List.of(
                    UserText.cell(
                        Objects.requireNonNullElse(conductor.getName(), "")
                            + (axes.size() > 1 ? " " + (k + 1) : ""))));
        DoubleStream.concat(
                DoubleStream.of(
                    start.x(),
                    start.y(),
                    start.z(),
                    end.x(),
                    end.y(),
                    end.z(),
                    CrossSection.radiusOf(conductor),
                    conductor.getConductivity(),
                    conductor.getRelativePermeability()),
                insulation)
            .forEach(value -> cells.add(Literals.format(value, 15)));
        cells.addAll(Collections.nCopies(HEADER.size() - cells.size(), ""));
        text.append(format.format(cells.toArray())).append('\n');
      }
    }
    return text.toString();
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
        List.of("the table holds the wires alone: no earth, source, load, probe or study"));
  }
}
