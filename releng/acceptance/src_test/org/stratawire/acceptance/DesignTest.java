package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.stratawire.acceptance.bruteforce.BruteForce;
import org.stratawire.geometry.Line;
import org.stratawire.model.Case;
import org.stratawire.model.SafetyStudy;
import org.stratawire.model.Study;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.shape.Shapes;
import org.stratawire.solver.Accuracy;
import org.stratawire.study.CaseCheck;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.Studies;
import org.stratawire.study.safety.SafetyResult;
import org.stratawire.study.safety.SafetySettings;
import org.stratawire.study.safety.design.DesignRules;
import org.stratawire.study.safety.design.Designer;

/**
 * The command {@code design}. The brute-force solver, which shares no code with it, checks its
 * layouts.
 */
class DesignTest extends CommandTestCase {
  private static final String SMALL =
      """
      <sw:Case xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:sw="urn:stratawire:case:1">
        <earth><layers resistivity="100"/></earth>
        <conductors xsi:type="sw:Grid" name="grid" corner="0 0 -0.5" length="16" width="12" meshesAlong="2" meshesAcross="2" rotation="90" radius="0.005"/>
        <!-- From the network study. -->
        <sources xsi:type="sw:CurrentSource" name="fault" at="-6 8 -0.5" conductor="grid" amplitude="250"/>
        <studies xsi:type="sw:SafetyStudy" name="safety" faultDuration="0.5"/>
      </sw:Case>
      """;

  /** IEEE Std 80 for 50 kg and 0.5 s on bare soil of 100 Ω·m. */
  private static final double SMALL_LIMIT = (1000 + 1.5 * 100) * 0.116 / Math.sqrt(0.5);

  private Path result() {
    return folder.resolve("designed.swcase");
  }

  private int design(String text, Object... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("drawn.swcase"), text);
    return run(
        "design", Stream.concat(Stream.of(file, "--out", result()), Stream.of(flags)).toArray());
  }

  private double metres() throws IOException {
    return CaseFiles.load(result()).getConductors().stream()
        .flatMap(each -> Shapes.axes(each).stream())
        .mapToDouble(Line::length)
        .sum();
  }

  /** The two solvers agree within 1 %, and a design with 5 % of margin left would waste metal. */
  private static void assertJustPasses(String text, double limit) {
    assertEquals(0.965, BruteForce.solve(text, 1).get("worst_touch") / limit, 0.025);
  }

  @Test
  void aGridThatFailsGetsALayoutThatJustPasses() throws IOException {
    assertTrue(BruteForce.solve(SMALL, 1).get("worst_touch") > SMALL_LIMIT);
    assertEquals(0, design(SMALL), err.toString());
    assertEquals("", err.toString());
    assertTrue(out.toString().matches("(?s).*verdict +FAIL +PASS.*"), out.toString());
    String designed = Files.readString(result());
    assertTrue(designed.contains("<!-- From the network study. -->"), designed);
    assertJustPasses(designed, SMALL_LIMIT);
  }

  /** The second fault lies on an inner wire, which the design removes. */
  @Test
  void everyScenarioPasses() throws IOException {
    String seasons =
        """
      <studies xsi:type="sw:ParameterStudy" name="seasons" study="safety">
        <scenarios name="slow"><settings of="studies/safety/faultDuration" value="2"/><settings of="sources/fault/at" value="-3 8 -0.5"/></scenarios>
      </studies></sw:Case>
      """;
    assertEquals(
        0, design(SMALL.replace("250", "100").replace("</sw:Case>", seasons)), err.toString());
    assertTrue(out.toString().contains("(slow)"), out.toString());
    assertJustPasses(
        Files.readString(result()).replace("at=\"-6 8 -0.5", "at=\"-3 8 -0.5"), SMALL_LIMIT / 2);
  }

  @Test
  void aGridThatPassesLosesWhatItDoesNotNeed() throws IOException {
    assertEquals(
        0, design(SMALL.replace("-6 8 -0.5", "0 0 -0.5").replace("250", "50")), err.toString());
    assertEquals(2 * (16 + 12), metres(), 1e-9);
    String lean = Files.readString(result());
    assertEquals(0, design(lean));
    assertTrue(out.toString().contains("no cheaper one was found"), out.toString());
    assertEquals(lean, Files.readString(result()));
  }

  @Test
  void aSolidPlateShowsThatNothingCanPass() throws IOException {
    assertEquals(1, design(SMALL.replace("250", "5000")));
    assertSaid("nothing within this outline can pass. Even with a solid plate");
    assertFalse(Files.exists(result()));
  }

  /**
   * The command allows 15 % for its stand-in, so that must not read higher than a plate by as much.
   */
  @Test
  void theStandInIsLikeAPlate() throws IOException {
    String hopeless = SMALL.replace("250", "2000").replace("-6 8 -0.5", "0 0 -0.5");
    assertEquals(1, design(hopeless, "--longest-rod", 0));
    Matcher said =
        Pattern.compile("solid plate, the touch voltage at .* is about (\\d+) V")
            .matcher(err.toString());
    assertTrue(said.find(), err.toString());
    Study solid =
        CaseFiles.parse(
                hopeless
                    .replaceAll(
                        "sw:Grid.*rotation=.90.",
                        "sw:Plate\" name='grid' corner='0 0 -0.5' along='0 16 0' across='-12 0 0'")
                    .replace("faultDuration", "mapPoints='0' faultDuration"))
            .getStudies()
            .get(0);
    var plate =
        (SafetyResult)
            Studies.prepare(solid, Accuracy.NORMAL)
                .solve(CaseCheck.strategy(Project.STRATEGIES, "exact"), RunMonitor.NONE);
    assertEquals(1, Double.parseDouble(said.group(1)) / plate.worstTouch().volts(), 0.08);
  }

  @Test
  void badRequestsAreRefusedAtOnce() throws IOException {
    assertEquals(2, design(SMALL, "--rod-price", "NaN"));
    assertSaid("the price of rod is NaN");
    assertEquals(2, design(SMALL, "--study", "other"));
    assertSaid("there is no study named 'other'");
    assertEquals(2, design(SMALL.replaceAll("<studies.*", "")));
    assertSaid("a design needs a safety study");
    assertEquals(
        2, run("design", folder.resolve("drawn.swcase"), "--out", folder.resolve("drawn.swcase")));
    assertSaid("the file that is read");
  }

  @Test
  void aSearchCanBeCancelled() throws IOException {
    List<Double> progress = new ArrayList<>();
    var monitor =
        new RunMonitor() {
          @Override
          public void progressed(double done) {
            progress.add(done);
          }

          @Override
          public boolean isCancelled() {
            return progress.size() >= 2;
          }
        };
    Case model = CaseFiles.parse(SMALL);
    String before = CaseFiles.toText(model);
    assertThrows(
        CancellationException.class,
        () ->
            Designer.design(
                model,
                Optional.empty(),
                study -> CaseCheck.strategy(Project.STRATEGIES, "exact"),
                DesignRules.DEFAULTS,
                monitor));
    assertEquals(2, progress.size());
    assertEquals(before, CaseFiles.toText(model));
  }

  /** IEEE Std 80-2013, Annex B, whose own answer has 1,690 m. */
  @Test
  @EnabledIfSystemProperty(named = "largeCases", matches = ".*")
  void theExampleOfTheStandardNeedsFarLessThanItsAnswer() throws IOException {
    assertEquals(
        0,
        design(Files.readString(Project.REFERENCE.resolve("design/example-1.swcase"))),
        err.toString());
    assertTrue(metres() <= 1250, out.toString());
    // The brute-force solver reaches 1 m beyond the outline, unless an area says otherwise.
    double derating = 1 - 0.09 * (1 - 400.0 / 2500) / (2 * 0.102 + 0.09);
    assertJustPasses(
        Files.readString(result())
            .replace("</sw:Case>", "<areas points='0 0 0; 70 0 0; 70 70 0; 0 70 0'/></sw:Case>"),
        (1000 + 1.5 * derating * 2500) * 0.157 / Math.sqrt(0.5));
  }

  @Test
  @EnabledIfSystemProperty(named = "largeCases", matches = ".*")
  void anLShapedYardInTwoLayersJustPasses() throws IOException {
    assertEquals(
        0,
        design(Files.readString(Project.REFERENCE.resolve("design/l-yard.swcase"))),
        err.toString());
    double limit =
        SafetySettings.of((SafetyStudy) CaseFiles.load(result()).getStudies().get(0))
            .exposure()
            .touchLimit();
    assertJustPasses(Files.readString(result()), limit);
  }
}
