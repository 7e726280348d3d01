package org.stratawire.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.internal.LineIndex;
import org.stratawire.numerics.GaussRule;
import org.stratawire.solver.internal.multipole.Cluster;
import org.stratawire.solver.internal.multipole.SurfaceTree;

/** The surface potential of known currents, in a time that hardly grows with their number. */
final class CompressedSurface {
  /**
   * Marks a segment that is near, beside the bits of those of its points that are not in the far
   * field.
   */
  private static final int NEAR = 1 << 30;

  private final TabulatedGreenFunction field;
  private final GaussPoints points;
  private final double[] moments;
  private final SurfaceSources.PointSource[] sources;
  private final List<Element> active;
  private final LineIndex reaches;
  private final SurfaceTree tree;

  CompressedSurface(
      TabulatedGreenFunction field, GaussPoints points, int order, Amplitudes currents) {
    this.field = field;
    this.points = points;
    moments = Moments.sources(field.elements.segments, currents);
    var maker = new SurfaceSources(field);
    sources =
        IntStream.range(0, points.size())
            .mapToObj(
                k ->
                    maker.onSegment(
                        points.segments[k], points.positions[k], points.weights[k], moments))
            .toArray(SurfaceSources.PointSource[]::new);
    active = Stream.of(field.elements.segments).filter(each -> !field.isInert(each.index)).toList();
    reaches = NearIntegrals.reaches(active);
    tree =
        new SurfaceTree(
            points.tree, field.medium, order, maker.surface, points.sources(moments), field.effort);
  }

  /** Returns a reader for one thread. It takes the layout's coordinates. */
  Function<Point, Complex> reader() {
    return new Reader()::at;
  }

  private final class Reader {
    private final SurfaceSources.Sum sum = new SurfaceSources.Sum(field);
    private final PairIntegrator pairs = new PairIntegrator(field, new KernelReader(field));
    private final int[] marks = new int[field.elements.segments.length];

    Complex at(Point point) {
      int[] candidates = reaches.near(point, 0);
      List<Element> near = new ArrayList<>();
      for (int k : candidates) {
        Element segment = active.get(k);
        if (segment.centre().distance(point) < PairIntegrator.OFF_THRESHOLD * segment.reach()) {
          near.add(segment);
          marks[segment.index] = NEAR;
        }
      }
      SurfaceTree.Reading reading = tree.at(point.x(), point.y(), sum.nodes);
      for (Cluster cluster : reading.near()) {
        for (int k = cluster.from; k < cluster.to; k++) {
          int segment = points.segments[k].index;
          if (marks[segment] == 0) {
            sum.add(sources[k], point.x(), point.y());
          } else {
            marks[segment] |= 1 << points.numbers[k];
          }
        }
      }
      if (!near.isEmpty()) {
        Element probe = field.elements.onSurface(point);
        near.forEach(segment -> addSegment(probe, segment));
      }
      return sum.take().add(reading.potential());
    }

    private void addSegment(Element probe, Element segment) {
      pairs.integrate(probe, segment);
      GaussRule rule = field.rule(segment);
      for (int k = 0; k < rule.size(); k++) {
        if ((marks[segment.index] & 1 << k) == 0) {
          pairs.takeOff(0, rule.node(k), rule.weight(k));
        }
      }
      marks[segment.index] = 0;
      sum.addSegment(pairs.means, moments, segment.index);
    }
  }
}
