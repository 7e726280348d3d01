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

  // The values below are tuned, not derived. They only set the starting mesh: a poor one costs a
  // second solve, because the estimate of the error then refines it.

  /**
   * A wire whose direction has a larger vertical part leaves an interface too soon to be slowed.
   */
  private static final double STEEPEST_ALONG_INTERFACE = 0.3;

  /** A sloping wire is judged at this share of the way from its nearer end, where it is slowest. */
  private static final double SLOWEST_PLACE = 0.125;

  /**
   * Over a poor conductor the current returns deep down, so the inductance has a larger logarithm.
   */
  private static final double RETURN_PATH_THINNESS = THINNESS + 2;

  /** Keeps ln(2h / a) above 0 for a wire that lies in the interface. */
  private static final double LEAST_HEIGHT_TERM = 1.3;

  /** A segment that is shorter than so many radii holds little of the wire's own inductance. */
  private static final double INDUCTIVE_RADII = 8;

  /** Keeps the logarithm of a wave's reach above 1, however soon the wave decays. */
  private static final double LEAST_REACH_TERM = 3;

  /**
   * A wave that decays by less than this for each radian comes back from the ends, and resonates.
   */
  private static final double RESONANT_DAMPING = 0.1;

  /** A resonance magnifies an error of phase as much as a run of so many radians would. */
  private static final double RESONANCE_RADIANS = 14;

  /** The share of a radian's error of phase that shows in a result. */
  private static final double DRIFT_WEIGHT = 0.6;

  /** Bounds the cost: a wave that runs far gets at most the root of this times as many segments. */
  private static final double MOST_DRIFT = 10;

  /** The wave along the surface is weak, so its segments may be this much longer. */
  private static final double LATERAL_COARSENING = 2.5;

  /** A wave that decays by more than this for each radian is gone within a wavelength or two. */
  private static final double STRONG_DAMPING = 0.4;

  /** A wave that is less damped still needs a segment for so many radians. */
  private static final double LONGEST_RADIANS = 1.5;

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

  private record Kind(int layer, double radius, double metalRadius, Metal metal, double slowing) {}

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
            layout.radius(stretch),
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
        other <= layer + 1 && Math.abs(axis.direction().z()) < STEEPEST_ALONG_INTERFACE;
        other += 2) {
      if (other >= 0 && other < earth.layerCount()) {
        double plane = other < layer ? earth.top(layer) : earth.bottom(layer);
        double first = Math.abs(axis.start().z() - plane);
        double second = Math.abs(axis.end().z() - plane);
        double height = Math.min(first, second) + SLOWEST_PLACE * Math.abs(first - second);
        double closeness =
            RETURN_PATH_THINNESS
                / Math.log(LEAST_HEIGHT_TERM + 2 * height / layout.radius(stretch));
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
    Complex metal =
        kind.metal().internalImpedance(kind.metalRadius(), medium.s()).multiply(leakage);
    double length =
        resolution.phase()
            / kind.slowing()
            / Math.sqrt(metal.add(medium.propagationSquared(kind.layer())).abs());
    // Roof-tops are off in phase by (βh)²/24 a radian, times the share of the wire's inductance
    // that lies within a segment. That adds up as far as the wave runs, and a resonance magnifies
    // it.
    double reach = Math.min(runs[kind.layer()], 1 / Math.abs(soil.getReal()));
    double share =
        Math.min(
            1,
            Math.log1p(length / (INDUCTIVE_RADII * kind.radius()))
                / Math.log(LEAST_REACH_TERM + reach / kind.radius()));
    boolean resonant = soil.getReal() < RESONANT_DAMPING * soil.getImaginary();
    double drift =
        DRIFT_WEIGHT * share * (soil.getImaginary() * reach + (resonant ? RESONANCE_RADIANS : 0));
    length /= Math.sqrt(Math.max(1, Math.min(MOST_DRIFT, drift)));
    // Far from the sources a wave along the surface remains, with the wavelength of the air.
    double lateral = LATERAL_COARSENING * resolution.phase() / medium.propagation(0).abs();
    boolean damped = soil.getReal() > STRONG_DAMPING * soil.getImaginary();
    return new Limits(
        length,
        Math.max(length, damped ? lateral : Math.min(lateral, LONGEST_RADIANS / soil.abs())));
  }
}
