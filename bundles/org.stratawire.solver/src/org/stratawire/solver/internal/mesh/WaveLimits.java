package org.stratawire.solver.internal.mesh;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Line;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Medium;
import org.stratawire.solver.Metal;
import org.stratawire.solver.Solver;

/** How long a segment may be at one frequency, for the waves on each kind of wire in each layer. */
final class WaveLimits {
  /** A typical ln(length / radius): inductance and leakage per metre go with it and its inverse. */
  private static final double THINNESS = 6;

  private final Layout layout;
  private final Resolution resolution;
  private final double[] runs;
  private final Medium medium;
  private final double attenuation;
  private final Map<Kind, Limits> known = new HashMap<>();

  /**
   * The limits for one kind of wire.
   *
   * @param length the longest segment where the current is strong
   * @param coarsest the longest one where it has died away
   */
  record Limits(double length, double coarsest) {}

  private record Kind(int layer, double radius, Metal metal, double slowing) {}

  /** Takes the longest smooth run of wire in each layer. */
  WaveLimits(Layout layout, Resolution resolution, double[] runs, double hertz) {
    this.layout = layout;
    this.resolution = resolution;
    this.runs = runs;
    medium = layout.earth().at(Solver.complexFrequency(hertz));
    attenuation =
        IntStream.range(1, runs.length)
            .mapToDouble(layer -> medium.propagation(layer).getReal())
            .min()
            .orElse(0);
  }

  /** Returns the least decay per metre in any layer of soil. */
  double attenuation() {
    return attenuation;
  }

  /** Returns the length over which a wave in a layer turns or decays by one radian. */
  double radian(int layer) {
    return 1 / medium.propagation(layer).abs();
  }

  Limits on(Stretch stretch) {
    return known.computeIfAbsent(
        new Kind(
            stretch.layer(),
            layout.wire(stretch.wire()).radius(),
            layout.metal(stretch.wire()),
            slowing(stretch)),
        this::compute);
  }

  /**
   * Close along a better conductor a wire keeps its inductance but leaks more, so waves are
   * shorter.
   */
  private double slowing(Stretch stretch) {
    Line axis = layout.axis(stretch);
    LayeredEarth earth = medium.earth();
    int layer = stretch.layer();
    double slowing = 1;
    for (int other = layer - 1;
        other <= layer + 1 && Math.abs(axis.direction().z()) < 0.3;
        other += 2) {
      if (other >= 0 && other < earth.layerCount()) {
        double plane = other < layer ? earth.top(layer) : earth.bottom(layer);
        double first = Math.abs(axis.start().z() - plane);
        double second = Math.abs(axis.end().z() - plane);
        double height = (7 * Math.min(first, second) + Math.max(first, second)) / 8;
        double closeness =
            (THINNESS + 2) / Math.log(1.3 + 2 * height / layout.wire(stretch.wire()).radius());
        double contrast = medium.propagation(other).abs() / medium.propagation(layer).abs();
        slowing = Math.max(slowing, Math.min(contrast, Math.sqrt(closeness)));
      }
    }
    return slowing;
  }

  private Limits compute(Kind kind) {
    Complex soil = medium.propagation(kind.layer());
    // As on a line, γ² = (z + sL) y: in thin steel the current falls off even at 0 Hz.
    Complex leakage =
        medium.permittivity(kind.layer()).multiply(medium.s()).multiply(2 * Math.PI / THINNESS);
    Complex metal = kind.metal().internalImpedance(kind.radius(), medium.s()).multiply(leakage);
    double length =
        resolution.phase()
            / kind.slowing()
            / Math.sqrt(metal.add(medium.propagationSquared(kind.layer())).abs());
    // Roof-tops are off in phase by (βh)²/24 a radian, times the share of the wire's inductance
    // that
    // lies within a segment. That adds up as far as the wave runs, and a resonance magnifies it.
    double reach = Math.min(runs[kind.layer()], 1 / Math.abs(soil.getReal()));
    double share =
        Math.min(1, Math.log1p(length / (8 * kind.radius())) / Math.log(3 + reach / kind.radius()));
    boolean resonant = soil.getReal() < 0.1 * soil.getImaginary();
    double drift = 0.6 * share * (soil.getImaginary() * reach + (resonant ? 14 : 0));
    length /= Math.sqrt(Math.max(1, Math.min(10, drift)));
    // Far from the sources a wave along the surface remains, with the wavelength of the air.
    double lateral = 2.5 * resolution.phase() / medium.propagation(0).abs();
    boolean damped = soil.getReal() > 0.4 * soil.getImaginary();
    return new Limits(
        length, Math.max(length, damped ? lateral : Math.min(lateral, 1.5 / soil.abs())));
  }
}
