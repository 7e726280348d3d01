package org.stratawire.model.internal.standard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.model.BodyWeight;
import org.stratawire.model.Joint;
import org.stratawire.model.SizingMetal;

/**
 * The tables and formulas of the standards. Unless a test says otherwise, its numbers come from
 * open programs that transcribe the standard.
 */
class StandardsTest {
  private static final En50522 EN = new En50522();

  private static SafetyCriterion.Shock shock(double seconds, double soil, double shoes) {
    return new SafetyCriterion.Shock(seconds, BodyWeight.KG50, soil, shoes);
  }

  @ParameterizedTest
  @CsvSource({
    "0.01, 725, 900",
    "0.05, 725, 900",
    "0.1, 655, 800",
    "0.2, 525, 600",
    "0.5, 225, 200",
    "1, 115, 80",
    "2, 95, 60",
    "5, 85, 51",
    "10, 85, 50",
    "10.1, 80, 50"
  })
  void theTableOfEn50522(double seconds, double volts, double milliamperes) {
    assertEquals(volts, En50522.permissibleTouch(seconds), 1e-9);
    assertEquals(milliamperes, 1000 * En50522.bodyCurrent(seconds), 1e-9);
  }

  /**
   * On logarithmic scales, the geometric mean of two rows gives the geometric mean of their values.
   */
  @Test
  void theTableIsInterpolatedOnLogarithmicScales() {
    assertEquals(Math.sqrt(525 * 225), En50522.permissibleTouch(Math.sqrt(0.2 * 0.5)), 1e-9);
    assertEquals(Math.sqrt(0.2 * 0.08), En50522.bodyCurrent(Math.sqrt(0.5)), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 100, 455", "0.5, 2500, 1175", "0.5, 3000, 1325", "0.05, 100, 1760"})
  void theTouchLimitOfEn50522WithOldWetShoes(double seconds, double soil, double volts) {
    assertEquals(volts, EN.touchLimit(shock(seconds, soil, 1000)), 1e-9);
  }

  @Test
  void en50522JudgesStepsOnlyAboveTwentyTimesItsTouchVoltage() {
    assertEquals(3875, EN.stepLimit(shock(0.5, 100, 0)), 1e-9);
    assertFalse(EN.checksSteps(0.5, 4500));
    assertTrue(EN.checksSteps(0.5, 4501));
  }

  @ParameterizedTest
  @CsvSource({
    "450, at most 2 U_Tp = 450 V",
    "451, Annex E",
    "900, at most 4 U_Tp = 900 V",
    "901, over 4 U_Tp = 900 V"
  })
  void en50522SaysWhatTheRiseAloneShows(double rise, String words) {
    assertTrue(EN.remarks(0.5, rise).get(0).contains(words), EN.remarks(0.5, rise).toString());
  }

  /** By hand: two shoes of 2000 Ω are 1000 Ω in parallel and 4000 Ω in series. */
  @Test
  void shoesAreInSeriesWithTheFeetOfIeee80() {
    assertEquals(2150 * 0.116, new Ieee80().touchLimit(shock(1, 100, 1000)), 1e-9);
    assertEquals(5600 * 0.116, new Ieee80().stepLimit(shock(1, 100, 1000)), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"10, 1.125, 1.026", "20, 1.232, 1.052", "30, 1.316, 1.077", "40, 1.378, 1.101"})
  void theDecrementFactorsOfIeee80(double ratio, double atATenth, double atAHalf) {
    assertEquals(atATenth, Decrement.ofNetwork(ratio, 60).factor(0.1), 5e-4);
    assertEquals(atAHalf, Decrement.ofNetwork(ratio, 60).factor(0.5), 5e-4);
  }

  /**
   * Annex B has 17.2 mm² with the heat capacity of the edition of 2000, which is 3.42 for our 3.4.
   */
  @Test
  void theSectionInAnnexBOfIeee80() {
    assertEquals(
        17.2,
        SizingRule.IEEE80.section(SizingMetal.HARD_DRAWN_COPPER, Joint.WELDED, 6814, 0.5)
            * Math.sqrt(3.4 / 3.42),
        0.05);
  }

  /** Computed apart from the product by equation (37), for 10 kA and 1 s. */
  @ParameterizedTest
  @CsvSource({
    "ANNEALED_COPPER, WELDED, 35.59",
    "HARD_DRAWN_COPPER, BRAZED, 47.14",
    "HARD_DRAWN_COPPER, BOLTED, 59.86",
    "COPPER_CLAD_STEEL40, WELDED, 53.32",
    "COPPER_CLAD_STEEL30, WELDED, 61.53",
    "STEEL, WELDED, 93.16",
    "ZINC_COATED_STEEL, BRAZED, 147.32",
    "STAINLESS_STEEL, WELDED, 152.82"
  })
  void theSectionsOfIeee80(SizingMetal metal, Joint joint, double section) {
    assertEquals(section, SizingRule.IEEE80.section(metal, joint, 1e4, 1), 0.006);
  }

  /** Computed from the formula of Annex D, for 10 kA and 1 s. */
  @ParameterizedTest
  @CsvSource({
    "ANNEALED_COPPER, 51.4",
    "ALUMINIUM, 77.7",
    "STEEL, 141.9",
    "ZINC_COATED_STEEL, 141.9"
  })
  void theSectionsOfEn50522(SizingMetal metal, double section) {
    assertEquals(section, SizingRule.EN50522.section(metal, Joint.BRAZED, 1e4, 1), 0.05);
    assertTrue(SizingRule.EN50522.section(metal, Joint.BOLTED, 1e4, 1) > section + 1);
  }

  @ParameterizedTest
  @CsvSource({
    "Infinity, ANNEALED_COPPER",
    "5.8e7, ANNEALED_COPPER",
    "5.6e7, HARD_DRAWN_COPPER",
    "3.5e7, ALUMINIUM",
    "5e6, ZINC_COATED_STEEL",
    "7e6, STEEL",
    "1, STAINLESS_STEEL"
  })
  void theDefaultMetalIsTheNearestInConductivity(double conductivity, SizingMetal metal) {
    assertEquals(metal, TabledMetal.nearest(conductivity));
  }
}
