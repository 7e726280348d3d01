package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stratawire.acceptance.bruteforce.BruteForce;
import org.stratawire.model.io.CaseFiles;

/** Contours and transferred potentials, from the case file to the result files. */
class SurroundingsTest extends CommandTestCase {
  private static final String SOIL = "<earth><layers resistivity='100'/></earth>";
  private static final String ROD =
      "<conductors xsi:type='sw:Wire' name='rod' start='0 0 0' end='0 0 -3' radius='0.008'/>"
          + "<sources xsi:type='sw:CurrentSource' name='fault' at='0 0 0' amplitude='1000'/>";

  private Path site(String body, String attributes) throws IOException {
    Path file = folder.resolve("site.swcase");
    CaseFiles.save(
        Project.parse(
            body
                + "<studies xsi:type='sw:SafetyStudy' name='s' faultDuration='0.5' mapPoints='0' "
                + attributes
                + "/>"),
        file);
    return file;
  }

  private void solve(String body, String attributes) throws IOException {
    assertEquals(0, run("solve", site(body, attributes), "--no-plots"), err.toString());
  }

  private List<CSVRecord> table(String name) throws IOException {
    return Project.table(folder.resolve("out/site/s/" + name));
  }

  private List<CSVRecord> rows(String quantity) throws IOException {
    return table("safety.csv").stream()
        .filter(row -> row.get("quantity").equals(quantity))
        .toList();
  }

  /** An even line source of length L gives V = ρI asinh(L / r) / 2πL. */
  @ParameterizedTest
  @ValueSource(ints = {0, 50})
  void aRodIsALineSourceOutToKilometres(int hertz) throws IOException {
    solve(SOIL + ROD, "contours='430 2 650 430' frequency='" + hertz + "'");
    List<CSVRecord> rows = rows("contour_reach");
    assertEquals(List.of("430", "2", "650"), rows.stream().map(row -> row.get("limit")).toList());
    for (CSVRecord row : rows) {
      double expected = 3 / Math.sinh(Project.number(row, "limit") * 2 * Math.PI * 3 / 1e5);
      assertEquals(expected, Project.number(row, "value"), 0.002 * expected);
      assertEquals(
          expected,
          Math.hypot(Project.number(row, "x_m"), Project.number(row, "y_m")),
          0.002 * expected);
      assertTrue(Project.number(row, "uncertainty_percent") < 1);
    }
  }

  /** Far from the site only the deepest layer counts, with V = ρI / 2πr. */
  @Test
  void farContoursFollowTheDeepestLayerAndTheSplitFactor() throws IOException {
    solve(
        "<earth><layers resistivity='100' thickness='5'/><layers resistivity='500'/></earth>" + ROD,
        "contours='10' splitFactor='0.5'");
    assertEquals(
        500 * 500 / (2 * Math.PI * 10), Project.number(rows("contour_reach").get(0), "value"), 8);
  }

  /**
   * A disc of radius a on the surface gives V = ρI asin(a / r) / 2πa. A ring with close radials
   * acts as one.
   */
  @Test
  void aDenseElectrodeAtSurveyCoordinatesIsADisc() throws IOException {
    String middle = "'512000 5412000 -0.1'";
    solve(
        SOIL
            + "<conductors xsi:type='sw:Ring' name='rim' centre="
            + middle
            + " diameter='27.64' sides='24' radius='0.02'/>"
            + "<conductors xsi:type='sw:Radials' name='spokes' centre="
            + middle
            + " length='13.82' count='12' radius='0.02'/>"
            + "<sources xsi:type='sw:CurrentSource' name='fault' at="
            + middle
            + " amplitude='1323'/>",
        "contours='840'");
    // With that current a disc of 600 m² rises to 2393 V. The wires put a little more of the
    // current on the rim.
    assertEquals(12.5, Project.number(rows("contour_reach").get(0), "value"), 0.3);
  }

  /** The solver of the tests shares no code with the product. It reads a ring at the reach. */
  @Test
  void noPlaceBeyondTheReachOfALopsidedYardIsAboveTheLevel() throws IOException {
    String yard =
        "<earth><layers resistivity='60' thickness='2'/><layers resistivity='400'/></earth>"
            + "<conductors xsi:type='sw:Grid' name='grid' corner='0 0 -0.5' length='30' width='8' meshesAlong='3' meshesAcross='1' radius='0.005'/>"
            + "<conductors xsi:type='sw:Wire' name='rod' start='0 0 -0.5' end='0 0 -8' radius='0.008'/>"
            + "<conductors xsi:type='sw:Wire' name='pipe' start='20 20 -1' end='60 35 -1' radius='0.05'/>"
            + "<sources xsi:type='sw:CurrentSource' name='fault' at='0 0 -0.5' amplitude='1000'/>";
    solve(yard, "contours='1000'");
    CSVRecord row = rows("contour_reach").get(0);
    double reach = Project.number(row, "value");
    var probes = new StringBuilder();
    for (int degrees = 0; degrees < 360; degrees += 2) {
      double cos = Math.cos(Math.toRadians(degrees));
      double sin = Math.sin(Math.toRadians(degrees));
      for (double along :
          degrees % 90 == 0 ? List.of(0.0, 0.2, 0.4, 0.6, 0.8, 1.0) : List.of(0.0)) {
        double x = reach * cos + 30 * (degrees % 180 == 90 ? along : cos > 0 ? 1 : 0);
        double y = reach * sin + 8 * (degrees % 180 == 0 ? along : sin > 0 ? 1 : 0);
        probes.append(
            "<probes xsi:type='sw:PotentialProbe' name='%s %s' at='%s %s 0'/>"
                .formatted(degrees, along, x, y));
      }
    }
    double highest =
        BruteForce.solve(CaseFiles.toText(Project.parse(yard + probes)), 1).entrySet().stream()
            .filter(each -> each.getKey().startsWith("probe:"))
            .mapToDouble(Map.Entry::getValue)
            .max()
            .orElseThrow();
    assertEquals(1000, highest, 5);
  }

  @Test
  void levelsThatCannotBeTracedSaySo() throws IOException {
    solve(SOIL + ROD, "contours='1e6 0.001'");
    assertEquals(
        List.of("0", ""), rows("contour_reach").stream().map(row -> row.get("value")).toList());
    assertSaid("the contour of 0.001 V lies too far out");
    assertEquals(List.of(), table("contours.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "430 -650", "1 2 3 4 5 6 7 8 9 10 11 12 13"})
  void impossibleLevelsAreRefused(String levels) throws IOException {
    assertEquals(2, run("validate", site(SOIL + ROD, "contours='" + levels + "'")));
    assertSaid("contours");
  }

  @Test
  void theDrawingHoldsARingForEachFedPiece() throws IOException {
    Path drawing = folder.resolve("site.dxf");
    Path file =
        site(
            SOIL
                + ROD
                + "<conductors xsi:type='sw:Wire' name='far' start='500 0 0' end='500 0 -2' radius='0.008'/>"
                + "<sources xsi:type='sw:CurrentSource' name='back' at='500 0 0' amplitude='-1000'/>",
            "contours='430'");
    assertEquals(0, run("export", file, "--format", "dxf", "--out", drawing), err.toString());
    String text = Files.readString(drawing);
    assertEquals(
        2,
        Pattern.compile("LWPOLYLINE(?:\\R.*){1,8}?STRATAWIRE-CONTOUR-LEVELS")
            .matcher(text)
            .results()
            .count());
    // 1 / r − 1 / (500 + r) = 2π × 430 V / ρI gives r = 34.6 m beyond the far rod.
    assertTrue(text.contains("430 V, reach 534.6 m"));
  }

  @Test
  void aCableCarriesTheRiseAndAPipeThePotentialOfItsSoil() throws IOException {
    solve(
        SOIL
            + ROD
            + "<conductors xsi:type='sw:Wire' name='=cable' start='0 0 -1' end='200 0 -1' radius='0.01' insulationThickness='0.003'/>"
            + "<conductors xsi:type='sw:Wire' name='pipe' start='-2 100 -1' end='2 100 -1' radius='0.02'/>",
        "");
    double rise = Project.number(rows("potential_rise").get(0), "value");
    List<CSVRecord> rows = table("transferred.csv");
    assertEquals(
        List.of("'=cable 1", "pipe 0"),
        rows.stream().map(row -> row.get("conductor") + " " + row.get("bonded")).toList());
    // No current flows along the cable, and the soil has the potential ρI / 2πr of a point source.
    assertEquals(200, Project.number(rows.get(0), "distance_m"), 1e-6);
    assertEquals(rise, Project.number(rows.get(0), "potential_v"), 1e-3 * rise);
    assertEquals(1e5 / (2 * Math.PI * 200), Project.number(rows.get(0), "ground_potential_v"), 0.1);
    assertEquals(rise - 79.6, Project.number(rows.get(0), "difference_v"), 1e-3 * rise);
    assertEquals(
        1e5 / (2 * Math.PI * 100), Project.number(rows.get(1), "highest_potential_v"), 0.2);
    assertTrue(out.toString().contains("At its far end, '=cable' stands"), out.toString());
  }
}
