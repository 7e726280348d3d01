package org.stratawire.model.shape.internal;

import org.stratawire.model.Conductor;

/**
 * What covers a conductor's metal. Values that have no effect are the same in all, so that like
 * coverings are equal.
 *
 * @param insulation its thickness in metres, or 0
 * @param permittivity of the insulation, relative to that of vacuum
 * @param insulationResistivity in Ω·m
 * @param encasement its thickness in metres, or 0
 * @param encasementResistivity in Ω·m
 */
public record Covering(
    double insulation,
    double permittivity,
    double insulationResistivity,
    double encasement,
    double encasementResistivity) {
  /** Bare metal. */
  static final Covering NONE = new Covering(0, 1, Double.POSITIVE_INFINITY, 0, 1);

  /** Returns what a conductor's attributes give. */
  static Covering of(Conductor conductor) {
    boolean coated = conductor.isSetInsulationThickness();
    boolean encased = conductor.isSetEncasementThickness();
    return new Covering(
        coated ? conductor.getInsulationThickness() : 0,
        coated ? conductor.getInsulationPermittivity() : NONE.permittivity,
        coated ? conductor.getInsulationResistivity() : NONE.insulationResistivity,
        encased ? conductor.getEncasementThickness() : 0,
        encased ? conductor.getEncasementResistivity() : NONE.encasementResistivity);
  }

  /** Returns the radius of a conductor with all that covers it. */
  public static double outerRadius(Conductor conductor) {
    Covering covering = of(conductor);
    return CrossSection.radiusOf(conductor) + covering.insulation + covering.encasement;
  }

  /** Returns the same materials in other thicknesses. */
  Covering withThicknesses(double newInsulation, double newEncasement) {
    return new Covering(
        newInsulation, permittivity, insulationResistivity, newEncasement, encasementResistivity);
  }
}
