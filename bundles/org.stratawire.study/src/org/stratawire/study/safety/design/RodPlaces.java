package org.stratawire.study.safety.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;

/** Chooses where rods go: at corners and junctions, and evenly along the outline between them. */
final class RodPlaces {
  /** A metre of rod leaks about this many times the current of a metre of the grid's wire. */
  private static final double ROD_LEAKAGE = 3;

  /**
   * Places lie half a rod's length apart, until there are so many rods for each such length of the
   * outline.
   */
  private static final double CROWDED = 0.75;

  private final FreeGround ground;
  private final FixedMetal fixed;
  private final List<Line> drawnRods;
  private final double leastSpacing;

  RodPlaces(Electrode electrode, FixedMetal fixed, FreeGround ground, DesignRules rules) {
    this.ground = ground;
    this.fixed = fixed;
    drawnRods = electrode.buried().stream().filter(Quantities::isRod).toList();
    leastSpacing = rules.leastSpacing();
  }

  /**
   * Returns up to some rods. A rod takes the most current where the other metal raises the soil's
   * potential least, so each goes there in turn. That potential is estimated for an even leakage in
   * uniform soil. It puts the corners first, then the sides, and the inside last.
   */
  List<Line> best(List<Line> wires, int count, double length) {
    if (count == 0) {
      return List.of();
    }
    Map<Line, Double> potentials = new LinkedHashMap<>();
    double perimeter = ground.sides().stream().mapToDouble(Line::length).sum();
    for (Point top :
        places(
            wires,
            Math.max(leastSpacing, count * length / 2 < CROWDED * perimeter ? length / 2 : 0))) {
      var rod = new Line(top, top.atHeight(Math.round(1e3 * (top.z() - length)) / 1e3));
      if (ground.allowsRod(rod)) {
        potentials.put(
            rod,
            potential(wires, rod)
                + potential(ground.sides(), rod)
                + ROD_LEAKAGE * potential(drawnRods, rod));
      }
    }
    List<Line> rods = new ArrayList<>();
    while (rods.size() < count && !potentials.isEmpty()) {
      Line next =
          Collections.min(
              potentials.keySet(),
              Comparator.comparingLong(each -> Math.round(1e6 * potentials.get(each))));
      rods.add(next);
      potentials
          .keySet()
          .removeIf(
              each -> each.start().distance(next.start()) < leastSpacing - Electrode.TOLERANCE);
      potentials.replaceAll((rod, known) -> known + ROD_LEAKAGE * potential(List.of(next), rod));
    }
    rods.sort(
        Comparator.<Line>comparingDouble(each -> each.start().y())
            .thenComparingDouble(each -> each.start().x()));
    return rods;
  }

  private Set<Point> places(List<Line> wires, double pitch) {
    Set<Point> places = new LinkedHashSet<>();
    for (Line side : ground.sides()) {
      var stations = new TreeSet<>(List.of(0.0, side.length()));
      wires.stream()
          .map(side::approach)
          .filter(each -> each.distance() < 5 * Electrode.TOLERANCE)
          .forEach(each -> stations.add(each.position()));
      for (double from : stations.headSet(side.length())) {
        double span = stations.tailSet(from, false).first() - from;
        int parts = (int) Math.max(1, span / pitch);
        for (int k = 0; k < parts; k++) {
          places.add(
              PlanShapes.rounded(
                  PlanShapes.nearest(
                      fixed.rim, side.at(from + Math.round(10 * span * k / parts) / 10.0))));
        }
      }
    }
    for (int k = 0; k < wires.size(); k++) {
      Line wire = wires.get(k);
      wires.subList(0, k).stream()
          .map(wire::approach)
          .filter(each -> each.distance() < Electrode.TOLERANCE)
          .forEach(each -> places.add(PlanShapes.rounded(wire.at(each.position()))));
    }
    return places;
  }

  /** Returns the integral of 1 / distance along some wires, seen from the middle of a rod. */
  private static double potential(List<Line> wires, Line rod) {
    Point middle = rod.at(rod.length() / 2);
    double sum = 0;
    for (Line wire : wires) {
      double ends = wire.start().distance(middle) + wire.end().distance(middle);
      sum += Math.log((ends + wire.length()) / Math.max(1e-9, ends - wire.length()));
    }
    return sum;
  }
}
