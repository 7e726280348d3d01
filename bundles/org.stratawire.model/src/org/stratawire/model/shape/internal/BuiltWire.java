package org.stratawire.model.shape.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.stratawire.geometry.Line;
import org.stratawire.model.Conductor;
import org.stratawire.model.PileArray;
import org.stratawire.model.Plate;
import org.stratawire.model.shape.Shapes;

/**
 * One straight wire, as it goes to the solver.
 *
 * @param axis where it lies
 * @param build how it is made
 */
public record BuiltWire(Line axis, WireBuild build) {
  /** Returns the radius within which it joins other wires. */
  public double radius() {
    return build.section().radius();
  }

  /** Returns the wires of a valid conductor, or for a plate its edges. */
  public static List<BuiltWire> drawn(Conductor conductor) {
    return conductor instanceof PileArray array
        ? new PileArrayWires(array).wires()
        : WireBuild.of(conductor).along(Shapes.axes(conductor)).toList();
  }

  /**
   * Returns the wires of each of some valid conductors. Those of a plate depend on what touches it:
   * the other conductors, and the sources and probes of its case.
   */
  public static List<List<BuiltWire>> of(List<Conductor> conductors) {
    List<List<BuiltWire>> wires = conductors.stream().map(BuiltWire::drawn).toList();
    return IntStream.range(0, conductors.size())
        .mapToObj(
            k ->
                conductors.get(k) instanceof Plate
                    ? new PlateBonds(conductors, wires, k).wires()
                    : wires.get(k))
        .toList();
  }
}
