package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Bridge;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.ErrorAnalysis;

/** What the findings on one mesh ask of the next. */
final class MeshDemands {
  /** A voltage below this share of the potential rise is not refined further than that. */
  private static final double SMALL_VOLTAGE = 0.01;

  /** Near a limit, the uncertainty aims at this share of the margin. */
  private static final double SHARE_OF_MARGIN = 0.7;

  /** But not below this share of the usual tolerance, where the kernels' own error takes over. */
  private static final double STRICTEST = 0.18;

  /** Outside the user's areas, a voltage matters only within this factor of its limit. */
  private static final double NEAR_LIMIT = 1.6;

  /**
   * The estimate of the error holds for a foot whose distance from each segment is at least this
   * share of that segment's length, or of some centimetres.
   */
  private static final double CLEARANCE = 0.25;

  private static final double NEAREST = 0.1;

  /** A hill that is not followed so closely forces a finer mesh if it is this near to the worst. */
  private static final double CLOSE_RIVAL = 0.85;

  private final Map<Bridge, Double> allowed = new LinkedHashMap<>();
  private final List<Point> places = new ArrayList<>();
  private final List<Line> leaking;
  private boolean uncertain;
  private boolean unresolved;

  MeshDemands(SafetyFindings findings, Accuracy accuracy) {
    leaking = findings.leaking();
    double tolerance = ErrorAnalysis.tolerance(accuracy);
    double least = SMALL_VOLTAGE * findings.rise(0).abs();
    boolean undecided = findings.verdict().outcome() == Verdict.Outcome.TOO_CLOSE;
    for (WorstPlaces each : findings.places) {
      double worst = each.worst().volts();
      double limit = each.hazard().limit();
      double usual = tolerance * Math.max(worst, least);
      double margin = SHARE_OF_MARGIN * Math.abs(limit - worst);
      if (each.hazard().counts()) {
        add(each, undecided ? Math.min(usual, Math.max(margin, STRICTEST * usual)) : usual);
      } else if (worst > limit / NEAR_LIMIT && worst < limit * NEAR_LIMIT) {
        add(each, Math.max(usual, margin));
      }
    }
    findings
        .floating
        .values()
        .forEach(each -> add(each, tolerance * Math.max(each.spot().volts(), least)));
  }

  /**
   * Returns the next mesh, unless this one will do.
   *
   * @param early whether a hill may still force one. Among many equal hills there is always another
   */
  Optional<Discretisation> finer(ErrorAnalysis analysis, boolean early) {
    return uncertain || unresolved && early || analysis.excess() > 1
        ? analysis.finer(1, allowed, places)
        : Optional.empty();
  }

  private void add(WorstPlaces hazard, double volts) {
    double worst = hazard.worst().volts();
    for (WorstPlaces.Hill hill : hazard.hills()) {
      add(hill, volts + worst - hill.spot().volts());
      places.addAll(hill.bridge().feet());
      unresolved |=
          hill.spot().volts() > CLOSE_RIVAL * worst
              && hill.bridge().feet().stream().anyMatch(this::isUnresolved);
    }
  }

  private void add(WorstPlaces.Hill hill, double volts) {
    allowed.merge(hill.bridge(), volts, Math::min);
    uncertain |= hill.uncertainty() > volts;
  }

  private boolean isUnresolved(Point foot) {
    return leaking.stream()
        .anyMatch(axis -> axis.distance(foot) + NEAREST < CLEARANCE * axis.length());
  }
}
