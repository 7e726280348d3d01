package org.stratawire.model.shape.internal;

import java.util.List;
import java.util.stream.Stream;
import org.stratawire.geometry.Line;
import org.stratawire.model.Conductor;

/**
 * All that the solver knows of a straight wire, apart from its place. Overlapping wires of equal
 * build are merged.
 *
 * @param section of its metal; wires join within its radius
 * @param conductivity in S/m
 * @param relativePermeability of the metal
 * @param covering what lies around it
 * @param fieldRadius that of the bare round wire with the same field
 * @param faceWidth the surface of a plate that each metre of it stands for, in m²; or 0
 */
public record WireBuild(
    CrossSection section,
    double conductivity,
    double relativePermeability,
    Covering covering,
    double fieldRadius,
    double faceWidth) {
  /** Returns the build that a conductor's own attributes give. */
  public static WireBuild of(Conductor conductor) {
    CrossSection section = CrossSection.of(conductor);
    return new WireBuild(
        section,
        conductor.getConductivity(),
        conductor.getRelativePermeability(),
        Covering.of(conductor),
        section.radius(),
        0);
  }

  /** Returns the build of bare wires. */
  static WireBuild bare(MetalPart part) {
    return new WireBuild(
        part.section(),
        part.conductivity(),
        part.relativePermeability(),
        Covering.NONE,
        part.section().radius(),
        0);
  }

  /** Returns wires of this build. */
  Stream<BuiltWire> along(List<Line> axes) {
    return axes.stream().map(axis -> new BuiltWire(axis, this));
  }
}
