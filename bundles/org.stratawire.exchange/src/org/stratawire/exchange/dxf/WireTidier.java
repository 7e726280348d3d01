package org.stratawire.exchange.dxf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawire.exchange.CaseBuilder;
import org.stratawire.geometry.GeometryException;
import org.stratawire.geometry.Interfaces;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.StraightWire;
import org.stratawire.geometry.WireNetwork;
import org.stratawire.geometry.WirePoint;
import org.stratawire.model.Conductor;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.InputException;

/**
 * Makes drawn lines into sound wires: it joins pieces in line, merges those that overlap, and joins
 * those that nearly meet.
 */
final class WireTidier {
  private static final int MOST_PASSES = 40;

  /** A corner this near to a straight line is taken for a rounded coordinate, in metres. */
  private static final double MOST_DEVIATION = 0.002;

  private final double snap;
  private final Set<Line> seen = new HashSet<>();

  /** The straight pieces of each template. A wire's name is the index of its template. */
  private final Map<Conductor, List<Line>> drawn = new LinkedHashMap<>();

  private final List<Conductor> templates = new ArrayList<>();
  private List<StraightWire> wires = new ArrayList<>();
  private int joined;
  private int merged;
  private int dropped;
  private int snapped;

  WireTidier(double snap) {
    this.snap = snap;
  }

  /** Adds a chain, whose wires get the attributes of a template. */
  void add(Conductor template, List<Point> chain) {
    List<Line> pieces = drawn.computeIfAbsent(template, key -> new ArrayList<>());
    boolean hasLength = false;
    for (int k = 1; k < chain.size(); k++) {
      Point start = CaseBuilder.tidy(chain.get(k - 1));
      Point end = CaseBuilder.tidy(chain.get(k));
      if (!start.equals(end)) {
        hasLength = true;
        var piece = new Line(start, end);
        if (!seen.contains(new Line(end, start)) && seen.add(piece)) {
          pieces.add(piece);
        } else {
          merged++;
        }
      }
    }
    dropped += hasLength ? 0 : 1;
  }

  /** Adds a chain to a case as it is. */
  static void addChain(CaseBuilder builder, Conductor template, List<Point> chain) {
    Conductor conductor = CaseBuilder.chain(chain);
    ConductorData.copy(template, conductor);
    builder.add(
        conductor,
        template.getName(),
        template.isSetLayer() ? "layer " + Literals.quote(template.getLayer()) : "the drawing");
  }

  static void checkCount(int wires) {
    if (wires > CaseValidator.MOST_WIRES) {
      throw new InputException(
          "the chosen layers have more straight wires than the limit of "
              + CaseValidator.MOST_WIRES
              + ". Import fewer");
    }
  }

  /** Makes wires of the pieces, with one wire for each straight run. */
  private void joinPieces(DoubleUnaryOperator shortestOfRadius) {
    templates.clear();
    wires = new ArrayList<>();
    drawn.forEach(
        (template, pieces) -> {
          String name = String.valueOf(templates.size());
          templates.add(template);
          double radius = CrossSection.radiusOf(template);
          joined += pieces.size();
          // A wire that ended at a corner must still touch the straightened line.
          for (List<Point> chain :
              CollinearPieces.join(pieces, Math.min(radius / 2, MOST_DEVIATION))) {
            joined -= chain.size() - 1;
            addWires(name, radius, chain, shortestOfRadius.applyAsDouble(radius));
          }
          pieces.clear();
        });
  }

  private Conductor template(StraightWire wire) {
    return templates.get(Integer.parseInt(wire.conductor()));
  }

  /** Adds a chain, less the corners that are too close together to be ends of wires. */
  private void addWires(String name, double radius, List<Point> chain, double shortest) {
    List<Point> kept = new ArrayList<>(List.of(chain.get(0)));
    Point last = chain.get(chain.size() - 1);
    for (Point corner : chain.subList(1, chain.size() - 1)) {
      if (corner.distance(kept.get(kept.size() - 1)) > shortest
          && corner.distance(last) > shortest) {
        kept.add(corner);
      }
    }
    if (kept.size() == 1 && last.distance(kept.get(0)) <= shortest) {
      dropped++;
      return;
    }
    kept.add(last);
    for (int k = 1; k < kept.size(); k++) {
      wires.add(new StraightWire(name, new Line(kept.get(k - 1), kept.get(k)), radius));
    }
    checkCount(wires.size());
  }

  void addTo(CaseBuilder builder) {
    joinPieces(radius -> 2.5 * reach(radius));
    try {
      joinEnds(mergeOverlaps(wire -> reach(wire.radius())));
      // Pieces that were drawn with gaps or overlaps meet only now.
      wires.forEach(
          wire -> drawn.computeIfAbsent(template(wire), key -> new ArrayList<>()).add(wire.axis()));
      joinPieces(radius -> 0);
      mergeOverlaps(StraightWire::radius);
    } catch (GeometryException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
    note(builder, joined, "pieces that continue a straight line are joined to it");
    note(builder, merged, "lines that repeat or overlap others are merged with them");
    note(
        builder,
        snapped,
        "ends that miss a line by up to " + Literals.format(snap, 3) + " m are moved onto it");
    note(
        builder,
        dropped,
        "lines that are shorter than the snapping distance or their own thickness are left out");
    for (int first = 0, end = 1; first < wires.size(); first = end++) {
      StraightWire start = wires.get(first);
      while (end < wires.size()
          && wires.get(end).conductor().equals(start.conductor())
          && wires.get(end).axis().start().equals(wires.get(end - 1).axis().end())) {
        end++;
      }
      addChain(
          builder,
          template(start),
          Stream.concat(
                  Stream.of(start.axis().start()),
                  wires.subList(first, end).stream().map(wire -> wire.axis().end()))
              .toList());
    }
  }

  private static void note(CaseBuilder builder, int count, String what) {
    if (count > 0) {
      builder.note(what + ": " + count);
    }
  }

  /** With this radius, wires touch where they are within the snapping distance. */
  private double reach(double radius) {
    return Math.max(snap / 2, radius);
  }

  /** Cuts from each wire what a longer one covers. Returns the network of what is left. */
  private WireNetwork mergeOverlaps(ToDoubleFunction<StraightWire> radius) {
    for (int pass = 0; ; pass++) {
      var network =
          new WireNetwork(
              wires.stream()
                  .map(wire -> new StraightWire("", wire.axis(), radius.applyAsDouble(wire)))
                  .toList(),
              Interfaces.NONE);
      if (network.overlaps().isEmpty() || pass == MOST_PASSES) {
        return network;
      }
      Map<Integer, Line> covers = new HashMap<>();
      for (WireNetwork.Encounter overlap : network.overlaps()) {
        int first = overlap.first().wire();
        int second = overlap.second().wire();
        boolean firstStays = wires.get(first).length() >= wires.get(second).length();
        covers.putIfAbsent(
            firstStays ? second : first, wires.get(firstStays ? first : second).axis());
      }
      merged += covers.size();
      List<StraightWire> left = new ArrayList<>();
      for (int k = 0; k < wires.size(); k++) {
        StraightWire wire = wires.get(k);
        (covers.containsKey(k) ? beyond(wire.axis(), covers.get(k)) : Stream.of(wire.axis()))
            .filter(axis -> axis == wire.axis() || axis.length() > 2.5 * radius.applyAsDouble(wire))
            .forEach(axis -> left.add(new StraightWire(wire.conductor(), axis, wire.radius())));
      }
      wires = left;
    }
  }

  /** Returns the parts of a line that lie beyond the ends of another. */
  private static Stream<Line> beyond(Line line, Line cover) {
    return Stream.of(
            new Line(line.start(), cover.at(cover.nearest(line.start()))),
            new Line(cover.at(cover.nearest(line.end())), line.end()))
        .filter(part -> Math.abs(part.direction().dot(cover.direction())) > 0.7);
  }

  /**
   * The ends in a junction go to a wire that passes through it, or else to the longest one's end.
   */
  private void joinEnds(WireNetwork network) {
    Point[][] ends =
        wires.stream()
            .map(wire -> new Point[] {wire.axis().start(), wire.axis().end()})
            .toArray(Point[][]::new);
    Predicate<WirePoint> isEnd =
        place -> place.position() == 0 || place.position() == wires.get(place.wire()).length();
    for (List<WirePoint> junction : network.junctions()) {
      Point target =
          network.point(
              Collections.max(
                  junction,
                  Comparator.comparing(isEnd.negate()::test)
                      .thenComparingDouble(place -> wires.get(place.wire()).length())));
      for (WirePoint place : junction) {
        if (isEnd.test(place) && network.point(place).distance(target) > 1e-9) {
          snapped += network.point(place).distance(target) > 1e-6 ? 1 : 0;
          ends[place.wire()][place.position() == 0 ? 0 : 1] = target;
        }
      }
    }
    List<StraightWire> moved =
        IntStream.range(0, ends.length)
            .mapToObj(
                k ->
                    new StraightWire(
                        wires.get(k).conductor(),
                        new Line(ends[k][0], ends[k][1]),
                        wires.get(k).radius()))
            .filter(wire -> wire.length() > 2.01 * wire.radius())
            .toList();
    dropped += wires.size() - moved.size();
    wires = moved;
  }
}
