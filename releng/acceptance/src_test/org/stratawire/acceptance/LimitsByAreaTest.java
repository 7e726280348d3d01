package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.stratawire.model.Case;
import org.stratawire.results.ResultPresenters;
import org.stratawire.results.plot.MapKind;
import org.stratawire.study.Reading;
import org.stratawire.study.StudyResult;
import org.stratawire.study.safety.SafetyResult;
import org.stratawire.study.safety.Verdict;
import org.stratawire.study.safety.Yard;
import org.stratawire.study.safety.internal.SafetyKind;

/**
 * Areas with a surface layer or footwear of their own. The limits are those of EN 50522, by hand.
 */
class LimitsByAreaTest {
  /** 225 V + 0.2 A × 1.5 × 100 Ω. */
  private static final double BARE = 255;

  /** The same with Cs ρs = (0.2 × 3000 + 9) / 0.29 Ω·m. */
  private static final double GRAVEL = 855;

  private static final String ON_GRAVEL = "surfaceResistivity='3000'";

  private static String area(String name, double west, double east, double margin, String more) {
    return "<areas name='%s' points='%2$s %4$s 0; %3$s %4$s 0; %3$s %5$s 0; %2$s %5$s 0' %6$s/>"
        .formatted(name, west, east, -margin, 20 + margin, more);
  }

  private static SafetyResult solve(String study, String areas) throws IOException {
    Case model =
        Project.parse(
            "<earth><layers resistivity='100'/></earth>"
                + "<conductors xsi:type='sw:Grid' name='grid' corner='0 0 -0.5' length='20' width='20' meshesAlong='2' meshesAcross='2' radius='0.005'/>"
                + "<sources xsi:type='sw:CurrentSource' name='fault' at='10 10 -0.5' amplitude='600'/>"
                + "<studies xsi:type='sw:SafetyStudy' name='s' faultDuration='0.5' standard='en50522' mapPoints='40' "
                + study
                + "/>"
                + areas);
    return (SafetyResult) Project.solve(model.getStudies().get(0));
  }

  private static double limitAt(SafetyResult result, double x) {
    return result.worstAt(x, 5, Set.of(Yard.Voltage.TOUCH_VOLTAGE)).orElseThrow().limit();
  }

  /** The origin of the voltage is a study that searches the bare strip alone. */
  @Test
  void theWorstPlaceIsTheWorstAgainstItsOwnLimit() throws IOException {
    SafetyResult result =
        solve(ON_GRAVEL, area("strip", 3, 7, -3, "checks='none' surfaceThickness='0'"));
    SafetyResult strip = solve("", area("strip", 3, 7, -3, ""));
    assertEquals(1, result.worstTouch().volts() / strip.worstTouch().volts(), 0.01);
    assertEquals(BARE, result.rows().get(2).limit(), 1e-6);
    assertEquals(Verdict.Outcome.FAIL, result.verdict().outcome());
    assertEquals(BARE, limitAt(result, 5), 1e-6);
    assertEquals(GRAVEL, limitAt(result, 15), 1e-6);
    assertEquals(result.worstTouch(), result.failingPlaces().get(0).spot());
    assertTrue(
        result.failingPlaces().stream()
            .allMatch(each -> Math.abs(each.spot().at().x() - 5) <= 2.01));
    assertEquals(
        "unsafe",
        ResultPresenters.present(result).map(MapKind.TOUCH_VOLTAGE).orElseThrow().unsafeLabel());
  }

  @Test
  void groundBeyondTheGravelTakesTheLimitOfTheStudyAndItsOwnRemedy() throws IOException {
    String yard = area("yard", 0, 20, 0, "checks='none' " + ON_GRAVEL);
    Verdict verdict = solve("", yard).verdict();
    assertEquals(BARE, verdict.exposure().touchLimit(), 1e-6);
    assertTrue(
        verdict.remedies().get(2).endsWith("0.1 m thick on the rest of the site"),
        verdict.remedies().toString());
    Verdict mended =
        solve("surfaceResistivity='" + verdict.passingSurface().surface() + "'", yard).verdict();
    assertEquals(0.99, mended.utilisation(), 0.01);
  }

  /**
   * The default region reaches 1 m beyond the wire's surface, and so some millimetres past this
   * gravel.
   */
  @Test
  void aSliverBesideAnAreaGoesToThatArea() throws IOException {
    SafetyResult result = solve("", area("yard", -1, 21, 1, "checks='none' " + ON_GRAVEL));
    assertEquals(
        1, result.verdict().utilisation() / solve(ON_GRAVEL, "").verdict().utilisation(), 0.003);
  }

  @Test
  void anInnerAreaTakesThePlaceOfAnOuterOneAndAnOverlapHasTheLowerLimit() throws IOException {
    SafetyResult result =
        solve(
            "",
            area("boots", 2, 4, -2, "shoeResistance='1000'")
                + area("west", -2, 12, 2, ON_GRAVEL)
                + area("east", 8, 22, 2, "shoeResistance='0'"));
    assertEquals(GRAVEL + 200, limitAt(result, 3), 1e-6);
    assertEquals(GRAVEL, limitAt(result, 6), 1e-6);
    assertEquals(BARE, limitAt(result, 11), 1e-6);
  }

  /**
   * By IEEE Std 80, 0.5 s and 50 kg bear 0.164 A. On the gravel a touch may have 0.164 A × (1000 +
   * 1.5 × 2100) Ω, and on bare soil a step 0.164 A × 1600 Ω. The rise of 332 V lies between the two
   * touch limits.
   */
  @Test
  void gravelAtTheTouchLendsItsLimitNeitherToAStepNorToAFarEnd() throws IOException {
    Case model =
        Project.parse(
            "<earth><layers resistivity='100'/></earth>"
                + "<conductors xsi:type='sw:Wire' name='rod' start='0 0 0' end='0 0 -3' radius='0.008'/>"
                + "<conductors xsi:type='sw:Wire' name='cable' start='0 0 -1' end='200 0 -1' radius='0.01' insulationThickness='0.003'/>"
                + "<sources xsi:type='sw:CurrentSource' name='fault' at='0 0 0' amplitude='10'/>"
                + "<studies xsi:type='sw:SafetyStudy' name='s' faultDuration='0.5' mapPoints='0'/>"
                + area("yard", -2, 2, 2, "checks='touch' " + ON_GRAVEL)
                + area("path", 4, 6, 2, "checks='step'"));
    StudyResult result = Project.solve(model.getStudies().get(0));
    Map<String, Double> variant =
        new SafetyKind()
            .tabulation().row(result).stream()
                .collect(
                    Collectors.toMap(Reading::quantity, Reading::value, (first, next) -> first));
    assertEquals(680.8, variant.get("touch_limit"), 0.1);
    assertEquals(262.5, variant.get("step_limit"), 0.1);
    String summary = ResultPresenters.present(result).summary(10).toString();
    assertTrue(summary.contains("At its far end, 'cable' stands"), summary);
  }
}
