package org.stratawire.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawire.solver.internal.multipole.ClusterTree;
import org.stratawire.solver.internal.multipole.PointCloud;
import org.stratawire.solver.internal.multipole.PointGroup;

/** The Gauss points of the segments that have a field, in the order of their tree of boxes. */
final class GaussPoints {
  /** Beyond so many radii, a wire's own thickness changes its kernels by less than 1e-3. */
  private static final double CLEARANCE = 1.5 * StaticMoments.TUBE_REACH;

  final ClusterTree tree;

  /**
   * For each point: its segment, its number in that segment's rule, and its share of the length and
   * weight.
   */
  final Element[] segments;

  final int[] numbers;
  final double[] positions;
  final double[] weights;

  GaussPoints(TabulatedGreenFunction field) {
    List<Element> owners = new ArrayList<>();
    IntStream.Builder counted = IntStream.builder();
    for (Element segment : field.elements.segments) {
      for (int k = 0; k < field.rule(segment).size() && !field.isInert(segment.index); k++) {
        owners.add(segment);
        counted.add(k);
      }
    }
    int[] given = counted.build().toArray();
    var cloud = new PointCloud(given.length);
    for (int k = 0; k < given.length; k++) {
      Element segment = owners.get(k);
      cloud.set(
          k,
          segment.axis.at(segment.length * field.rule(segment).node(given[k])),
          segment.axis.direction(),
          CLEARANCE * segment.radius);
    }
    List<PointGroup> groups =
        IntStream.range(0, field.elements.groups.size()).mapToObj(field::pointGroup).toList();
    tree = new ClusterTree(cloud, owners.stream().map(each -> groups.get(each.group)).toList());
    segments = new Element[given.length];
    numbers = new int[given.length];
    positions = new double[given.length];
    weights = new double[given.length];
    for (int k = 0; k < given.length; k++) {
      segments[k] = owners.get(tree.original(k));
      numbers[k] = given[tree.original(k)];
      positions[k] = field.rule(segments[k]).node(numbers[k]);
      weights[k] = field.rule(segments[k]).weight(numbers[k]);
    }
  }

  int size() {
    return segments.length;
  }

  /** Returns the points' shares of some {@link Moments}, in the form of {@link FarField}. */
  double[][] sources(double[] moments) {
    double[][] sources = new double[4][size()];
    for (int vector = 0; vector < 4; vector++) {
      for (int k = 0; k < segments.length; k++) {
        int at = 8 * segments[k].index + Planes.slot(vector);
        sources[vector][k] = weights[k] * (moments[at] + (1 - positions[k]) * moments[at + 2]);
      }
    }
    return sources;
  }

  /** Adds the fields at the points to the moments of their segments. */
  void addFields(double[][] fields, double[] moments) {
    for (int vector = 0; vector < 4; vector++) {
      for (int k = 0; k < segments.length; k++) {
        int at = 8 * segments[k].index + Planes.slot(vector);
        moments[at] += weights[k] * fields[vector][k];
        moments[at + 2] += weights[k] * (1 - positions[k]) * fields[vector][k];
      }
    }
  }
}
