package org.stratawire.study.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.stratawire.model.BodyWeight;
import org.stratawire.model.internal.standard.SafetyCriterion;

class RemediesTest {
  /** A limit that falls as 1/t from a ceiling of 700 V, and gives no credit for the ground. */
  private record Capped() implements SafetyCriterion {
    @Override
    public double touchLimit(Shock shock) {
      return Math.min(700, 100 / shock.duration());
    }

    @Override
    public double stepLimit(Shock shock) {
      return 3 * touchLimit(shock);
    }

    @Override
    public String name() {
      return "a capped rule";
    }

    @Override
    public double shortestFault() {
      return 0.05;
    }

    @Override
    public String touchWorking(Shock shock) {
      return name();
    }

    @Override
    public String stepWorking(Shock shock) {
      return name();
    }

    @Override
    public String explanation() {
      return name();
    }
  }

  private static Verdict capped(double touch) {
    return new Verdict(
        new Exposure(0.5, BodyWeight.KG50, 100, 100, 0, List.of(), new Capped(), 0),
        touch,
        0,
        1000);
  }

  @Test
  void remediesFollowTheCriterionAndNotTheSquareRootLaw() {
    // By hand: 100 / 300 V is 0.333 s, and the limit of 200 V at 0.5 s allows 666 A.
    assertEquals(
        List.of("a fault of 0.333 s", "a grid current of 666 A, in place of 1000 A"),
        capped(300).remedies());
  }

  @Test
  void aRemedyThatCannotPassIsNotOffered() {
    assertEquals(List.of("a grid current of 250 A, in place of 1000 A"), capped(800).remedies());
  }

  @Property(tries = 200, seed = "13")
  void bisectionAgreesWithTheClosedFormOfIeee80(
      @ForAll @DoubleRange(min = 200, max = 1e5) double touch,
      @ForAll @DoubleRange(min = 1, max = 5000) double soil) {
    var exposure = new Exposure(0.5, BodyWeight.KG70, soil, soil, 0);
    // Equation (33) of the standard, solved for the time.
    double seconds = Math.pow((1000 + 1.5 * soil) * 0.157 / touch, 2);
    double found = new Verdict(exposure, touch, 0, 1000).passingDuration();
    assertTrue(
        found <= seconds * (1 + 1e-12) && found > 0.99 * seconds, found + " s against " + seconds);
  }
}
