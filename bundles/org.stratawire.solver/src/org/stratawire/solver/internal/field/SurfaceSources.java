package org.stratawire.solver.internal.field;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.solver.internal.multipole.PointGroup;

/**
 * Makes point sources as the surface sees them. Those at one height share their kernel. Threads may
 * share it.
 */
final class SurfaceSources {
  /** The points of the surface, which carry no current. */
  final PointGroup surface;

  private final TabulatedGreenFunction field;
  private final Map<Height, RadialKernel> kernels = new ConcurrentHashMap<>();

  private record Height(int group, double z) {}

  /** A point with its leakage, and with the vertical part of its current moment. */
  record PointSource(
      double x,
      double y,
      RadialKernel kernel,
      double leakRe,
      double leakIm,
      double upRe,
      double upIm) {}

  /** Adds up the potentials at one point of the surface after another. It serves one thread. */
  static final class Sum {
    final NodeKernels nodes;
    private final double[] values = new double[4];
    private double re;
    private double im;

    Sum(TabulatedGreenFunction field) {
      nodes = new NodeKernels(field);
    }

    void add(PointSource source, double x, double y) {
      double alongX = x - source.x;
      double alongY = y - source.y;
      source.kernel.read(alongX * alongX + alongY * alongY, nodes, values);
      add(values[0], source.kernel.parts > 1 ? values[1] : 0, source.leakRe, source.leakIm);
      if (source.kernel.parts > 2) {
        add(values[2], values[3], source.upRe, source.upIm);
      }
    }

    /**
     * Adds a segment, from the means of the pair that it makes with the point, and from the {@link
     * Moments} of all sources.
     */
    void addSegment(double[] means, double[] moments, int segment) {
      for (int moment = 0; moment < 4; moment++) {
        int mean = moment % 2 * PairIntegrator.SOURCE_RAMP + 2 + 4 * (moment / 2);
        add(
            means[mean],
            means[mean + 1],
            moments[8 * segment + 2 * moment],
            moments[8 * segment + 2 * moment + 1]);
      }
    }

    /** Returns the sum, and starts again at zero. */
    Complex take() {
      var sum = new Complex(re, im);
      re = 0;
      im = 0;
      return sum;
    }

    private void add(double kernelRe, double kernelIm, double sourceRe, double sourceIm) {
      re += kernelRe * sourceRe - kernelIm * sourceIm;
      im += kernelRe * sourceIm + kernelIm * sourceRe;
    }
  }

  SurfaceSources(TabulatedGreenFunction field) {
    this.field = field;
    Element probe = field.elements.probes[field.elements.probes.length - 1];
    surface = new PointGroup(probe.group, probe.layer, 0, 0, false, false);
  }

  /**
   * Returns a source at a fraction of an element's length.
   *
   * @param strengths from some place on, the current moment and the leakage, each with its two
   *     parts
   */
  PointSource of(Element on, double fraction, double[] strengths, int at) {
    RadialKernel kernel =
        kernels.computeIfAbsent(
            new Height(on.group, on.z + fraction * on.dz),
            key -> new RadialKernel(field, surface, field.pointGroup(key.group()), key.z()));
    return new PointSource(
        on.x + fraction * on.dx,
        on.y + fraction * on.dy,
        kernel,
        strengths[at + 2],
        strengths[at + 3],
        on.uz * strengths[at],
        on.uz * strengths[at + 1]);
  }

  /**
   * Returns the source of a point of a segment that has some weight, from the {@link Moments} of
   * all sources.
   */
  PointSource onSegment(Element segment, double fraction, double weight, double[] moments) {
    double[] strengths = new double[4];
    for (int vector = 0; vector < 4; vector++) {
      int at = 8 * segment.index + Planes.slot(vector);
      strengths[vector] = weight * (moments[at] + (1 - fraction) * moments[at + 2]);
    }
    return of(segment, fraction, strengths, 0);
  }
}
