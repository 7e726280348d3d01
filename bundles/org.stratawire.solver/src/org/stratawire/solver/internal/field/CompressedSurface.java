package org.stratawire.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.internal.LineIndex;
import org.stratawire.numerics.GaussRule;
import org.stratawire.solver.internal.multipole.Cluster;
import org.stratawire.solver.internal.multipole.PointGroup;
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
  private final double[][] sources;
  private final List<Element> active;
  private final LineIndex reaches;
  private final SurfaceTree tree;

  CompressedSurface(
      TabulatedGreenFunction field, GaussPoints points, int order, Amplitudes currents) {
    this.field = field;
    this.points = points;
    moments = Moments.sources(field.elements.segments, currents);
    sources = points.sources(moments);
    active = Stream.of(field.elements.segments).filter(each -> !field.isInert(each.index)).toList();
    reaches = NearIntegrals.reaches(active);
    Element probe = field.elements.onSurface(new Point(0, 0, 0));
    tree =
        new SurfaceTree(
            points.tree,
            field.medium,
            order,
            new PointGroup(probe.group, probe.layer, 0, 0, false, false),
            sources,
            field.effort);
  }

  /** Returns a reader for one thread. It takes the layout's coordinates. */
  Function<Point, Complex> reader() {
    return new Reader()::at;
  }

  private final class Reader {
    private final NodeKernels nodes = new NodeKernels(field);
    private final KernelReader kernels = new KernelReader(field);
    private final PairIntegrator pairs = new PairIntegrator(field, kernels);

    private final double[] values = new double[8];
    private final int[] marks = new int[field.elements.segments.length];
    private double re;
    private double im;

    Complex at(Point point) {
      Element probe = field.elements.onSurface(point);
      List<Element> near = new ArrayList<>();
      for (int k : reaches.near(point, 0)) {
        if (PairIntegrator.areNear(probe, active.get(k))) {
          near.add(active.get(k));
          marks[active.get(k).index] = NEAR;
        }
      }
      SurfaceTree.Reading reading = tree.at(point.x(), point.y(), nodes);
      re = reading.potential().getReal();
      im = reading.potential().getImaginary();
      for (Cluster cluster : reading.near()) {
        for (int k = cluster.from; k < cluster.to; k++) {
          addPoint(probe, k);
        }
      }
      near.forEach(segment -> addSegment(probe, segment));
      return new Complex(re, im);
    }

    private void addPoint(Element probe, int point) {
      Element segment = points.segments[point];
      if (marks[segment.index] != 0) {
        marks[segment.index] |= 1 << points.numbers[point];
      } else {
        kernels.select(probe, segment);
        kernels.readImpedances(0, points.positions[point], values);
        add(values, 2, sources[0][point], sources[1][point]);
        add(values, 6, sources[2][point], sources[3][point]);
      }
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
      for (int moment = 0; moment < 4; moment++) {
        int at = 8 * segment.index + 2 * moment;
        add(
            pairs.means,
            moment % 2 * PairIntegrator.SOURCE_RAMP + 2 + 4 * (moment / 2),
            moments[at],
            moments[at + 1]);
      }
    }

    private void add(double[] kernel, int at, double sourceRe, double sourceIm) {
      re += kernel[at] * sourceRe - kernel[at + 1] * sourceIm;
      im += kernel[at] * sourceIm + kernel[at + 1] * sourceRe;
    }
  }
}
