package org.stratawire.study.safety;

import java.util.List;
import org.stratawire.geometry.Point;
import org.stratawire.model.Case;
import org.stratawire.model.Checks;
import org.stratawire.model.SafetyStudy;
import org.stratawire.study.safety.internal.FaultData;
import org.stratawire.study.safety.internal.Zone;

/**
 * What a safety study asks.
 *
 * @param exposure what sets the limits
 * @param currentFactor the typed split factor times the decrement factor
 * @param frequency in Hz
 * @param touchMargin in metres
 * @param mapPoints along the longer side of the maps; 0 for none
 * @param touchAreas polygons in place of the default area; may be empty
 * @param stepAreas the same for steps
 * @param zones the ground that has limits of its own. Its type is not meant for clients
 * @param fault the decrement, the lines and the conductors' metals. Nor is its type
 * @param contours the levels of the surface potential to trace, in volts
 */
public record SafetySettings(
    Exposure exposure,
    double currentFactor,
    double frequency,
    double touchMargin,
    int mapPoints,
    List<List<Point>> touchAreas,
    List<List<Point>> stepAreas,
    List<Zone> zones,
    FaultData fault,
    List<Double> contours) {
  /** Creates settings with the same limits everywhere, no lines, and no conductors to size. */
  public SafetySettings(
      Exposure exposure,
      double currentFactor,
      double frequency,
      double touchMargin,
      int mapPoints,
      List<List<Point>> touchAreas,
      List<List<Point>> stepAreas) {
    this(
        exposure,
        currentFactor,
        frequency,
        touchMargin,
        mapPoints,
        touchAreas,
        stepAreas,
        List.of(),
        FaultData.NONE,
        List.of());
  }

  /** Returns the settings of a valid study. */
  public static SafetySettings of(SafetyStudy study) {
    Case model = (Case) study.eContainer();
    FaultData fault = FaultData.of(study);
    return new SafetySettings(
        Exposures.of(study, List.of()),
        study.getSplitFactor() * fault.decrement().factor(study.getFaultDuration()),
        study.getFrequency(),
        study.getTouchMargin(),
        study.getMapPoints(),
        areas(model, Checks.TOUCH),
        areas(model, Checks.STEP),
        Zones.of(study),
        fault,
        study.getContours() == null
            ? List.of()
            : study.getContours().values().stream().distinct().toList());
  }

  private static List<List<Point>> areas(Case model, Checks voltage) {
    return model.getAreas().stream()
        .filter(area -> area.getChecks() == voltage || area.getChecks() == Checks.TOUCH_AND_STEP)
        .map(area -> area.getPoints().points())
        .toList();
  }
}
