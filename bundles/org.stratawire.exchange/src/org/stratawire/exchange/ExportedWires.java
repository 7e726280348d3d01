package org.stratawire.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.stratawire.geometry.Line;
import org.stratawire.model.CaseFactory;
import org.stratawire.model.Conductor;
import org.stratawire.model.PileArray;
import org.stratawire.model.Plate;
import org.stratawire.model.shape.Shapes;
import org.stratawire.model.shape.internal.MetalPart;
import org.stratawire.model.shape.internal.PileArrayWires;

/**
 * Straight wires of one size, metal and covering, for a format that knows no other conductors.
 *
 * @param attributes a conductor whose name, size, metal and covering they have; its shape does not
 *     count
 * @param axes where they lie
 */
public record ExportedWires(Conductor attributes, List<Line> axes) {
  /**
   * Returns the wires of a valid conductor. An array of piles has three kinds, and a plate has its
   * edges.
   */
  public static List<ExportedWires> of(Conductor conductor) {
    if (!(conductor instanceof PileArray array)) {
      return List.of(new ExportedWires(conductor, Shapes.axes(conductor)));
    }
    var wires = new PileArrayWires(array);
    List<MetalPart> parts = MetalPart.of(array);
    return List.of(
        new ExportedWires(array, wires.piles()),
        new ExportedWires(bare(array, parts.get(1)), wires.rails()),
        new ExportedWires(bare(array, parts.get(2)), wires.bond()));
  }

  /** Returns what the user should know of the conductors that become plain wires. */
  public static List<String> notes(List<Conductor> conductors) {
    List<String> notes = new ArrayList<>();
    if (conductors.stream().anyMatch(Plate.class::isInstance)) {
      notes.add(
          "each plate or mat is written as its four edges. An import gives only those, as thin wires, so add the plate again");
    }
    if (conductors.stream().anyMatch(PileArray.class::isInstance)) {
      notes.add("each array of piles is written as its single piles, rails and bond");
    }
    return notes;
  }

  private static Conductor bare(PileArray array, MetalPart part) {
    Conductor wire = CaseFactory.eINSTANCE.createWire();
    wire.setName(Objects.requireNonNullElse(array.getName(), "") + " " + part.role());
    wire.setRadius(part.section().radius());
    wire.setConductivity(part.conductivity());
    wire.setRelativePermeability(part.relativePermeability());
    if (array.isSetLayer()) {
      wire.setLayer(array.getLayer());
    }
    return wire;
  }
}
