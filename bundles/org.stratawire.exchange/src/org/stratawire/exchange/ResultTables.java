package org.stratawire.exchange;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Point;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.Currents;
import org.stratawire.solver.Excitation;
import org.stratawire.solver.MeshSegment;
import org.stratawire.solver.Observation;
import org.stratawire.solver.Terminal;
import org.stratawire.study.Comparison;
import org.stratawire.study.Deviation;
import org.stratawire.study.Sample;
import org.stratawire.study.SweepResult;

/** Writes the CSV files of results. Their columns are a contract: add only at the end. */
public final class ResultTables {
  static final int DIGITS = 10;

  private ResultTables() {}

  /** Opens a table in UTF-8 with a header. */
  static CSVPrinter open(OutputStream out, String... header) throws IOException {
    return CSVFormat.RFC4180
        .builder()
        .setRecordSeparator('\n')
        .setHeader(header)
        .get()
        .print(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
  }

  static void impedance(SweepResult result, OutputStream out) throws IOException {
    List<Excitation> sources = result.sweep().problem().excitations();
    try (CSVPrinter table =
        open(
            out,
            "frequency_hz",
            "source",
            "resistance_ohm",
            "reactance_ohm",
            "voltage_real_v",
            "voltage_imag_v",
            "current_real_a",
            "current_imag_a")) {
      for (Sample sample : result.samples()) {
        for (int k = 0; k < sources.size(); k++) {
          Terminal terminal = sample.solution().terminals().get(k);
          table.print(Literals.format(sample.frequency()));
          table.print(UserText.cell(sources.get(k).name()));
          print(table, terminal.impedance().orElse(Complex.NaN));
          print(table, terminal.voltage());
          print(table, terminal.current());
          table.println();
        }
      }
    }
  }

  static void probes(SweepResult result, OutputStream out) throws IOException {
    List<Observation> probes = result.sweep().problem().observations();
    try (CSVPrinter table = open(out, "frequency_hz", "probe", "real", "imag", "unit")) {
      for (Sample sample : result.samples()) {
        for (int k = 0; k < probes.size(); k++) {
          table.print(Literals.format(sample.frequency()));
          table.print(UserText.cell(probes.get(k).name()));
          print(table, sample.solution().observations().get(k));
          table.print(probes.get(k) instanceof Observation.Current ? "A" : "V");
          table.println();
        }
      }
    }
  }

  /** Writes a row for each node, and two where the current jumps: at a junction or an injection. */
  static void currents(SweepResult result, OutputStream out) throws IOException {
    try (CSVPrinter table =
        open(
            out,
            "frequency_hz",
            "conductor",
            "distance_m",
            "x_m",
            "y_m",
            "z_m",
            "real_a",
            "imag_a")) {
      for (Sample sample : result.samples()) {
        String frequency = Literals.format(sample.frequency());
        Currents currents = sample.solution().currents();
        List<MeshSegment> segments = currents.segments();
        for (int k = 0; k < segments.size(); k++) {
          MeshSegment segment = segments.get(k);
          for (int end = goesOn(currents, k) ? 1 : 0; end <= 1; end++) {
            Point at = end == 0 ? segment.axis().start() : segment.axis().end();
            table.print(frequency);
            table.print(UserText.cell(segment.conductor()));
            for (double length :
                new double[] {
                  segment.distance() + end * segment.axis().length(), at.x(), at.y(), at.z()
                }) {
              table.print(Literals.format(Math.round(length * 1e7) / 1e7));
            }
            print(table, currents.at(k, end));
            table.println();
          }
        }
      }
    }
  }

  static void errors(Comparison comparison, OutputStream out) throws IOException {
    List<List<Deviation>> errors =
        comparison.others().stream()
            .map(other -> Deviation.between(other, comparison.reference()))
            .toList();
    try (CSVPrinter table =
        open(out, "frequency_hz", "strategy", "rms_error_percent", "impedance_error_percent")) {
      for (int row = 0; row < comparison.reference().samples().size(); row++) {
        for (int k = 0; k < errors.size(); k++) {
          Deviation each = errors.get(k).get(row);
          table.printRecord(
              Literals.format(each.frequency()),
              comparison.others().get(k).strategy().id(),
              number(each.rmsPercent().orElse(Double.NaN)),
              number(each.impedancePercent().orElse(Double.NaN)));
        }
      }
    }
  }

  /** Returns a cell, which is empty for a value that is not defined. */
  static String number(double value, int digits) {
    return Double.isFinite(value) ? Literals.format(value, digits) : "";
  }

  private static String number(double value) {
    return number(value, DIGITS);
  }

  private static boolean goesOn(Currents currents, int index) {
    MeshSegment segment = currents.segments().get(index);
    return segment.distance() > 0
        && segment.continues(currents.segments().get(index - 1))
        && currents.at(index - 1, 1).subtract(currents.at(index, 0)).abs()
            <= 1e-9 * currents.at(index, 0).abs();
  }

  private static void print(CSVPrinter table, Complex value) throws IOException {
    table.print(number(value.getReal()));
    table.print(number(value.getImaginary()));
  }
}
