package org.stratawire.model.shape.internal;

import java.util.List;
import org.stratawire.geometry.Line;
import org.stratawire.model.Conductor;
import org.stratawire.model.PileArray;
import org.stratawire.model.Plate;
import org.stratawire.model.shape.Shapes;

/**
 * The wires of a conductor that have one section and one metal, as they are bought and as they heat
 * up.
 *
 * @param role "piles", "rails" or "bond" in an array of piles, and else empty
 * @param length in metres; with the section it gives the volume of the metal
 * @param section the true one; for a plate or a mat, that of a cut across its shorter side
 * @param conductivity in S/m
 * @param relativePermeability of the metal
 */
public record MetalPart(
    String role,
    double length,
    CrossSection section,
    double conductivity,
    double relativePermeability) {
  /**
   * Returns the parts of a conductor whose values are valid. Only an array of piles has more than
   * one.
   */
  public static List<MetalPart> of(Conductor conductor) {
    if (conductor instanceof PileArray array) {
      return new PileArrayWires(array).parts();
    }
    boolean flat = conductor instanceof Plate;
    return List.of(
        new MetalPart(
            "",
            flat
                ? new PlateShape((Plate) conductor).metalLength()
                : lengthOf(Shapes.axes(conductor)),
            flat ? new PlateShape((Plate) conductor).wholeSection() : CrossSection.of(conductor),
            conductor.getConductivity(),
            conductor.getRelativePermeability()));
  }

  static double lengthOf(List<Line> axes) {
    return axes.stream().mapToDouble(Line::length).sum();
  }
}
