package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.StraightWire;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.Excitation;
import org.stratawire.solver.MeshSegment;
import org.stratawire.solver.Problem;
import org.stratawire.solver.WireSet;

/**
 * Metal that is joined together, on one mesh.
 *
 * @param name that of its first conductor
 * @param segments the indices of its segments
 * @param wires those that a person can reach or stand over, as long straight wires
 */
record Metalwork(String name, int[] segments, List<StraightWire> wires) {
  /** Nobody on the ground touches what is higher than this. */
  private static final double REACH = 2.5;

  /** Returns the metal that a current source feeds, and then each other piece. */
  static List<Metalwork> of(Problem problem, Discretisation mesh) {
    int[] pieces = mesh.pieces();
    Set<Integer> bonded =
        problem.excitations().stream()
            .filter(each -> each instanceof Excitation.Current && each.amplitude().abs() > 0)
            .map(each -> pieces[segmentOf(each, mesh)])
            .collect(Collectors.toSet());
    Map<String, WireSet> conductors =
        problem.conductors().stream().collect(Collectors.toMap(WireSet::name, each -> each));
    Map<Integer, List<Integer>> members = new LinkedHashMap<>();
    members.put(Integer.MIN_VALUE, new ArrayList<>());
    for (int k = 0; k < pieces.length; k++) {
      members
          .computeIfAbsent(
              bonded.contains(pieces[k]) ? Integer.MIN_VALUE : pieces[k], key -> new ArrayList<>())
          .add(k);
    }
    Map<String, Integer> uses = new HashMap<>();
    List<Metalwork> all = new ArrayList<>();
    for (List<Integer> indices : members.values()) {
      List<MeshSegment> own = indices.stream().map(mesh.segments()::get).toList();
      String name = own.get(0).conductor();
      int use = uses.merge(name, 1, Integer::sum);
      all.add(
          new Metalwork(
              use == 1 ? name : name + " (" + use + ")",
              indices.stream().mapToInt(Integer::intValue).toArray(),
              straighten(own, conductors)));
    }
    return all;
  }

  static int segmentOf(Excitation source, Discretisation mesh) {
    return nearest(
        mesh.segments(), IntStream.range(0, mesh.segments().size()).toArray(), source.site().at());
  }

  /** Returns the index of its segment that is nearest to a point. */
  int nearest(List<MeshSegment> mesh, Point point) {
    return nearest(mesh, segments, point);
  }

  private static int nearest(List<MeshSegment> mesh, int[] among, Point point) {
    int best = among[0];
    double least = Double.POSITIVE_INFINITY;
    for (int index : among) {
      Line axis = mesh.get(index).axis();
      double bound = least + axis.length();
      if (Math.abs(axis.start().x() - point.x()) < bound
          && Math.abs(axis.start().y() - point.y()) < bound
          && axis.distance(point) < least) {
        least = axis.distance(point);
        best = index;
      }
    }
    return best;
  }

  private static List<StraightWire> straighten(
      List<MeshSegment> segments, Map<String, WireSet> conductors) {
    List<StraightWire> wires = new ArrayList<>();
    for (MeshSegment segment : segments) {
      WireSet conductor = conductors.get(segment.conductor());
      Line axis = segment.axis();
      double low = Math.min(axis.start().z(), axis.end().z());
      if (low > REACH || low < 0 && conductor.coating().insulates()) {
        continue;
      }
      Line last = wires.isEmpty() ? axis : wires.get(wires.size() - 1).axis();
      if (last.end().distance(axis.start()) < 1e-7
          && last.direction().distance(axis.direction()) < 1e-6
          && wires.get(wires.size() - 1).conductor().equals(segment.conductor())) {
        wires.remove(wires.size() - 1);
        axis = new Line(last.start(), axis.end());
      }
      wires.add(new StraightWire(segment.conductor(), axis, conductor.radius()));
    }
    return wires;
  }
}
