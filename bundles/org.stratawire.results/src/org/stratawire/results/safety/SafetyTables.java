package org.stratawire.results.safety;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.csv.CSVPrinter;
import org.stratawire.geometry.Point;
import org.stratawire.model.text.UserText;
import org.stratawire.results.table.Csv;
import org.stratawire.solver.Currents;
import org.stratawire.solver.MeshSegment;
import org.stratawire.solver.Survey;
import org.stratawire.study.Reading;
import org.stratawire.study.contour.Contour;
import org.stratawire.study.safety.SafetyResult;
import org.stratawire.study.safety.Spot;
import org.stratawire.study.safety.SurfaceMap;
import org.stratawire.study.safety.Yard;
import org.stratawire.study.safety.internal.FaultFindings;
import org.stratawire.study.safety.internal.RequiredSection;

/** Writes the CSV files of a safety study. Their columns are a contract: add only at the end. */
final class SafetyTables {
  private SafetyTables() {}

  static void safety(SafetyResult result, OutputStream out) throws IOException {
    try (CSVPrinter table =
        Csv.open(
            out,
            "quantity",
            "value",
            "unit",
            "limit",
            "x_m",
            "y_m",
            "conductor",
            "second_x_m",
            "second_y_m",
            Csv.UNCERTAINTY)) {
      List<SafetyResult.Row> main = result.rows();
      for (SafetyResult.Row row : main) {
        print(table, row);
      }
      List<Reading> plain =
          new ArrayList<>(
              List.of(new Reading("margin", "", "%", result.verdict().marginPercent())));
      result
          .formulas()
          .ifPresent(
              formulas ->
                  plain.addAll(
                      List.of(
                          new Reading("formula_resistance", "", "ohm", formulas.resistance()),
                          new Reading("formula_mesh_voltage", "", "V", formulas.meshVoltage()),
                          new Reading("formula_step_voltage", "", "V", formulas.stepVoltage()))));
      plain.add(
          new Reading(
              "verdict",
              "",
              "",
              switch (result.verdict().outcome()) {
                case PASS -> 1;
                case TOO_CLOSE -> 0;
                case FAIL -> -1;
              }));
      for (Reading reading : plain) {
        table.printRecord(
            reading.quantity(),
            Csv.number(reading.value()),
            reading.unit(),
            "",
            "",
            "",
            "",
            "",
            "",
            "");
      }
      FaultFindings fault = result.fault();
      for (SafetyResult.Row factor : List.of(fault.splitRow(), fault.decrementRow())) {
        if (!main.contains(factor)) {
          print(table, factor);
        }
      }
      for (RequiredSection section : fault.sections()) {
        print(table, FaultFindings.row(section));
      }
      for (Contour contour : result.surroundings().contours()) {
        // The level stands in the column of limits, as that of conductors is for names.
        Reading reach = result.surroundings().reach(contour);
        print(
            table,
            new SafetyResult.Row(
                new Reading(reach.quantity(), "", reach.unit(), reach.value(), reach.uncertainty()),
                contour.volts(),
                contour.furthest().map(at -> new Spot(contour.volts(), at, at))));
      }
    }
  }

  private static void print(CSVPrinter table, SafetyResult.Row row) throws IOException {
    Reading reading = row.reading();
    Optional<Point> at = row.spot().map(Spot::at);
    Optional<Point> to = row.spot().filter(spot -> !spot.at().equals(spot.to())).map(Spot::to);
    table.printRecord(
        reading.quantity(),
        Csv.number(reading.value()),
        reading.unit(),
        Csv.number(row.limit()),
        coordinate(at, Point::x),
        coordinate(at, Point::y),
        UserText.cell(reading.subject()),
        coordinate(to, Point::x),
        coordinate(to, Point::y),
        Csv.uncertainty(reading.uncertainty()));
  }

  static void leakage(SafetyResult result, OutputStream out) throws IOException {
    Survey survey = result.yard().survey();
    Currents currents = survey.solution().currents();
    try (CSVPrinter table =
        Csv.open(
            out,
            "conductor",
            "distance_m",
            "x_m",
            "y_m",
            "z_m",
            "length_m",
            "leakage_real_a_m",
            "leakage_imag_a_m",
            "potential_real_v",
            "potential_imag_v")) {
      for (int k = 0; k < currents.segments().size(); k++) {
        MeshSegment segment = currents.segments().get(k);
        double length = segment.axis().length();
        Point middle = segment.axis().at(length / 2);
        table.print(UserText.cell(segment.conductor()));
        for (double value :
            new double[] {
              segment.distance() + length / 2, middle.x(), middle.y(), middle.z(), length
            }) {
          table.print(Csv.length(value));
        }
        Csv.print(table, currents.leakage(k));
        Csv.print(table, survey.metal(k));
        table.println();
      }
    }
  }

  static void map(SafetyResult result, OutputStream out) throws IOException {
    SurfaceMap map = result.map().orElseThrow();
    try (CSVPrinter table =
        Csv.open(
            out,
            "x_m",
            "y_m",
            "potential_v",
            "touch_v",
            "step_v",
            "in_touch_area",
            "in_step_area")) {
      for (int k = 0; k < map.size(); k++) {
        Point at = map.point(k);
        table.print(Csv.length(at.x()));
        table.print(Csv.length(at.y()));
        for (Yard.Voltage voltage : Yard.Voltage.values()) {
          table.print(Csv.number(map.value(voltage, k), 6));
        }
        table.printRecord(
            Csv.flag(result.computation().touchArea().contains(at)),
            Csv.flag(result.computation().stepArea().contains(at)));
      }
    }
  }

  private static String coordinate(Optional<Point> point, ToDoubleFunction<Point> axis) {
    return point
        .map(each -> Csv.length(Math.round(axis.applyAsDouble(each) * 1e3) / 1e3))
        .orElse("");
  }
}
