package org.stratawire.study.safety.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.StraightWire;
import org.stratawire.geometry.WireNetwork;
import org.stratawire.geometry.WirePoint;
import org.stratawire.model.Conductor;
import org.stratawire.model.Grid;
import org.stratawire.model.OutlineGrid;
import org.stratawire.model.Polyline;
import org.stratawire.model.Radials;
import org.stratawire.model.Ring;
import org.stratawire.model.Wire;
import org.stratawire.model.shape.internal.WirePaths;

/** What is left of an electrode without its inner wires, and what those wires were joined to. */
final class FixedMetal {
  /** What an inner wire has beyond the outline is a tail only from this length on, in metres. */
  private static final double SHORTEST_TAIL = 0.5;

  /** For each conductor that loses a wire, by its name, the parts that stay. */
  final Map<String, List<Remnant>> remnants = new LinkedHashMap<>();

  /** The wires at the grid's height that stay, on the outline and outside it. */
  final List<Line> rim = new ArrayList<>();

  /** Those that stay inside the outline. */
  final List<Line> inner = new ArrayList<>();

  /** The points of the inner wires that must be joined to the new ones. */
  final Set<Point> connections = new LinkedHashSet<>();

  private final Electrode electrode;
  private final WireNetwork drawn;
  private final PreparedGeometry interior;
  private final Map<Integer, List<Line>> removed = new HashMap<>();
  private final Map<Integer, List<Line>> kept = new HashMap<>();

  /**
   * A part of a conductor that stays.
   *
   * @param directed whether a source, load or probe depends on its direction
   */
  record Remnant(Line axis, boolean directed) {}

  /** Takes the sources, loads and probes at every place that a scenario gives them. */
  FixedMetal(Electrode electrode, List<Attachment> attachments) {
    this.electrode = electrode;
    drawn = electrode.geometry.network().asDrawn();
    interior =
        PreparedGeometryFactory.prepare(
            PlanShapes.offset(electrode.outline, -5 * Electrode.TOLERANCE));
    Map<Conductor, List<Integer>> wires =
        IntStream.range(0, drawn.wires().size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    electrode.geometry::drawnOwner, LinkedHashMap::new, Collectors.toList()));
    wires.forEach((conductor, own) -> divide(conductor, own, attachments));
    findJoints();
    for (Attachment each : attachments) {
      if (!each.inSeries()
          && removed.keySet().stream()
              .anyMatch(
                  wire -> each.isOn(drawn.wires().get(wire)) && isRemovedAt(wire, each.at()))) {
        connections.add(each.at().atHeight(electrode.level));
      }
    }
  }

  /**
   * Returns the conductor whose size and metal the new wires take: that with the most wire in the
   * grid.
   */
  Conductor pattern() {
    Map<Conductor, Double> lengths = new LinkedHashMap<>();
    electrode
        .wires()
        .filter(electrode::isInGrid)
        .forEach(
            wire ->
                lengths.merge(
                    electrode.geometry.owner(wire), electrode.axis(wire).length(), Double::sum));
    return Collections.max(
        lengths.keySet(),
        Comparator.<Conductor, Boolean>comparing(FixedMetal::isMadeOfWires)
            .thenComparing(lengths::get));
  }

  /** Returns the wires that go. */
  List<Line> removed() {
    return removed.values().stream().flatMap(List::stream).toList();
  }

  /** A plate or a fence is one thing to the user, so it stays whole. */
  private static boolean isMadeOfWires(Conductor conductor) {
    return conductor instanceof Wire
        || conductor instanceof Polyline
        || conductor instanceof Grid
        || conductor instanceof OutlineGrid
        || conductor instanceof Ring
        || conductor instanceof Radials;
  }

  private void divide(Conductor conductor, List<Integer> wires, List<Attachment> attachments) {
    List<Integer> inGrid =
        wires.stream()
            .filter(
                wire ->
                    electrode.isInGrid(
                            electrode.geometry.network().carrier(new WirePoint(wire, 0)).wire())
                        && Electrode.isAt(drawn.wires().get(wire).axis(), electrode.level))
            .toList();
    boolean movable = isMadeOfWires(conductor) && inGrid.size() == wires.size();
    List<Remnant> parts = new ArrayList<>();
    for (int wire : inGrid) {
      StraightWire whole = drawn.wires().get(wire);
      boolean directed = attachments.stream().anyMatch(each -> each.inSeries() && each.isOn(whole));
      for (Line run : runs(wire)) {
        boolean inside = isInside(run);
        boolean stub =
            !inside
                && run.length()
                    < Math.min(SHORTEST_TAIL, whole.axis().length() - Electrode.TOLERANCE)
                && electrode.outline.distance(PlanShapes.of(run.at(run.length() / 2)))
                    > 2 * Electrode.TOLERANCE;
        boolean repeated =
            parts.stream()
                .anyMatch(
                    each ->
                        Math.max(each.axis.distance(run.start()), each.axis.distance(run.end()))
                            < whole.radius());
        if (movable && !directed && (inside || stub || repeated)) {
          removed.computeIfAbsent(wire, key -> new ArrayList<>()).add(run);
        } else {
          kept.computeIfAbsent(wire, key -> new ArrayList<>()).add(run);
          (inside ? inner : rim).add(run);
          parts.add(new Remnant(run, directed));
        }
      }
    }
    if (wires.stream().anyMatch(removed::containsKey)) {
      remnants.put(conductor.getName(), parts);
    }
  }

  /** Cuts a wire where it enters or leaves the inside of the outline. That is always at a joint. */
  private List<Line> runs(int wire) {
    Line axis = drawn.wires().get(wire).axis();
    var stations = new TreeSet<>(List.of(0.0, axis.length()));
    drawn.joints(wire).forEach(joint -> stations.add(joint.position()));
    List<Line> runs = new ArrayList<>();
    boolean wasInside = false;
    for (Line span : WirePaths.chain(stations.stream().map(axis::at).toList(), false)) {
      boolean inside = isInside(span);
      Point start =
          !runs.isEmpty() && inside == wasInside
              ? runs.remove(runs.size() - 1).start()
              : span.start();
      runs.add(new Line(start, span.end()));
      wasInside = inside;
    }
    return runs;
  }

  private boolean isInside(Line span) {
    return interior.contains(PlanShapes.of(span.at(span.length() / 2)));
  }

  /** A level wire that only crosses the old wires needs no lead, as it crosses the new ones too. */
  private void findJoints() {
    for (List<WirePoint> junction : drawn.junctions()) {
      for (WirePoint lost : junction) {
        Point at = drawn.point(lost);
        if (isRemovedAt(lost.wire(), at)) {
          junction.stream()
              .filter(this::staysAndEnds)
              .findFirst()
              .ifPresent(other -> connections.add(drawn.point(other).atHeight(electrode.level)));
        }
      }
    }
  }

  private boolean staysAndEnds(WirePoint place) {
    Line axis = drawn.wires().get(place.wire()).axis();
    return !removed.containsKey(place.wire())
        && (!kept.containsKey(place.wire())
            || place.position() == 0
            || place.position() == axis.length());
  }

  private boolean isRemovedAt(int wire, Point at) {
    double reach = Math.max(drawn.wires().get(wire).radius(), 1e-3);
    return removed.getOrDefault(wire, List.of()).stream()
        .anyMatch(run -> run.distance(at) <= reach);
  }
}
