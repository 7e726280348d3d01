package org.stratawire.solver.internal.multipole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sorts points into nested boxes, with one root for each group. */
public final class ClusterTree {
  /** A cluster of so few points is not divided. */
  private static final int FEWEST = 6;

  /** Boxes then are a billionth of the site. It ends the division of points that coincide. */
  private static final int DEEPEST = 30;

  final List<Cluster> roots = new ArrayList<>();
  final List<Cluster> clusters = new ArrayList<>();
  final PointCloud points;

  private final double[] origin = new double[2];
  private final double width;
  private final int[] order;

  /** Takes the points, and the group of each. */
  public ClusterTree(PointCloud given, List<PointGroup> groups) {
    double largest = 1e-3;
    for (int axis = 0; axis < 2; axis++) {
      DoubleSummaryStatistics range = Arrays.stream(given.coordinates()[axis]).summaryStatistics();
      origin[axis] = range.getMin();
      largest = Math.max(largest, range.getMax() - range.getMin());
    }
    Map<PointGroup, List<Integer>> members = new LinkedHashMap<>();
    for (int k = 0; k < groups.size(); k++) {
      members.computeIfAbsent(groups.get(k), group -> new ArrayList<>()).add(k);
      largest = Math.max(largest, groups.get(k).high() - groups.get(k).low());
    }
    width = 1.0001 * largest;
    order = members.values().stream().flatMap(List::stream).mapToInt(Integer::intValue).toArray();
    int from = 0;
    for (Map.Entry<PointGroup, List<Integer>> group : members.entrySet()) {
      int to = from + group.getValue().size();
      roots.add(grow(given, new Box(group.getKey(), 0, 0, 0, 0), from, to));
      from = to;
    }
    points = given.inOrder(order);
  }

  /** Returns the index that a point had when it was given. */
  public int original(int point) {
    return order[point];
  }

  /** Returns the width of the boxes of a level. */
  public double width(int level) {
    return Math.scalb(width, -level);
  }

  /** Returns the height of a group's slabs on a level. */
  double height(PointGroup group, int level) {
    return (group.high() - group.low()) / slabs(group, level);
  }

  /** Returns the least x, y or z of a box. */
  double low(Box box, int axis) {
    return axis == 2
        ? box.group().low() + box.slab() * height(box.group(), box.level())
        : origin[axis] + (axis == 0 ? box.column() : box.row()) * width(box.level());
  }

  /** Returns the box of a group and level that holds a point. */
  Box boxAt(PointGroup group, int level, double x, double y, double z) {
    long slab = (long) ((z - group.low()) / height(group, level));
    return new Box(
        group,
        level,
        (long) Math.floor((x - origin[0]) / width(level)),
        (long) Math.floor((y - origin[1]) / width(level)),
        Math.max(0, Math.min(slabs(group, level) - 1, slab)));
  }

  /**
   * Returns whether the gap between two boxes of one level is at least their width, and some
   * clearance.
   */
  boolean areApart(Box first, Box second, double clearance) {
    double side = width(first.level());
    double x = side * Math.max(0, Math.abs(first.column() - second.column()) - 1);
    double y = side * Math.max(0, Math.abs(first.row() - second.row()) - 1);
    double rise = low(second, 2) - low(first, 2);
    double z =
        Math.max(
            0,
            Math.max(
                rise - height(first.group(), first.level()),
                -rise - height(second.group(), second.level())));
    double least = Math.max(0.999 * side, clearance);
    return x * x + y * y + z * z >= least * least;
  }

  /** Returns how many points share a box of each level with a typical point. */
  double[] crowding() {
    double[] crowding = new double[DEEPEST + 1];
    clusters.forEach(
        each -> crowding[each.box.level()] += (double) each.size() * each.size() / order.length);
    return crowding;
  }

  private long slabs(PointGroup group, int level) {
    double ratio = (group.high() - group.low()) / width(level);
    return ratio <= 1 ? 1 : 2L << Math.getExponent(ratio);
  }

  private Cluster grow(PointCloud given, Box box, int from, int to) {
    double clearance = 0;
    for (int k = from; k < to; k++) {
      clearance = Math.max(clearance, given.clearances()[order[k]]);
    }
    var cluster = new Cluster(clusters.size(), box, from, to, clearance);
    clusters.add(cluster);
    if (to - from > FEWEST && box.level() < DEEPEST) {
      divide(given, cluster);
    }
    return cluster;
  }

  private void divide(PointCloud given, Cluster cluster) {
    Box box = cluster.box;
    int level = box.level() + 1;
    long upright = slabs(box.group(), level) / slabs(box.group(), box.level());
    double[] middle = {
      low(box, 0) + width(level),
      low(box, 1) + width(level),
      upright == 1 ? Double.POSITIVE_INFINITY : low(box, 2) + height(box.group(), level)
    };
    int[] members = Arrays.copyOfRange(order, cluster.from, cluster.to);
    int[] octants = new int[members.length];
    for (int axis = 0; axis < 3; axis++) {
      for (int k = 0; k < members.length; k++) {
        octants[k] |= given.coordinates()[axis][members[k]] >= middle[axis] ? 1 << axis : 0;
      }
    }
    for (int octant = 0, from = cluster.from, to = from; octant < 8; octant++, from = to) {
      for (int k = 0; k < members.length; k++) {
        if (octants[k] == octant) {
          order[to++] = members[k];
        }
      }
      if (to > from) {
        var part =
            new Box(
                box.group(),
                level,
                2 * box.column() + octant % 2,
                2 * box.row() + octant / 2 % 2,
                upright * box.slab() + octant / 4);
        cluster.children.add(grow(given, part, from, to));
      }
    }
  }
}
