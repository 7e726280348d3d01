package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.stratawire.solver.Bridge;
import org.stratawire.solver.ErrorAnalysis;
import org.stratawire.study.safety.internal.Check;

/**
 * The highest hills of one hazard on one mesh.
 *
 * @param hazard what was searched
 * @param hills those that a finer mesh might make the highest; the highest first
 * @param currentError how far the current into the soil may be off, as a share of it
 */
record WorstPlaces(Hazard hazard, List<Hill> hills, double currentError) {
  /** What the end of a climb may leave, as a share of the voltage. */
  private static final double SEARCH_ERROR = 5e-4;

  /** A local maximum, with its uncertainty in volts. */
  record Hill(Spot spot, Bridge bridge, double uncertainty) {}

  /** Takes the local maxima of a search, the largest first. */
  static WorstPlaces of(
      Hazard hazard, List<Spot> maxima, Yard yard, ErrorAnalysis analysis, double currentError) {
    List<Hill> hills = new ArrayList<>();
    for (Spot spot : maxima) {
      Bridge bridge =
          hazard.isStep()
              ? new Bridge(OptionalInt.empty(), List.of(spot.at(), spot.to()))
              : new Bridge(
                  OptionalInt.of(yard.metalwork().get(hazard.piece()).nearest(spot.at()).segment()),
                  List.of(spot.at()));
      hills.add(new Hill(spot, bridge, analysis.uncertainty(bridge)));
    }
    return new WorstPlaces(hazard, hills, currentError);
  }

  Spot worst() {
    return hills.get(0).spot();
  }

  /** Returns the uncertainty of the worst voltage, in volts. A lower hill may be the true one. */
  double uncertainty() {
    return hills.stream()
            .mapToDouble(each -> each.spot().volts() + each.uncertainty())
            .max()
            .orElseThrow()
        - worst().volts() * (1 - SEARCH_ERROR - currentError);
  }

  Check check() {
    return new Check(
        hazard.isStep(), worst().volts(), uncertainty(), hazard.exposure(), hazard.ground());
  }
}
