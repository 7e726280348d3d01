package org.stratawire.model.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.WireNetwork;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.shape.internal.Covering;
import org.stratawire.model.shape.internal.CrossSection;

/**
 * Warns of a conductor that is short for its radius. Drawings often hold one wire as many pieces,
 * so the wires that carry a conductor on in line count towards its length.
 */
final class ShortConductorRule {
  private static final double FEWEST_RADII = 20;

  /** The same for the outer radius of an encasement, whose end faces matter as the metal's do. */
  private static final double FEWEST_OUTER_RADII = 3;

  /** The cosine of the sharpest bend that is still in line. It admits the chords of a curve. */
  private static final double IN_LINE = Math.cos(Math.toRadians(31));

  /** A wire that is thinner than this share of a conductor leaves its end face bare. */
  private static final double THINNEST = 0.8;

  private final CaseGeometry geometry;
  private final WireNetwork network;

  /** The part of a wire from a position up to its end, or back to its start. */
  private record Stretch(int wire, double from, boolean forwards) {}

  ShortConductorRule(CaseGeometry geometry) {
    this.geometry = geometry;
    network = geometry.network();
  }

  void check(List<Finding> findings) {
    Map<Conductor, List<Integer>> wires = new LinkedHashMap<>();
    for (int wire = 0; wire < network.wires().size(); wire++) {
      wires.computeIfAbsent(geometry.owner(wire), owner -> new ArrayList<>()).add(wire);
    }
    wires.forEach(
        (conductor, own) -> {
          double radius = CrossSection.radiusOf(conductor);
          if (isShort(own, radius, FEWEST_RADII * radius)) {
            findings.add(
                Finding.warning(
                        conductor,
                        "it is under 20 radii long, which is thick for the thin-wire model: its end faces are left out. Check the radius")
                    .at(CasePackage.Literals.CONDUCTOR__RADIUS));
          } else if (conductor.isSetEncasementThickness()
              && isShort(own, radius, FEWEST_OUTER_RADII * Covering.outerRadius(conductor))) {
            findings.add(
                Finding.warning(
                        conductor,
                        "it is under 3 times as long as the radius of its encasement, which is then a block and no shell. The resistance may be over 10 % too low. Check the thickness, which is in metres")
                    .at(CasePackage.Literals.CONDUCTOR__ENCASEMENT_THICKNESS));
          }
        });
  }

  private boolean isShort(List<Integer> own, double radius, double leastLength) {
    double lacking = leastLength - own.stream().mapToDouble(wire -> axis(wire).length()).sum();
    if (lacking <= 0) {
      return false;
    }
    Set<Integer> counted = new HashSet<>(own);
    Deque<Stretch> open = new ArrayDeque<>();
    for (int wire : own) {
      open.add(new Stretch(wire, 0, true));
      open.add(new Stretch(wire, axis(wire).length(), false));
    }
    while (lacking > 0 && !open.isEmpty()) {
      Optional<Stretch> next = continuation(open.remove(), radius);
      if (next.isPresent() && counted.add(next.get().wire())) {
        lacking -= length(next.get());
        open.add(next.get());
      }
    }
    return lacking > 0;
  }

  /** Returns the stretch that leaves the far end of another most nearly in its direction. */
  private Optional<Stretch> continuation(Stretch stretch, double radius) {
    double end = stretch.forwards() ? axis(stretch.wire()).length() : 0;
    Point heading = direction(stretch);
    return network.joints(stretch.wire()).stream()
        .filter(joint -> Math.abs(joint.position() - end) <= 2 * radius)
        .flatMap(joint -> network.junctions().get(joint.junction()).stream())
        .filter(place -> place.wire() != stretch.wire())
        .filter(place -> network.wires().get(place.wire()).radius() >= THINNEST * radius)
        .map(
            place ->
                new Stretch(
                    place.wire(),
                    place.position(),
                    axis(place.wire()).direction().dot(heading) > 0))
        .filter(next -> length(next) > radius && direction(next).dot(heading) >= IN_LINE)
        .max(Comparator.comparingDouble(next -> direction(next).dot(heading)));
  }

  private Point direction(Stretch stretch) {
    return axis(stretch.wire()).direction().times(stretch.forwards() ? 1 : -1);
  }

  private double length(Stretch stretch) {
    return stretch.forwards() ? axis(stretch.wire()).length() - stretch.from() : stretch.from();
  }

  private Line axis(int wire) {
    return network.wires().get(wire).axis();
  }
}
