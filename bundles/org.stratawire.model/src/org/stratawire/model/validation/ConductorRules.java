package org.stratawire.model.validation;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.PileArray;
import org.stratawire.model.Plate;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.shape.internal.PlateShape;
import org.stratawire.model.value.Literals;
import org.stratawire.model.value.Quantity;

/**
 * Checks that a conductor's size, covering and shape fit together. Each value is within its range.
 */
final class ConductorRules {
  /**
   * The cosine of 89°. Edges that are typed with a few digits are nearer to a right angle than
   * that.
   */
  private static final double MOST_SKEW = 0.0175;

  /** The shortest edge of a plate, in halves of its thickness. */
  private static final double FEWEST_RADII = 12;

  private ConductorRules() {}

  /** Returns the first error, if there is one. */
  static Optional<Finding> faultOf(Conductor conductor) {
    return sizeFault(conductor)
        .or(() -> coveringFault(conductor))
        .or(() -> conductor instanceof Plate plate ? plateFault(plate) : Optional.empty())
        .or(() -> conductor instanceof PileArray array ? arrayFault(array) : Optional.empty());
  }

  private static Optional<Finding> sizeFault(Conductor conductor) {
    EAttribute size = CasePackage.Literals.CONDUCTOR__SIZE;
    if (!CrossSection.hasSize(conductor)) {
      return Optional.empty();
    } else if (conductor.isSetRadius()) {
      return error(conductor, size, "it has both a radius and a size. Remove one of them");
    } else if (conductor instanceof Plate plate && !plate.isSetBarSpacing()) {
      return error(
          plate,
          size,
          "only the bars of a mat have a size. Give half the plate's thickness as its radius, or give a barSpacing");
    }
    try {
      Quantity range = Quantity.of(CasePackage.Literals.CONDUCTOR__RADIUS);
      return range.allows(CrossSection.parse(conductor.getSize()).radius())
          ? Optional.empty()
          : error(
              conductor,
              size,
              "size cannot be "
                  + Literals.quote(conductor.getSize())
                  + ". Give one whose radius is "
                  + range.describe());
    } catch (IllegalArgumentException e) {
      return error(
          conductor,
          size,
          "size cannot be " + Literals.quote(conductor.getSize()) + ": " + e.getMessage());
    }
  }

  private static Optional<Finding> coveringFault(Conductor conductor) {
    if (conductor.isSetEncasementThickness() != conductor.isSetEncasementResistivity()) {
      EAttribute missing =
          conductor.isSetEncasementThickness()
              ? CasePackage.Literals.CONDUCTOR__ENCASEMENT_RESISTIVITY
              : CasePackage.Literals.CONDUCTOR__ENCASEMENT_THICKNESS;
      return error(
          conductor,
          missing,
          missing.getName()
              + " is missing. Give the encasement a thickness and a resistivity, or neither");
    }
    return Double.isFinite(conductor.getInsulationResistivity())
            && !conductor.isSetInsulationThickness()
        ? error(
            conductor,
            CasePackage.Literals.CONDUCTOR__INSULATION_THICKNESS,
            "it has an insulationResistivity but no insulationThickness. Give the thickness, or remove the resistivity")
        : Optional.empty();
  }

  private static Optional<Finding> plateFault(Plate plate) {
    var shape = new PlateShape(plate);
    double shorter = Math.min(shape.length(), shape.width());
    double radius = CrossSection.radiusOf(plate);
    if (shorter < FEWEST_RADII * radius) {
      return error(
          plate,
          shape.length() <= shape.width()
              ? CasePackage.Literals.PLATE__ALONG
              : CasePackage.Literals.PLATE__ACROSS,
          "an edge of "
              + Literals.format(shorter, 3)
              + " m is too short for a plate that is "
              + Literals.format(2 * radius, 3)
              + " m thick. Make it at least 6 times the thickness; the radius is half the thickness, in metres");
    } else if (Math.abs(shape.skew()) > MOST_SKEW) {
      return error(
          plate,
          CasePackage.Literals.PLATE__ACROSS,
          "its edges are not at a right angle. Give along and across as steps from the corner, such as 2 0 0 and 0 1 0");
    } else if (plate.getEncasementThickness() > shorter) {
      return error(
          plate,
          CasePackage.Literals.CONDUCTOR__ENCASEMENT_THICKNESS,
          "its encasement is thicker than the plate is wide, and so is no flat layer. Make it thinner, or use an encased rod");
    } else if (plate.isSetBarSpacing()
        && (plate.getBarSpacing() <= 2 * radius || plate.getBarSpacing() > shorter)) {
      return error(
          plate,
          CasePackage.Literals.PLATE__BAR_SPACING,
          "barSpacing cannot be "
              + Literals.format(plate.getBarSpacing())
              + ". Give more than the diameter of a bar, and no more than the shorter edge");
    }
    return Optional.empty();
  }

  private static Optional<Finding> arrayFault(PileArray array) {
    double widest =
        2
            * Math.max(
                CrossSection.radiusOf(array),
                Math.max(array.getRailRadius(), array.getBondRadius()));
    if (array.isSetInsulationThickness()) {
      return error(
          array,
          CasePackage.Literals.CONDUCTOR__INSULATION_THICKNESS,
          "an array of piles cannot be insulated. Remove the insulation, or use rows of rods");
    }
    return Stream.of(
            CasePackage.Literals.PILE_ARRAY__PILE_SPACING,
            CasePackage.Literals.PILE_ARRAY__ROW_SPACING,
            CasePackage.Literals.PILE_ARRAY__BOND_OFFSET,
            CasePackage.Literals.PILE_ARRAY__HEIGHT,
            CasePackage.Literals.PILE_ARRAY__DEPTH)
        .filter(
            each ->
                (Double) array.eGet(each)
                    <= (each == CasePackage.Literals.PILE_ARRAY__HEIGHT
                            || each == CasePackage.Literals.PILE_ARRAY__DEPTH
                        ? widest / 2
                        : widest))
        .findFirst()
        .flatMap(
            each ->
                error(
                    array,
                    each,
                    each.getName()
                        + " is too small for metal that is "
                        + Literals.format(widest, 3)
                        + " m thick. Raise it, or check the radii, which are in metres"));
  }

  private static Optional<Finding> error(Conductor subject, EAttribute attribute, String problem) {
    return Optional.of(Finding.error(subject, problem).at(attribute));
  }
}
