package org.stratawire.solver.internal.mesh;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stratawire.geometry.DisjointSets;
import org.stratawire.geometry.Gap;
import org.stratawire.geometry.Line;

/** Tells how weakly the probes and sources of a layout are coupled to what feeds them. */
public final class RemoteReadings {
  private RemoteReadings() {}

  /** Returns whether a current is read on a piece of metal that is fed only through the field. */
  public static boolean includeInducedCurrent(Layout layout) {
    var joined = new DisjointSets(layout.nodeCount());
    layout.stretches().forEach(each -> joined.join(each.fromNode(), each.toNode()));
    List<Gap> gaps =
        Stream.concat(layout.voltageGaps().stream(), layout.seriesCurrentGaps().stream()).toList();
    Map<Integer, Integer> pieceOfWire = new HashMap<>();
    Set<Integer> fed = new HashSet<>();
    for (Stretch stretch : layout.stretches()) {
      pieceOfWire.put(stretch.wire(), joined.find(stretch.fromNode()));
      if (gaps.stream().anyMatch(stretch::isIn)) {
        fed.add(joined.find(stretch.fromNode()));
      }
    }
    layout.injections().forEach(each -> fed.add(joined.find(layout.node(each))));
    // A gap reads what the other sources induce, as ports are driven one at a time.
    return !gaps.isEmpty() && fed.size() > 1
        || layout.currentProbes().stream()
            .anyMatch(each -> !fed.contains(pieceOfWire.get(each.wire())));
  }

  /** Returns the largest distance from a potential probe to the wire that is nearest to it. */
  public static double probeDistance(Layout layout) {
    List<Line> axes = layout.network().wires().stream().map(each -> each.axis()).toList();
    return layout.potentialProbes().stream()
        .mapToDouble(at -> axes.stream().mapToDouble(each -> each.distance(at)).min().orElse(0))
        .reduce(0, Math::max);
  }
}
