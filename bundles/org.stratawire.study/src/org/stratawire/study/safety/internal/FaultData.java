package org.stratawire.study.safety.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stratawire.model.Case;
import org.stratawire.model.Conductor;
import org.stratawire.model.Joint;
import org.stratawire.model.SafetyStudy;
import org.stratawire.model.SizingMetal;
import org.stratawire.model.internal.standard.Decrement;
import org.stratawire.model.internal.standard.TabledMetal;
import org.stratawire.study.lines.EarthWire;

/**
 * What a safety study knows of the fault, besides its sources and its duration.
 *
 * @param decrement what the direct-current offset adds
 * @param lines those that are bonded to the main electrode
 * @param conductors the metal of each conductor, by its name
 */
public record FaultData(Decrement decrement, List<EarthWire> lines, Map<String, Make> conductors) {
  /** No offset, no lines, and no conductor to size. */
  public static final FaultData NONE = new FaultData(Decrement.NONE, List.of(), Map.of());

  /**
   * What decides whether a conductor survives.
   *
   * @param metal a tabled one
   * @param joint how it is joined
   * @param section that of its metal, in mm²
   */
  public record Make(SizingMetal metal, Joint joint, double section) {}

  /** Returns those of a valid study. */
  public static FaultData of(SafetyStudy study) {
    Case model = (Case) study.eContainer();
    Map<String, Make> conductors = new HashMap<>();
    for (Conductor each : model.getConductors()) {
      conductors.put(
          each.getName(),
          new Make(
              TabledMetal.chosenFor(each),
              each.getJoint(),
              1e6 * Math.PI * each.getRadius() * each.getRadius()));
    }
    return new FaultData(
        Decrement.of(study),
        model.getLines().stream().map(EarthWire::of).toList(),
        Map.copyOf(conductors));
  }
}
