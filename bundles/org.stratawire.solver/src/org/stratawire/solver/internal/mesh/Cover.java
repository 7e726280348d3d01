package org.stratawire.solver.internal.mesh;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Medium;
import org.stratawire.green.Vacuum;
import org.stratawire.solver.Coating;
import org.stratawire.solver.WireMake;

/**
 * What lies between the metal of a segment and the medium around it.
 *
 * <p>Each shell takes the place of the medium, and adds its own impedance to the leakage. For a
 * shell that conducts better than the medium that difference is negative, and would make the matrix
 * indefinite on short segments. So the kernels get the thicker bare wire that leaks the same at 0
 * Hz, and the rest is positive. A shell that equals the medium changes nothing.
 */
public final class Cover {
  /** A typical ln(length / radius). A cover with more resistance than that sets the leakage. */
  private static final double THINNESS = 6;

  private static final double BESIDE = 1e-9;

  private final WireMake make;
  private final int upperLayer;
  private final int lowerLayer;
  private final double soil;

  /** Half of a wire that lies in the surface touches the soil. */
  private final double buriedShare;

  /** The thickness of each shell as a logarithm: ln(outer / inner) on a round wire. */
  private final double insulation;

  private final double encasement;

  /** The logarithm of the medium that resists as much as the shells do, less their own. */
  private final double excess;

  /** Takes the height of the middle of a segment. */
  public Cover(WireMake make, LayeredEarth earth, double z) {
    this.make = make;
    upperLayer = earth.layerAt(z + BESIDE);
    lowerLayer = earth.layerAt(z - BESIDE);
    soil = (earth.soil(upperLayer).conductivity() + earth.soil(lowerLayer).conductivity()) / 2;
    buriedShare = upperLayer == 0 && lowerLayer > 0 ? 0.5 : 1;
    Coating coating = make.coating();
    insulation = logarithm(make.radius(), coating.thickness());
    encasement =
        lowerLayer == 0
            ? 0
            : logarithm(make.radius() + coating.thickness(), coating.encasementThickness());
    excess =
        coating.blocksDirectCurrent()
            ? Double.POSITIVE_INFINITY
            : excess(insulation, coating.resistivity())
                + excess(encasement, coating.encasementResistivity());
  }

  /** Returns the radius that the kernels take. */
  public double radius() {
    if (make.faceWidth() == 0 || excess >= 0) {
      return excess >= 0 ? make.fieldRadius() : make.fieldRadius() * Math.exp(-excess);
    }
    // Wires at a pitch p have the potential -ln(2 sinh(π r / p)) over that of a sheet.
    double scale = make.faceWidth() / (2 * Math.PI);
    double logSinh = Math.log(Math.sinh(make.fieldRadius() / scale)) - excess;
    return scale * (logSinh > 20 ? logSinh + Math.log(2) : FastMath.asinh(Math.exp(logSinh)));
  }

  /** Returns the inductance between the metal and that radius, in H/m. */
  public double inductance() {
    return Vacuum.PERMEABILITY * growth() / (2 * Math.PI);
  }

  /** Returns whether the medium limits the leakage more than the cover does. */
  boolean leaksFreely() {
    return excess < THINNESS;
  }

  /** Returns whether the kernels' radius is all that there is to it. */
  public boolean isBare() {
    return insulation == 0 && encasement == 0;
  }

  /** Returns the potential of the metal over that which the kernels give, for 1 C/m. */
  public Complex elastance(Medium medium) {
    return elastance(medium, insulation, encasement, insulation + encasement - growth());
  }

  /**
   * Returns the same for a point of the encasement, at a distance from the axis. It is 0 elsewhere.
   */
  public Complex elastanceAt(Medium medium, double distance) {
    double inner = make.radius() + make.coating().thickness();
    double outer = inner * Math.exp(encasement);
    if (encasement == 0 || make.faceWidth() > 0 || distance >= outer) {
      return Complex.ZERO;
    }
    return elastance(
        medium,
        0,
        Math.log(outer / Math.max(distance, inner)),
        Math.log(outer / Math.max(distance, radius())));
  }

  /**
   * Returns the metal's part in the potential at a distance from the axis, which is logarithmic
   * across insulation.
   */
  public double shareOfMetal(double distance, double tolerance) {
    if (insulation == 0) {
      return 0;
    }
    double outer = make.radius() + make.coating().thickness();
    return distance <= Math.max(make.radius(), tolerance)
        ? 1
        : Math.max(0, Math.log(outer / distance) / Math.log(outer / make.radius()));
  }

  private Complex elastance(Medium medium, double insulated, double encased, double displaced) {
    Complex around = medium.permittivity(upperLayer).add(medium.permittivity(lowerLayer)).divide(2);
    Complex overS = medium.s().reciprocal();
    Coating coating = make.coating();
    Complex inner =
        overS
            .multiply(buriedShare / coating.resistivity())
            .add(Vacuum.PERMITTIVITY * coating.relativePermittivity());
    // Concrete and backfill are moist and porous as the soil is, and get its permittivity.
    Complex outer =
        overS.multiply(buriedShare / coating.encasementResistivity() - soil).add(around);
    return inner
        .reciprocal()
        .multiply(insulated)
        .add(encased > 0 ? outer.reciprocal().multiply(encased) : Complex.ZERO)
        .subtract(around.reciprocal().multiply(displaced))
        .divide(2 * Math.PI);
  }

  private double growth() {
    return Math.max(0, -excess);
  }

  private double excess(double logarithm, double resistivity) {
    return logarithm == 0 ? 0 : logarithm * (soil * resistivity / buriedShare - 1);
  }

  private double logarithm(double inner, double thickness) {
    return make.faceWidth() > 0
        ? 2 * Math.PI * thickness / make.faceWidth()
        : Math.log1p(thickness / inner);
  }
}
