package org.stratawire.study.safety.internal;

import java.util.List;
import org.stratawire.study.Reading;
import org.stratawire.study.contour.Contour;

/**
 * What a fault does beyond the fence.
 *
 * @param contours one for each level of the study
 * @param meshShare how far the mesh may move a potential, as a share of it
 * @param transferred the largest voltage against the ground first
 */
public record Surroundings(
    List<Contour> contours, double meshShare, List<TransferredPotential> transferred) {
  /** Returns the reach of a contour, with its level as the subject. */
  public Reading reach(Contour contour) {
    return new Reading(
        "contour_reach",
        contour.label(),
        "m",
        contour.reach(),
        contour.uncertaintyPercent(meshShare));
  }

  /** Returns a warning for each contour that was not found. */
  public List<String> warnings() {
    return contours.stream()
        .filter(each -> Double.isNaN(each.reach()))
        .map(
            each ->
                "the contour of "
                    + each.label()
                    + " lies too far out to be traced, so its reach is left empty. Choose a higher level")
        .toList();
  }
}
