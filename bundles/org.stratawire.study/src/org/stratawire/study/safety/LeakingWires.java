package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.internal.LineIndex;

/**
 * The wires that shape the surface's potential, each with the finest spacing at which the search
 * looks around it.
 *
 * <p>A large site has too many to look closely at each. The field near a wire goes with what it
 * leaks, so the step above each node tells which ones can make the highest hills. Metal of other
 * pieces is always looked at closely, as its potential may differ from that of its surroundings.
 */
final class LeakingWires {
  /** Half a step, in metres. Nothing finer is needed to land on a hill. */
  static final double FINEST = 0.5;

  /** Up to so many leaking segments, all are looked at closely. */
  private static final int FEW = 2000;

  /**
   * Of more, those within this distance, in metres, of so many nodes with the largest steps are.
   */
  private static final int STRONGEST = 150;

  private static final double AROUND = 1;

  /**
   * The finest spacing around the others, in metres. A step there is already known at their nodes.
   */
  private static final double TOUCH_SPACING = 4;

  private static final double STEP_SPACING = 16;

  /** The points of the surface above the nodes, with the steepest step from each. */
  final List<Spot> nodes;

  private final List<Line> axes = new ArrayList<>();
  private final List<Integer> pieces = new ArrayList<>();
  private final BitSet strong = new BitSet();

  /** A wire, and the side below which it divides no square. */
  record Detail(Line axis, double finest) {}

  LeakingWires(List<Metalwork> metalwork, SurfaceReaders surface) {
    for (int piece = 0; piece < metalwork.size(); piece++) {
      List<Line> own = metalwork.get(piece).leaking().toList();
      axes.addAll(own);
      pieces.addAll(Collections.nCopies(own.size(), piece));
    }
    nodes = surface.map(aboveNodes(), WorstPlaceSearch::steepestStep);
    var strongest =
        new LineIndex(
            nodes.stream()
                .sorted(Comparator.comparingDouble(each -> -each.volts()))
                .limit(STRONGEST)
                .map(each -> new Line(each.at(), each.at()))
                .toList());
    for (int k = 0; k < axes.size(); k++) {
      Line axis = axes.get(k);
      strong.set(
          k,
          axes.size() <= FEW
              || Math.min(
                      strongest.distance(axis.start().atHeight(0)),
                      strongest.distance(axis.end().atHeight(0)))
                  < AROUND);
    }
  }

  /** Returns the wires with the spacing that a hazard needs around each. */
  List<Detail> detailsFor(Hazard hazard) {
    return IntStream.range(0, axes.size())
        .mapToObj(
            k ->
                new Detail(
                    axes.get(k),
                    strong.get(k)
                        ? FINEST
                        : hazard.isStep()
                            ? STEP_SPACING
                            : pieces.get(k) == hazard.piece() ? TOUCH_SPACING : FINEST))
        .toList();
  }

  /** Of the nodes above one small square, the highest has the steepest field. */
  private List<Point> aboveNodes() {
    Map<List<Long>, Point> highest = new LinkedHashMap<>();
    for (Line axis : axes) {
      for (Point node : List.of(axis.start(), axis.end())) {
        // The factor spreads the hashes of the squares, which would collide along slanting lines.
        highest.merge(
            List.of(Math.round(node.x() / FINEST) * 0x9E3779B1L, Math.round(node.y() / FINEST)),
            node,
            (a, b) -> b.z() > a.z() ? b : a);
      }
    }
    return highest.values().stream().map(node -> node.atHeight(0)).toList();
  }
}
