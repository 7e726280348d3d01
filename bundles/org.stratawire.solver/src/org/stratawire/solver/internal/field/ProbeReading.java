package org.stratawire.solver.internal.field;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.solver.internal.mesh.Cover;
import org.stratawire.solver.internal.multipole.Lanes;

/** What a probe reads for a unit of each function of each segment. */
public final class ProbeReading {
  /** Where the kernels of an observer's current, and of its charge, with a source's current are. */
  private static final int ON_CURRENT = 0;

  private static final int ON_CHARGE = 2;

  /** A point this near to an axis is on the wire, as for a source, however thin the wire is. */
  static final double TYPING_TOLERANCE = 1e-3;

  private static final int SEGMENTS_PER_TASK = 4000;

  private final TabulatedGreenFunction field;

  private final Amplitudes weights;

  /** Starts at zero. */
  public ProbeReading(TabulatedGreenFunction field) {
    this.field = field;
    weights = Amplitudes.zeros(field.elements.segments.length);
  }

  /** Returns the readings. */
  public Amplitudes weights() {
    return weights;
  }

  /**
   * Adds a multiple of the potential at one of the layout's points. The kernels know no insulation,
   * so a point inside an insulated wire reads the metal.
   */
  public void addPotential(int point, double factor) {
    Element probe = field.elements.probes[point];
    Element nearest = field.elements.nearest(probe.axis.start());
    Cover cover = field.elements.covers[nearest.index];
    double metal = cover.shareOfMetal(probe.radius, TYPING_TOLERANCE);
    if (metal > 0) {
      addMetal(nearest.index, metal * factor);
    }
    if (metal < 1) {
      add(probe, (1 - metal) * factor, ON_CHARGE);
      addLeakage(
          nearest.index,
          cover.elastanceAt(field.medium, probe.radius).divide(field.s().multiply(nearest.length)),
          (1 - metal) * factor);
    }
  }

  /** Adds a multiple of the potential at a point of the surface, in the layout's coordinates. */
  public void addSurface(Point point, double factor) {
    add(field.elements.onSurface(point), factor, ON_CHARGE);
  }

  /**
   * Adds a multiple of the mean potential of a segment's metal. Where only conduction counts, a
   * segment that does not leak is read at the nearest one that does. That serves for an estimate of
   * the error.
   */
  public void addMetal(int wanted, double factor) {
    int segment = field.isInert(wanted) ? field.elements.leakingNeighbour(wanted) : wanted;
    add(field.elements.segments[segment].withoutCurrent(), factor, ON_CHARGE);
    addLeakage(segment, field.coatingImpedance(segment), factor);
  }

  /** Adds the induced voltage along one of the layout's paths, -s ∫ A·dl. */
  public void addInduction(int path) {
    for (Element leg : field.elements.paths.get(path)) {
      int parts = 1 + (int) (field.wavenumbers[leg.layer] * leg.length / 2);
      for (int k = 0; k < parts; k++) {
        field.effort.check();
        add(
            leg.moved(
                new Line(
                    leg.axis.at(leg.length * k / parts), leg.axis.at(leg.length * (k + 1) / parts)),
                leg.radius),
            -leg.length / parts,
            ON_CURRENT);
      }
    }
  }

  private void addLeakage(int segment, Complex impedance, double factor) {
    weights.ramps()[2 * segment] += factor * impedance.getReal();
    weights.ramps()[2 * segment + 1] += factor * impedance.getImaginary();
  }

  private void add(Element observer, double factor, int kernel) {
    List<Element> sources = Arrays.asList(field.elements.segments);
    Lanes.run(
        (sources.size() - 1) / SEGMENTS_PER_TASK + 1,
        field.effort,
        () -> new PairIntegrator(field, new KernelReader(field)),
        (pairs, task) ->
            add(
                pairs,
                observer,
                sources.subList(
                    task * SEGMENTS_PER_TASK,
                    Math.min(sources.size(), (task + 1) * SEGMENTS_PER_TASK)),
                factor,
                kernel));
  }

  private void add(
      PairIntegrator pairs, Element observer, List<Element> sources, double factor, int kernel) {
    double[] means = pairs.means;
    for (Element source : sources) {
      if (field.isInert(source.index)) {
        continue;
      }
      pairs.integrate(observer, source);
      for (int part = 0, k = kernel; part < 2; part++, k++) {
        int at = 2 * source.index + part;
        int ramped = PairIntegrator.SOURCE_RAMP + k;
        // The kernel with the source's charge lies four places after that with its current.
        weights.constants()[at] += factor * source.length * means[k];
        weights.ramps()[at] += factor * (source.length * means[ramped] + means[k + 4]);
        weights.bubbles()[at] +=
            factor * (source.length * means[k] + 6 * means[k + 4] - 12 * means[ramped + 4]);
      }
    }
  }
}
