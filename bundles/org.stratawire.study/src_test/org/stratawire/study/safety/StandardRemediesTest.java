package org.stratawire.study.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.stratawire.model.BodyWeight;
import org.stratawire.model.internal.standard.CustomLimits;
import org.stratawire.model.internal.standard.Decrement;
import org.stratawire.model.internal.standard.En50522;
import org.stratawire.model.internal.standard.Ieee80;
import org.stratawire.model.internal.standard.SafetyCriterion;
import org.stratawire.study.safety.internal.Check;

/** The remedies under each standard. The expected values are worked by hand. */
class StandardRemediesTest {
  private static Exposure exposure(SafetyCriterion criterion, double seconds) {
    return new Exposure(seconds, BodyWeight.KG50, 100, 100, 0, List.of(), criterion, 0);
  }

  private static Verdict verdict(
      Exposure exposure, double touch, double step, double rise, Decrement decrement) {
    return new Verdict(
        List.of(new Check(false, touch, 0, exposure, ""), new Check(true, step, 0, exposure, "")),
        1000,
        rise,
        decrement);
  }

  /** At 0.2 s the limit is 525 + 0.6 × 150 = 615 V, and no fault has more than 860 V. */
  @Test
  void en50522FollowsItsTable() {
    Exposure exposure = exposure(new En50522(), 0.5);
    assertEquals(0.2, verdict(exposure, 614.99, 0, 2000, Decrement.NONE).passingDuration());
    assertEquals(0, verdict(exposure, 861, 0, 2000, Decrement.NONE).passingDuration());
    // 225 + 0.3 Cs ρs = 615 V needs Cs ρs = 1300 Ω·m, and Cs ρs = (0.2 ρs + 9) / 0.29.
    assertEquals(
        1840, verdict(exposure, 614.99, 0, 2000, Decrement.NONE).passingSurface().surface());
  }

  /** At 10 s the step limit is 969 V, and steps count above a rise of 1700 V. */
  @Test
  void aStepPassesEn50522OnceTheRiseIsLowEnough() {
    Exposure exposure = exposure(new En50522(), 10);
    assertTrue(verdict(exposure, 50, 1500, 1700, Decrement.NONE).passes());
    Verdict failed = verdict(exposure, 50, 1500, 2000, Decrement.NONE);
    assertEquals(850, failed.passingCurrent());
    assertTrue(failed.remedies().stream().noneMatch(each -> each.contains("surface")));
  }

  @Test
  void onlyLessCurrentMeetsTypedLimits() {
    assertEquals(
        List.of("a grid current of 800 A, in place of 1000 A"),
        verdict(
                exposure(new CustomLimits(400, 900), 0.5),
                500,
                0,
                2000,
                Decrement.ofNetwork(20, 50))
            .remedies());
  }

  @Property(seed = "5", tries = 100)
  void aShorterFaultPassesWithItsOwnLargerDecrement(
      @ForAll @DoubleRange(min = 1, max = 60) double ratio,
      @ForAll @DoubleRange(min = 250, max = 900) double touch) {
    Decrement decrement = Decrement.ofNetwork(ratio, 50);
    double seconds =
        verdict(exposure(new Ieee80(), 0.5), touch, 0, 2000, decrement).passingDuration();
    double raised = touch * decrement.factor(seconds) / decrement.factor(0.5);
    assertEquals(
        0.997,
        verdict(exposure(new Ieee80(), seconds), raised, 0, 2000, decrement).utilisation(),
        0.003);
  }
}
