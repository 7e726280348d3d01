package org.stratawire.model.internal.standard;

import org.stratawire.model.Joint;
import org.stratawire.model.SizingMetal;

/**
 * A standard's rule for the section that lets a conductor survive a fault. Equation (37) of IEEE
 * Std 80 and Annex D of EN 50522 are the same law of heating with no loss of heat. They differ in
 * their temperatures and tables.
 */
public enum SizingRule {
  /** From 40 °C until the metal or its joint fails. */
  IEEE80("IEEE Std 80-2013", 40, Double.POSITIVE_INFINITY),
  /** From 20 to 300 °C. */
  EN50522("EN 50522:2022, Annex D", 20, 300);

  private static final double BRAZED = 450;
  private static final double BOLTED = 250;

  private final String source;
  private final double ambient;
  private final double ceiling;

  SizingRule(String source, double ambient, double ceiling) {
    this.source = source;
    this.ambient = ambient;
    this.ceiling = ceiling;
  }

  /** Returns where the rule comes from, as it stands in a sentence. */
  public String source() {
    return source;
  }

  /** Returns the temperature before the fault, in °C. */
  public double ambient() {
    return ambient;
  }

  /** Returns the highest temperature that is allowed, in °C. */
  public double hottest(SizingMetal metal, Joint joint) {
    double own = Math.min(ceiling, TabledMetal.of(metal).fusing());
    return switch (joint) {
      case WELDED -> own;
      case BRAZED -> Math.min(own, BRAZED);
      case BOLTED -> Math.min(own, BOLTED);
    };
  }

  /** Returns the least section in mm² for a current in amperes that flows for some seconds. */
  public double section(SizingMetal metal, Joint joint, double current, double duration) {
    TabledMetal constants = constants(metal);
    double heating =
        Math.log((hottest(metal, joint) + constants.beta()) / (ambient + constants.beta()));
    return current / constants.k() * Math.sqrt(duration / heating);
  }

  /** EN 50522 tables neither clad nor stainless steel, which heats far faster than its steel. */
  private TabledMetal constants(SizingMetal metal) {
    TabledMetal tabled = TabledMetal.of(metal);
    if (this == IEEE80) {
      return tabled;
    }
    return switch (metal) {
      case BY_CONDUCTIVITY, ANNEALED_COPPER, HARD_DRAWN_COPPER ->
          new TabledMetal(226, 234.5, tabled.fusing(), tabled.conductivity());
      case STEEL, ZINC_COATED_STEEL ->
          new TabledMetal(78, 202, tabled.fusing(), tabled.conductivity());
      case ALUMINIUM, COPPER_CLAD_STEEL40, COPPER_CLAD_STEEL30, STAINLESS_STEEL -> tabled;
    };
  }
}
