package org.stratawire.study.safety.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stratawire.model.Case;
import org.stratawire.model.Conductor;
import org.stratawire.model.Joint;
import org.stratawire.model.Plate;
import org.stratawire.model.SafetyStudy;
import org.stratawire.model.SizingMetal;
import org.stratawire.model.internal.standard.Decrement;
import org.stratawire.model.internal.standard.TabledMetal;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.shape.internal.MetalPart;
import org.stratawire.study.lines.EarthWire;

/**
 * What a safety study knows of the fault, besides its sources and its duration.
 *
 * @param decrement what the direct-current offset adds
 * @param lines those that are bonded to the main electrode
 * @param conductors the parts of each conductor, by its name
 */
public record FaultData(
    Decrement decrement, List<EarthWire> lines, Map<String, List<Make>> conductors) {
  /** No offset, no lines, and no conductor to size. */
  public static final FaultData NONE = new FaultData(Decrement.NONE, List.of(), Map.of());

  /**
   * What decides whether a part of a conductor survives.
   *
   * @param role such as "rails", or empty if the conductor has one part
   * @param metal a tabled one
   * @param joint how it is joined
   * @param section that of its metal, in mm²
   */
  public record Make(String role, SizingMetal metal, Joint joint, double section) {}

  /** Returns those of a valid study. */
  public static FaultData of(SafetyStudy study) {
    Case model = (Case) study.eContainer();
    Map<String, List<Make>> conductors = new HashMap<>();
    for (Conductor each : model.getConductors()) {
      conductors.put(
          each.getName(), MetalPart.of(each).stream().map(part -> make(each, part)).toList());
    }
    return new FaultData(
        Decrement.of(study),
        model.getLines().stream().map(EarthWire::of).toList(),
        Map.copyOf(conductors));
  }

  /** A part of another conductivity, such as the bond of steel piles, is another metal. */
  public static Make make(Conductor conductor, MetalPart part) {
    boolean named =
        conductor.getSizingMetal() != SizingMetal.BY_CONDUCTIVITY
            && part.conductivity() == conductor.getConductivity();
    // A fault may enter a mat through one bar, as it may enter a grid through one wire.
    boolean mat = conductor instanceof Plate plate && plate.isSetBarSpacing();
    return new Make(
        mat ? "one bar" : part.role(),
        named ? conductor.getSizingMetal() : TabledMetal.nearest(part.conductivity()),
        conductor.getJoint(),
        1e6 * (mat ? CrossSection.of(conductor) : part.section()).area());
  }
}
