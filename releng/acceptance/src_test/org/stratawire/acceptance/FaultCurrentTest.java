package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.stratawire.model.Case;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.solver.Terminal;
import org.stratawire.study.CaseCheck;
import org.stratawire.study.Reading;
import org.stratawire.study.lines.Carson;
import org.stratawire.study.lines.LineProfile;
import org.stratawire.study.safety.SafetyResult;
import org.stratawire.study.safety.internal.RequiredSection;

/** Lines, the decrement factor and the sections of conductors in whole studies. */
class FaultCurrentTest extends CommandTestCase {
  private static final String GRID =
      "<earth><layers resistivity='30'/></earth><conductors xsi:type='sw:Grid' name='grid' corner='-20 -10 -0.5' length='20' width='20' meshesAlong='1' meshesAcross='2' radius='0.005'/>";
  private static final String LINE =
      "<lines name='α, \"1\"' spans='12' selfImpedance='0.1 0.2' mutualImpedance='0.015 0.08' towerResistance='10' remoteResistance='0.5' current='%s'/>";

  private static String source(String name, String at, double amperes) {
    return "<sources xsi:type='sw:CurrentSource' name='%s' at='%s' amplitude='%s'/>"
        .formatted(name, at, amperes);
  }

  private static String rod(String name, double x, double length) {
    return "<conductors xsi:type='sw:Wire' name='%s' start='%2$s 0 0' end='%2$s 0 %3$s' radius='0.01'/>"
        .formatted(name, x, -length);
  }

  private static Case site(String body, String study) throws IOException {
    return Project.parse(
        GRID
            + body
            + "<studies xsi:type='sw:SafetyStudy' name='s' faultDuration='0.5' mapPoints='0' frequency='50' "
            + study
            + "/>");
  }

  private static SafetyResult solve(String body, String study) throws IOException {
    return (SafetyResult) Project.solve(site(body, study).getStudies().get(0));
  }

  private static Map<String, Reading> at50Hz(String body) throws IOException {
    return Project.readings(
        Project.parse(body + "<studies xsi:type='sw:FrequencyStudy' name='f' frequencies='50'/>")
            .getStudies());
  }

  private static double rodResistance(double length) throws IOException {
    return at50Hz(
            "<earth><layers resistivity='30'/></earth>"
                + rod("rod", 0, length)
                + source("a", "0 0 0", 1))
        .get("impedance")
        .value();
  }

  /**
   * The origin is the full solver, on a line of six spans with its earth wire, its towers and its
   * phase as wires. The ladder leaves out the towers' inductance, the coupling of their earths, and
   * the ends of the line, which Carson's formulas take as endless.
   */
  @Test
  void theLadderAgreesWithTheFullSolver() throws IOException {
    String wire =
        "<conductors xsi:type='sw:Polyline' name='%s' points='%s' radius='0.005' conductivity='2e7'/>";
    var body = new StringBuilder(GRID);
    body.append(wire.formatted("earth wire", "0 0 -0.5; 0 0 12; 1800 0 12; 1800 0 0"));
    body.append(wire.formatted("phase", "0 0 1; 0 3 1; 0 3 8; 1800 3 8; 1800 3 1; 1800 0 1"));
    body.append(
        "<sources xsi:type='sw:SeriesCurrentSource' name='network' at='1800 3 4' amplitude='-1000'/>");
    body.append(rod("remote", 1800, 30));
    for (int span = 0; span < 6; span++) {
      body.append(
          "<probes xsi:type='sw:CurrentProbe' name='span %d' at='%d 0 12'/>"
              .formatted(span, 300 * span + 150));
      body.append(
          "<probes xsi:type='sw:PotentialProbe' name='node %d' at='%d 0 -0.5'/>"
              .formatted(span, 300 * span));
      if (span > 0) {
        body.append(wire.formatted("tower " + span, "%1$d 0 12; %1$d 0 0".formatted(300 * span)));
        body.append(rod("footing " + span, 300 * span, 4));
      }
    }
    Map<String, Reading> full = at50Hz(body.toString());

    var carson = new Carson(50, 30);
    Complex self =
        carson.self(1000 / (2e7 * Math.PI * 0.005 * 0.005), 0.005 * Math.exp(-0.25)).multiply(0.3);
    Complex mutual = carson.mutual(5).multiply(0.3);
    SafetyResult result =
        solve(
            source("fault", "0 0 -0.5", 1000)
                + "<lines name='a' spans='6' selfImpedance='%s %s' mutualImpedance='%s %s' towerResistance='%s' remoteResistance='%s' current='1000'/>"
                    .formatted(
                        self.getReal(),
                        self.getImaginary(),
                        mutual.getReal(),
                        mutual.getImaginary(),
                        rodResistance(4),
                        rodResistance(30)),
            "");
    LineProfile ladder = result.fault().lines().get(0);
    double rise = ladder.potentials().get(0).abs();
    for (int span = 0; span < 6; span++) {
      Project.assertClose(
          full.get("probe:span " + span).values().get(0),
          ladder.currents().get(span),
          0.02,
          "span " + span);
      Complex potential = full.get("probe:node " + span).values().get(0);
      assertEquals(0, potential.subtract(ladder.potentials().get(span)).abs(), 0.02 * rise);
    }
    double intoSoil = full.get("probe:span 0").values().get(0).subtract(1000).abs();
    assertEquals(intoSoil, Project.reading(result, "grid_current"), 0.02 * intoSoil);
  }

  /** The origin is the same site with no lines and the split factor typed in. */
  @Test
  void theComputedSplitScalesEveryVoltage() throws IOException {
    String faults = source("a", "0 0 -0.5", -2000) + source("b", "-20 10 -0.5", -1000);
    SafetyResult coupled = solve(faults + LINE.formatted(2500), "xOverR='20'");
    double split = Project.reading(coupled, "split_factor");
    SafetyResult typed = solve(faults, "xOverR='20' splitFactor='" + split + "'");
    for (String quantity :
        List.of(
            "ground_resistance", "potential_rise", "worst_touch", "worst_step", "grid_current")) {
      assertEquals(
          1, Project.reading(coupled, quantity) / Project.reading(typed, quantity), 1e-3, quantity);
    }
    // The line's current turns with that of the sources, so their sign does not matter.
    assertEquals(
        split,
        Project.reading(
            solve(source("a", "0 0 -0.5", 3000) + LINE.formatted(2500), ""), "split_factor"),
        0.01 * split);
    assertEquals(
        3000 * Project.reading(coupled, "decrement_factor"),
        coupled.fault().sections().get(0).current(),
        1e-6);
  }

  /** Kirchhoff's laws are the origin. The return electrode lowers the rise that drives the line. */
  @Test
  void aReturnElectrodeKeepsItsCurrentAndActsOnTheLine() throws IOException {
    SafetyResult result =
        solve(
            rod("return", 10, 6)
                + rod("loose", -40, 2)
                + source("fault", "0 0 -0.5", 3000)
                + source("back", "10 0 0", -1000)
                + LINE.formatted(2000),
            "");
    List<Terminal> terminals = result.yard().survey().solution().terminals();
    LineProfile line = result.fault().lines().get(0);
    Project.assertClose(terminals.get(0).voltage(), line.potentials().get(0), 1e-6, "rise");
    Project.assertClose(
        new Complex(3000), terminals.get(0).current().add(line.currents().get(0)), 1e-9, "current");
    assertEquals(-1000, terminals.get(1).current().getReal());
    assertEquals(
        List.of(3000.0, 1000.0),
        result.fault().sections().stream().map(RequiredSection::current).toList());
  }

  @Test
  void linesThatContradictTheSourcesAreRefused() throws IOException {
    String fault = source("fault", "0 0 -0.5", 3000);
    Map<String, String> wrong =
        Map.of(
            fault + LINE.formatted(3001),
            "Lower the current of the lines",
            fault + source("neutral", "-20 10 -0.5", -1000) + LINE.formatted(2500),
            "fault current of 2000 A",
            fault + source("neutral", "-20 10 -0.5", -3000) + LINE.formatted(0),
            "cancel",
            fault + LINE.formatted(3000).replaceAll("Resistance='[^']*'", "Resistance='Infinity'"),
            "none enters the soil");
    for (Map.Entry<String, String> each : wrong.entrySet()) {
      String said = CaseCheck.run(site(each.getKey(), ""), Project.STRATEGIES).get(0).message();
      assertTrue(said.contains(each.getValue()), said);
    }
  }

  /** Annex D asks 141.9 mm² of steel for 10 kA and 1 s. All ten bars together would have enough. */
  @Test
  void aMatIsSizedByOneBar() throws IOException {
    String mat =
        "<conductors xsi:type='sw:Plate' name='mat' corner='0 -1 -0.5' along='2 0 0' across='0 2 0' barSpacing='0.2' meshes='2' size='50 mm2' conductivity='6e6'/>";
    RequiredSection section =
        solve(mat + source("fault", "-20 0 -0.5", 1e4 * Math.sqrt(2)), "standard='en50522'")
            .fault()
            .tightest()
            .orElseThrow();
    assertEquals("mat (one bar)", section.label());
    assertEquals(141.9 / 50, section.share(), 0.002);
  }

  /** A tape of 20 by 2 mm has 40 mm², and Annex D asks 51.4 mm² of copper for 10 kA and 1 s. */
  @Test
  void theCommandWritesTheFactorsTheLinesAndTheSections() throws IOException {
    Path file = folder.resolve("site.swcase");
    String tape =
        "<conductors xsi:type='sw:Wire' name='tape' start='0 0 -0.5' end='5 0 -0.5' size='20 x 2 mm'/>";
    Files.writeString(
        file,
        CaseFiles.toText(
            site(
                tape + source("fault", "-20 0 -0.5", 1e4 * Math.sqrt(2)) + LINE.formatted(9000),
                "standard='en50522' decrementFactor='1.3'")));
    assertEquals(0, run("solve", file));
    assertSaid("conductor 'tape' is too thin for the fault: it has a section of 40 mm");
    assertSaid("decrementFactor is ignored");
    Path results = folder.resolve("out/site/s");
    Map<String, CSVRecord> rows =
        Project.table(results.resolve("safety.csv")).stream()
            .collect(
                Collectors.toMap(row -> row.get("quantity") + row.get("conductor"), row -> row));
    assertEquals(1, Project.number(rows.get("decrement_factor"), "value"));
    assertEquals(51.4, Project.number(rows.get("required_sectiontape"), "value"), 0.05);
    assertEquals(40, Project.number(rows.get("required_sectiontape"), "limit"), 1e-6);
    List<CSVRecord> nodes = Project.table(results.resolve("lines.csv"));
    assertEquals(13, nodes.size());
    assertEquals("α, \"1\"", nodes.get(12).get("line"));
    assertTrue(Files.size(results.resolve("lines.png")) > 0);
    String report = Files.readString(results.resolve("report.html"));
    for (String words :
        List.of(
            "EN 50522:2022, Annex D",
            "Too thin",
            "Reduction factor",
            "225 V + 0.2 A",
            "second-hand")) {
      assertTrue(report.contains(words), words);
    }
  }
}
