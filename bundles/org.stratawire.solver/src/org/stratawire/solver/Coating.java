package org.stratawire.solver;

import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.Vacuum;

/**
 * What covers a wire: insulation on the metal, and concrete or backfill around that.
 *
 * @param thickness of the insulation in metres; 0 for none
 * @param relativePermittivity of the insulation
 * @param resistivity of the insulation in Ω·m; infinite if it does not leak
 * @param encasementThickness in metres; 0 for none. The encasement ends at the surface of the earth
 * @param encasementResistivity in Ω·m
 */
public record Coating(
    double thickness,
    double relativePermittivity,
    double resistivity,
    double encasementThickness,
    double encasementResistivity) {
  /** Bare metal. */
  public static final Coating NONE = new Coating(0, 1);

  /** A tenth of the resistance of a poor pipe coating, in Ω·m². */
  private static final double LEAST_INSULATION = 1000;

  /** Creates insulation that does not leak, with no encasement. */
  public Coating(double thickness, double relativePermittivity) {
    this(thickness, relativePermittivity, Double.POSITIVE_INFINITY, 0, 1);
  }

  /** Returns whether there is insulation of 1000 Ω·m² or more. A poorer one protects nobody. */
  public boolean insulates() {
    return thickness > 0 && thickness * resistivity >= LEAST_INSULATION;
  }

  /** Returns whether no current passes at 0 Hz. */
  public boolean blocksDirectCurrent() {
    return thickness > 0 && Double.isInfinite(resistivity);
  }

  /** Returns whether the metal itself touches the soil. */
  public boolean isBare() {
    return thickness == 0 && encasementThickness == 0;
  }

  /**
   * Returns the potential that the insulation's capacitance alone adds for 1 C/m, by taking the
   * place of a medium.
   */
  public Complex elastance(double radius, Complex displacedPermittivity) {
    return displacedPermittivity
        .reciprocal()
        .negate()
        .add(1 / (Vacuum.PERMITTIVITY * relativePermittivity))
        .multiply(Math.log1p(thickness / radius) / (2 * Math.PI));
  }
}
