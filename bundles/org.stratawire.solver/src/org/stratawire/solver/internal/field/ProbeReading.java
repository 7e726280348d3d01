package org.stratawire.solver.internal.field;

import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Line;

/** What a probe reads for a unit of each segment's constant current and of its ramp. */
public final class ProbeReading {
  private final Field field;
  private final PairIntegrator pairs;
  private final double[] weights;
  private final double[] pair = new double[Reactions.WIDTH];

  /** Starts at zero. */
  public ProbeReading(Field field) {
    this.field = field;
    pairs = new PairIntegrator(field, new KernelReader(field));
    weights = new double[4 * field.elements.segments.length];
  }

  /** Adds a multiple of the potential at one of the layout's points. */
  public void addPotential(int point, double factor) {
    add(field.elements.probes[point], factor, 2);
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
            -1,
            0);
      }
    }
  }

  /** Returns the reading for some currents. */
  public Complex of(double[] constants, double[] ramps) {
    double re = 0;
    double im = 0;
    for (int k = 0, at = 0; at < weights.length; k += 2, at += 4) {
      re +=
          weights[at] * constants[k]
              - weights[at + 1] * constants[k + 1]
              + weights[at + 2] * ramps[k]
              - weights[at + 3] * ramps[k + 1];
      im +=
          weights[at] * constants[k + 1]
              + weights[at + 1] * constants[k]
              + weights[at + 2] * ramps[k + 1]
              + weights[at + 3] * ramps[k];
    }
    return new Complex(re, im);
  }

  /** The offset picks the observer's function among the {@link Reactions}. */
  private void add(Element observer, double factor, int offset) {
    for (Element source : field.elements.segments) {
      pairs.integrate(observer, source, factor, pair, 0);
      for (int part = 0; part < 2; part++) {
        weights[4 * source.index + part] += pair[offset + part];
        weights[4 * source.index + 2 + part] += pair[4 + offset + part];
      }
    }
  }
}
