package org.stratawire.study.safety.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.shape.internal.CrossSection;

/** Turns plans into layouts on one site. */
final class Drafter {
  /** The most rods that a design adds. */
  static final int MOST_RODS = 400;

  /** The stand-in for a plate has its first ring this far inside the outline, in metres. */
  private static final double FIRST_RING = 0.4;

  private static final int LEAST_PLATE_STRIPS = 8;

  final Heading along;
  final Heading across;

  private final Electrode electrode;
  private final FixedMetal fixed;
  private final FreeGround ground;
  private final RodPlaces rods;
  private final DesignRules rules;
  private final double touching;

  Drafter(Electrode electrode, FixedMetal fixed, FreeGround ground, DesignRules rules) {
    this.electrode = electrode;
    this.fixed = fixed;
    this.ground = ground;
    this.rules = rules;
    Point main =
        Heading.main(
            electrode.wires().filter(electrode::isInGrid).mapToObj(electrode::axis).toList());
    along = new Heading(main, ground.sides(), fixed, rules.leastSpacing());
    across = new Heading(Heading.leftOf(main), ground.sides(), fixed, rules.leastSpacing());
    rods = new RodPlaces(electrode, fixed, ground, rules);
    touching = Math.max(1e-3, CrossSection.radiusOf(fixed.pattern()));
  }

  /**
   * Returns the most rods worth trying: as close as they may stand along the outline, and a length
   * apart inside.
   */
  int mostRods(double length) {
    return length == 0
        ? 0
        : (int)
            Math.min(
                MOST_RODS,
                electrode.outline.getLength() / rules.leastSpacing() + innerRods(length));
  }

  private double innerRods(double length) {
    return length == 0 ? 0 : Math.min(MOST_RODS, electrode.outline.getArea() / (length * length));
  }

  Layout layout(Plan plan) {
    return layout(
        wires(along, plan.along()), wires(across, plan.across()), plan.rods(), plan.rodLength(), 0);
  }

  /**
   * Returns what acts as a solid plate with the most rods, when seen from its edge or from outside.
   * A plate's current crowds towards its edge, so rings lie ever closer together there. The wires
   * are thick, as a thin one has a drop of its own.
   */
  Layout plate() {
    int most = mostRods(rules.longestRod());
    int strips = (int) Math.max(LEAST_PLATE_STRIPS, Math.sqrt(innerRods(rules.longestRod())));
    List<Line> ringed =
        new ArrayList<>(wires(along, Spacing.even(Math.min(strips, along.mostStrips()))));
    for (double inset = FIRST_RING;
        inset < Math.min(along.width(), across.width()) / strips;
        inset *= 2.5) {
      ringed.addAll(ground.wiresAlong(PlanShapes.offset(electrode.outline, -inset).getBoundary()));
    }
    return layout(
        ringed,
        wires(across, Spacing.even(Math.min(strips, across.mostStrips()))),
        most,
        rules.longestRod(),
        Math.min(FIRST_RING / 4, -electrode.level / 2));
  }

  /**
   * Returns whether a point is so far inside the outline that the stand-in is not like a plate
   * there.
   */
  boolean isInside(Point at) {
    return PlanShapes.offset(electrode.outline, -FIRST_RING).contains(PlanShapes.of(at));
  }

  private List<Line> wires(Heading heading, Spacing spacing) {
    double[] offsets = heading.offsets(spacing);
    return IntStream.range(1, spacing.strips())
        .mapToObj(k -> heading.line(offsets[k]))
        .flatMap(line -> ground.wiresAlong(line).stream())
        .toList();
  }

  private Layout layout(
      List<Line> alongWires,
      List<Line> acrossWires,
      int rodCount,
      double rodLength,
      double plateRadius) {
    Set<Line> bonded =
        bonded(Stream.of(alongWires, acrossWires, fixed.inner).flatMap(List::stream).toList());
    List<Line> first = alongWires.stream().filter(bonded::contains).toList();
    List<Line> second = acrossWires.stream().filter(bonded::contains).toList();
    return new Layout(
        first,
        second,
        leads(bonded),
        rods.best(Stream.concat(first.stream(), second.stream()).toList(), rodCount, rodLength),
        plateRadius);
  }

  /** Returns the outline and those wires that are joined to it. Obstacles may cut others off. */
  private Set<Line> bonded(List<Line> wires) {
    List<Line> reached = new ArrayList<>(fixed.rim);
    List<Line> left = new ArrayList<>(wires);
    for (int k = 0; k < reached.size() && !left.isEmpty(); k++) {
      Line from = reached.get(k);
      left.removeIf(each -> each.approach(from).distance() <= touching && reached.add(each));
    }
    return new LinkedHashSet<>(reached);
  }

  /**
   * Joins each connection to the nearest wire. The nearest go first, as others may use their leads.
   */
  private List<Line> leads(Set<Line> bonded) {
    List<Line> targets = new ArrayList<>(bonded);
    List<Line> leads = new ArrayList<>();
    for (Point from :
        fixed.connections.stream()
            .sorted(Comparator.comparingDouble(at -> PlanShapes.nearest(targets, at).distance(at)))
            .toList()) {
      List<Line> ways =
          targets.stream()
              .map(each -> new Line(from, each.at(each.nearest(from))))
              .sorted(Comparator.comparingDouble(Line::length))
              .toList();
      if (ways.get(0).length() > touching) {
        Line lead =
            PlanShapes.rounded(
                ways.stream().filter(ground::allowsWire).findFirst().orElse(ways.get(0)));
        leads.add(lead);
        targets.add(lead);
      }
    }
    return leads;
  }
}
