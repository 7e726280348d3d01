package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stratawire.geometry.Point;
import org.stratawire.model.Case;
import org.stratawire.results.ResultPresenters;
import org.stratawire.results.files.ResultFiles;
import org.stratawire.results.plot.MapKind;
import org.stratawire.results.plot.VoltageMap;
import org.stratawire.study.StudyComparison;
import org.stratawire.study.safety.JudgedSpot;
import org.stratawire.study.safety.SafetyResult;
import org.stratawire.study.safety.Verdict;

/** The list of failing places. The expected counts follow from the symmetry of a square grid. */
class FailingPlacesTest {
  private static final String GRID =
      "<earth><layers resistivity='100'/></earth><conductors xsi:type='sw:Grid' name='grid' corner='0 0 -0.5' length='20' width='20' meshesAlong='2' meshesAcross='2' radius='0.005'/>";

  private static Case site(double amperes, String more, String attributes) throws IOException {
    return Project.parse(
        GRID
            + more
            + "<sources xsi:type='sw:CurrentSource' name='fault' at='10 10 -0.5' amplitude='"
            + amperes
            + "'/><studies xsi:type='sw:SafetyStudy' name='s' faultDuration='0.5' "
            + attributes
            + "/>");
  }

  private static SafetyResult solve(Case model) {
    return (SafetyResult) Project.solve(model.getStudies().get(0));
  }

  /**
   * The voltages are in proportion to the current, so this sets the worst to a share of its limit.
   */
  private static SafetyResult atShare(double share, String more, String attributes)
      throws IOException {
    double amperes = 100 * share / solve(site(100, more, attributes)).verdict().utilisation();
    return solve(site(amperes, more, attributes));
  }

  private static long quarters(List<JudgedSpot> places) {
    return places.stream()
        .map(each -> List.of(each.spot().at().x() < 10, each.spot().at().y() < 10))
        .distinct()
        .count();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 12, 100})
  void fourTinyCornersAreFoundWhateverTheMap(int mapPoints) throws IOException {
    SafetyResult result = atShare(1.02, "", "mapPoints='" + mapPoints + "'");
    List<JudgedSpot> places = result.failingPlaces();
    assertEquals(4, places.size(), places.toString());
    assertEquals(4, quarters(places));
    assertEquals(result.worstTouch(), places.get(0).spot());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100})
  void eachWideMeshIsOnePlace(int mapPoints) throws IOException {
    List<JudgedSpot> places =
        atShare(1.15, "", "touchMargin='0' mapPoints='" + mapPoints + "'").failingPlaces();
    assertEquals(4, places.size(), places.toString());
    assertEquals(4, quarters(places));
  }

  @Test
  void aPassListsNothingAndADoubtIsListed() throws IOException {
    assertEquals(List.of(), atShare(0.95, "", "mapPoints='40'").failingPlaces());
    SafetyResult close = atShare(0.9999, "", "mapPoints='40'");
    assertEquals(Verdict.Outcome.TOO_CLOSE, close.verdict().outcome());
    assertFalse(close.failingPlaces().get(0).surelyFails());
  }

  @Test
  void groundOutsideTheAreasIsListedBesideAPass() throws IOException {
    SafetyResult result =
        atShare(
            0.95,
            "<areas name='inner' points='8 8 0; 12 8 0; 12 12 0; 8 12 0'/>",
            "mapPoints='40'");
    assertTrue(result.verdict().passes());
    assertFalse(result.failingPlaces().isEmpty());
    assertTrue(result.failingPlaces().stream().noneMatch(JudgedSpot::counts));
  }

  @Test
  void everyRowOverItsLimitIsInTheListTheMapAndTheReport() throws IOException {
    Case model =
        site(
            2000,
            "<conductors xsi:type='sw:Fence' name='fence' points='23 10 0; 43 10 0' postSpacing='10' radius='0.025'/>"
                + "<conductors xsi:type='sw:Wire' name='return' start='-15 10 0' end='-15 10 -3' radius='0.008'/>"
                + "<sources xsi:type='sw:CurrentSource' name='back' at='-15 10 0' amplitude='-100'/>",
            "mapPoints='100'");
    SafetyResult result = solve(model);
    List<SafetyResult.Row> over =
        result.rows().stream().filter(row -> row.reading().value() > row.limit()).toList();
    assertEquals(4, over.size(), "the grid, the step, the return and the fence");
    for (SafetyResult.Row row : over) {
      assertTrue(
          result.failingPlaces().stream()
              .anyMatch(
                  each ->
                      each.spot().equals(row.spot().orElseThrow())
                          && each.metal().equals(row.reading().subject())),
          row.toString());
    }
    VoltageMap map = ResultPresenters.present(result).map(MapKind.SHARE_OF_LIMIT).orElseThrow();
    assertTrue(map.describe(new Point(23.5, 10.5, 0)).contains("of 'fence'"));
    String report =
        new String(
            new ResultFiles("site", model, true, warning -> {})
                .report(new StudyComparison(List.of(result), List.of())),
            StandardCharsets.UTF_8);
    assertTrue(
        report.contains("<h2>Failing places</h2>") && report.contains("Touch of &#39;fence&#39;"));

    var png = new ByteArrayOutputStream();
    ResultPresenters.present(result).files("site").pictures().get("touch-voltage.png").writeTo(png);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
    // The fence is all that lies in the right third of the map.
    int[] right = image.getRGB(480, 0, 260, image.getHeight(), null, 0, 260);
    assertTrue(Arrays.stream(right).anyMatch(pixel -> (pixel & 0xFFFFFF) == VoltageMap.FAILING));
  }
}
