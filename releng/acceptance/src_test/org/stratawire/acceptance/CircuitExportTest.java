package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stratawire.exchange.Export;
import org.stratawire.exchange.formats.ExportFormat;
import org.stratawire.model.Case;
import org.stratawire.model.value.TypedValues;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Terminal;
import org.stratawire.study.Problems;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.Sample;
import org.stratawire.study.Sweep;
import org.stratawire.study.SweepResult;

/**
 * Exported circuits, as ngspice runs them and as scikit-rf reads them. releng/test installs both.
 */
class CircuitExportTest {
  private static final String FIRST =
      "<conductors xsi:type='sw:Wire' name='a' start='0 0 -0.5' end='20 0 -0.5' radius='0.007'/>"
          + "<sources xsi:type='sw:CurrentSource' name='a' at='0 0 -0.5' amplitude='1000'><waveform xsi:type='sw:StandardWave'/></sources>";
  private static final String SECOND =
      "<conductors xsi:type='sw:Wire' name='b' start='0 6 -0.5' end='0 16 -0.5' radius='0.007'/><sources xsi:type='sw:CurrentSource' name='b' at='0 6 -0.5' amplitude='0'/>";
  private static final String MAST =
      "<conductors xsi:type='sw:Wire' name='m' start='10 0 -0.5' end='10 0 12' radius='0.007'/><sources xsi:type='sw:VoltageSource' name='c&#10;.end' at='10 0 1' amplitude='0'/>";

  /** Debian's own Python sees Debian's packages. */
  private static final String PYTHON = "/usr/bin/python3";

  /** Debian's scikit-rf uses a name that newer versions of NumPy lack. */
  private static final String IMPORT_SKRF = "import numpy; numpy.complex = complex; import skrf";

  @TempDir Path folder;

  private static Case structure(double resistivity, String parts, String frequencies)
      throws IOException {
    return Project.parse(
        "<earth><layers resistivity='"
            + resistivity
            + "'/></earth>"
            + parts
            + "<studies xsi:type='sw:FrequencyStudy' name='f' frequencies='"
            + frequencies
            + "'/>"
            + "<studies xsi:type='sw:TransientStudy' name='t' duration='5e-6'/>");
  }

  private Export export(Case model, ExportFormat format) throws IOException {
    Export export =
        format.export(
            new Export.Request(
                model, "1 case", Optional.empty(), Optional.empty(), Accuracy.NORMAL),
            folder.resolve("out." + format.extension(model)),
            Project.STRATEGIES,
            RunMonitor.NONE);
    export.write();
    return export;
  }

  private List<double[]> spice(String circuit, String analysis, String vectors) throws Exception {
    Files.writeString(
        folder.resolve("bench.cir"),
        "bench\n.include out.cir\n"
            + circuit
            + "\n.control\nset wr_singlescale\n"
            + analysis
            + "\nwrdata data "
            + vectors
            + "\nquit\n.endc\n.end\n");
    Project.tool(folder, "ngspice", "-b", "bench.cir");
    List<double[]> rows = numbers(Files.readString(folder.resolve("data")));
    assertFalse(rows.isEmpty(), "ngspice wrote no rows for " + analysis);
    return rows;
  }

  private static List<double[]> numbers(String text) {
    return text.lines()
        .filter(line -> line.matches("[-+.\\de ]+"))
        .map(line -> Stream.of(line.strip().split(" +")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  /** The study lists the band's ends only. A gap with no drive is a short circuit. */
  @ParameterizedTest
  @ValueSource(strings = {"", "earthed", "gap"})
  void ngspiceAgreesAcrossTheBandAndUnderAStroke(String second) throws Exception {
    Case model =
        structure(
            100, FIRST + Map.of("", "", "earthed", SECOND, "gap", MAST).get(second), "100 1e7");
    assertTrue(export(model, ExportFormat.SPICE).notes().get(0).contains("passive fit of order"));
    String instance =
        Map.of(
                "",
                "X1 a 0 x1_case",
                "earthed",
                "X1 a b 0 x1_case",
                "gap",
                "X1 a b 0 0 x1_case\nVb b 0 0")
            .get(second);
    List<double[]> rows =
        spice(
            instance + "\nI1 0 a dc 0 ac 1000",
            "ac dec 4 100 10meg",
            second.equals("earthed") ? "v(a) v(b)" : "v(a)");
    SweepResult ours =
        new Sweep(
                "f", Problems.of(model), rows.stream().map(row -> row[0]).toList(), Accuracy.NORMAL)
            .solve(Project.STRATEGIES.find("exact").orElseThrow(), RunMonitor.NONE);
    assertEquals(21, rows.size());
    for (int k = 0; k < rows.size(); k++) {
      List<Terminal> ports = ours.samples().get(k).solution().terminals();
      double[] row = rows.get(k);
      Project.assertClose(
          ports.get(0).voltage(), new Complex(row[1], row[2]), 0.01, row[0] + " Hz");
      assertTrue(
          row.length == 3
              || ports.get(1).voltage().subtract(new Complex(row[3], row[4])).abs()
                  < 0.01
                      * Math.max(ports.get(1).voltage().abs(), 0.1 * ports.get(0).voltage().abs()));
    }
    List<double[]> stroke =
        spice(
            instance
                + "\nB1 0 a I = 1000 / 0.9935 * (time/0.454u)^10 / (1 + (time/0.454u)^10) * exp(-time/143u)",
            "tran 2n 5u",
            "v(a)");
    assertEquals(
        1,
        stroke.stream().mapToDouble(row -> row[1]).max().orElseThrow()
            / Project.reading(Project.solve(model.getStudies().get(1)), "peak_potential_rise"),
        0.02);
    assertTrue(
        spice(instance + "\nI1 0 a dc 0 ac 1", "ac dec 200 1m 1000g", "v(a)").stream()
            .allMatch(row -> row[1] >= 0),
        "passive far beyond the band");
    assertTrue(
        Project.table(folder.resolve("out-poles.csv")).stream()
                .filter(row -> !row.get("term").equals("constant"))
                .mapToDouble(row -> Project.number(row, "pole_real_rad_s"))
                .max()
                .orElseThrow()
            < 0,
        "every pole is stable");
  }

  @Test
  void anActivePortIsRefusedWithABandThatWorks() throws IOException {
    String parts = FIRST.replace("20 0 -0.5", "10 0 -0.5");
    String message =
        assertThrows(
                InputException.class,
                () -> export(structure(1e5, parts, "1e3 1e7"), ExportFormat.SPICE))
            .getMessage();
    assertFalse(Files.exists(folder.resolve("out.cir")));
    Matcher band =
        Pattern.compile("no passive circuit.* One is from 1 kHz to (.*?Hz)").matcher(message);
    assertTrue(band.find(), message);
    assertEquals(
        2,
        export(
                structure(1e5, parts, "1e3 " + TypedValues.parse(band.group(1), "Hz")),
                ExportFormat.SPICE)
            .files()
            .size());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void scikitRfReadsTouchstone(int ports) throws Exception {
    Project.need("scikit-rf", Project.succeeds(PYTHON, "-c", IMPORT_SKRF));
    String more =
        IntStream.range(1, ports)
            .mapToObj(
                k ->
                    "<sources xsi:type='sw:CurrentSource' name='p"
                        + k
                        + "' at='"
                        + 4 * k
                        + " 0 -0.5' amplitude='0'/>")
            .collect(Collectors.joining());
    Case model = structure(100, FIRST + more, "0 1e4 1e6");

    export(model, ExportFormat.TOUCHSTONE);
    List<double[]> rows =
        numbers(
            Project.tool(
                folder,
                PYTHON,
                "-c",
                IMPORT_SKRF
                    + "; n = skrf.Network('out.s"
                    + ports
                    + "p'); [print(f, z[-1, 0].real, z[-1, 0].imag) for f, z in zip(n.f, n.z)]"));
    List<Sample> ours = ((SweepResult) Project.solve(model.getStudies().get(0))).samples();
    assertEquals(3, rows.size());
    for (int k = 0; k < 3; k++) {
      assertEquals(ours.get(k).frequency(), rows.get(k)[0]);
      Project.assertClose(
          ours.get(k).solution().terminals().get(ports - 1).voltage().divide(1000),
          new Complex(rows.get(k)[1], rows.get(k)[2]),
          1e-6,
          "Z");
    }
  }

  /**
   * No segment is cut below 0.04 radii, which here is 4 mm. So no mesh can follow the current at a
   * probe 2 mm from the end.
   */
  @ParameterizedTest
  @EnumSource(names = {"TOUCHSTONE", "SPICE"})
  void aMeshThatStaysTooCoarseIsWarnedOf(ExportFormat format) throws IOException {
    String pile =
        "<conductors xsi:type='sw:Wire' name='pile' start='0 0 0' end='0 0 -1' radius='0.1'/><sources xsi:type='sw:CurrentSource' name='feed' at='0 0 0'/>";
    String probe = "<probes xsi:type='sw:CurrentProbe' name='tip' at='0 0 -0.998'/>";
    for (String parts : List.of(pile, pile + probe)) {
      List<String> notes = export(structure(100, parts, "50 500"), format).notes();
      assertEquals(
          parts.contains(probe),
          notes.stream()
              .anyMatch(note -> note.startsWith("the mesh stays too coarse for normal accuracy")),
          notes.toString());
    }
  }
}
