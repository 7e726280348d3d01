package org.stratawire.exchange.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stratawire.exchange.dxf.CollinearPieces;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Wire;
import org.stratawire.model.shape.internal.CrossSection;

/** Joins rows that are too short to be wires to the rows that they continue. */
final class ShortWires {
  /** Joining moves no point by more than this share of the radius. */
  private static final double STRAIGHTNESS = 0.2;

  private ShortWires() {}

  /**
   * Returns the wires with their rows' numbers. Only wires of one size, metal and layer are joined.
   */
  static Map<Wire, Long> join(Map<Wire, Long> rows, TableNotes notes) {
    Map<List<String>, List<Wire>> alike = new LinkedHashMap<>();
    for (Wire wire : rows.keySet()) {
      if (wire.isSetStart() && wire.isSetEnd() && !wire.getStart().equals(wire.getEnd())) {
        alike.computeIfAbsent(properties(wire), key -> new ArrayList<>()).add(wire);
      }
    }
    Map<Wire, Long> joined = new LinkedHashMap<>(rows);
    alike.values().forEach(wires -> joinAlike(wires, joined));
    if (joined.size() < rows.size()) {
      notes.add(
          "wires that are no longer than their diameter are joined to those that they continue, which leaves "
              + joined.size()
              + " of "
              + rows.size()
              + " wires");
    }
    return joined;
  }

  private static List<String> properties(Wire wire) {
    return wire.eClass().getEAllAttributes().stream()
        .filter(each -> !List.of("name", "start", "end").contains(each.getName()))
        .map(each -> String.valueOf(wire.eGet(each)))
        .toList();
  }

  private static void joinAlike(List<Wire> wires, Map<Wire, Long> joined) {
    double radius = CrossSection.radiusOf(wires.get(0));
    Set<Point> ends = new HashSet<>();
    for (Wire wire : wires) {
      if (wire.getStart().distance(wire.getEnd()) <= 2 * radius) {
        ends.addAll(List.of(wire.getStart(), wire.getEnd()));
      }
    }
    List<Wire> near =
        wires.stream()
            .filter(each -> ends.contains(each.getStart()) || ends.contains(each.getEnd()))
            .toList();
    Map<Point, Wire> atPoint = new HashMap<>();
    Map<Line, Wire> unchanged = new HashMap<>();
    List<Line> pieces = new ArrayList<>();
    for (Wire wire : near) {
      atPoint.putIfAbsent(wire.getStart(), wire);
      atPoint.putIfAbsent(wire.getEnd(), wire);
      pieces.add(new Line(wire.getStart(), wire.getEnd()));
      unchanged.put(new Line(wire.getStart(), wire.getEnd()), wire);
      unchanged.putIfAbsent(new Line(wire.getEnd(), wire.getStart()), wire);
    }
    Set<Wire> replaced = new HashSet<>(near);
    for (List<Point> chain : CollinearPieces.join(pieces, STRAIGHTNESS * radius)) {
      for (int k = 1; k < chain.size(); k++) {
        var line = new Line(chain.get(k - 1), chain.get(k));
        if (unchanged.containsKey(line)) {
          replaced.remove(unchanged.get(line));
        } else {
          Wire first = Objects.requireNonNull(atPoint.get(chain.get(k - 1)));
          Wire whole = EcoreUtil.copy(first);
          whole.setStart(chain.get(k - 1));
          whole.setEnd(chain.get(k));
          joined.put(whole, Objects.requireNonNull(joined.get(first)));
        }
      }
    }
    replaced.forEach(joined::remove);
  }
}
