package org.stratawire.green.spectral;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.Medium;
import org.stratawire.numerics.Bessel;
import org.stratawire.numerics.ConvergenceException;

/**
 * The path of integration in the complex plane of kρ, as a first list of panels.
 *
 * <p>It leaves the origin at 45 degrees and levels off at a height of about 1/ρ, clear of the
 * branch points and poles on and below the real axis. Beyond those, J0 is split into its two Hankel
 * functions, and each follows a ray on which it decays. So no tail needs extrapolating, even for
 * two points on an interface.
 */
final class SommerfeldPath {
  /** The most panels of one integral: about 40,000 wavelengths of distance. */
  static final int MOST_PANELS = 100_000;

  /** The ratio of the ends of each panel on the first ray. */
  static final double GROWTH = 4;

  /** The integrand is dropped once it has decayed by this exponent. */
  private static final double DECAYED = 20;

  private static final double PLUMB_DECAYED = 15;

  private static final double LIFT = 2.5;

  /** Which cylinder function a panel carries. */
  enum Cylinder {
    BESSEL,
    HANKEL_FIRST,
    HANKEL_SECOND
  }

  record Panel(Complex from, Complex to, Cylinder cylinder) {

    List<Panel> split() {
      double share = from.equals(Complex.ZERO) ? 1 / GROWTH : 0.5;
      Complex middle = from.add(to.subtract(from).multiply(share));
      return List.of(new Panel(from, middle, cylinder), new Panel(middle, to, cylinder));
    }
  }

  private SommerfeldPath() {}

  /** Returns whether all points are far closer horizontally than their longest vertical path. */
  static boolean isPlumb(double farthest, double longest) {
    return farthest < 0.1 * longest;
  }

  /**
   * Returns the panels for a range of horizontal distances.
   *
   * @param shortest the shortest vertical path of any wave
   * @param longest the longest one
   */
  static List<Panel> panels(
      Medium medium, double nearest, double farthest, double shortest, double longest) {
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    double dielectric = 0;
    for (int layer = 0; layer < medium.earth().layerCount(); layer++) {
      smallest = Math.min(smallest, medium.propagation(layer).abs());
      largest = Math.max(largest, medium.propagation(layer).abs());
      dielectric =
          Math.max(dielectric, Math.sqrt(Math.max(0, -medium.propagationSquared(layer).getReal())));
    }
    double decayed = isPlumb(farthest, longest) ? PLUMB_DECAYED : DECAYED;
    double end = largest + decayed / shortest;
    double lift = LIFT / farthest;
    // No pole has Re k² above 1.42 max|γ|². Those beyond three times the wavenumber of the
    // dielectric part lie 20 degrees or more below the axis, where a distant observer misses them.
    double clear = Math.min(1.3 * largest, Math.max(3 * dielectric, 80 / nearest));
    double split = Math.max(clear, Bessel.LARGE_ARGUMENT / nearest);
    if (!(Math.min(end, split) / (2 * lift) < MOST_PANELS)) {
      throw new ConvergenceException(
          String.format(
              Locale.ROOT,
              "a Sommerfeld integral over %.4g m needs more than %d panels",
              farthest,
              MOST_PANELS));
    }
    List<Panel> panels = new ArrayList<>();
    double reach = Math.max(farthest, longest);
    double first = Math.min(Math.max(smallest / 2, 1e-7 / reach), 0.5 / reach);
    double from = 0;
    double to = Math.pow(GROWTH, Math.floor(Math.log(first) / Math.log(GROWTH)));
    for (; from < Math.min(end, lift); from = to, to *= GROWTH) {
      double corner = Math.min(to, lift);
      panels.add(new Panel(new Complex(from, from), new Complex(corner, corner), Cylinder.BESSEL));
    }
    double x = lift;
    for (; x < Math.min(end, split); x += 2 * lift) {
      panels.add(new Panel(new Complex(x, lift), new Complex(x + 2 * lift, lift), Cylinder.BESSEL));
    }
    if (x < end) {
      double last = (decayed + LIFT) / (nearest + shortest / 2);
      // A power of two, so that the panels recur for other heights.
      double step = Math.min(x, Math.scalb(1.0, Math.getExponent(5.6 / (farthest + shortest))));
      for (double t = 0; t < last; t += step, step *= 2) {
        double next = t + step;
        panels.add(
            new Panel(
                new Complex(x + t, lift + t),
                new Complex(x + next, lift + next),
                Cylinder.HANKEL_FIRST));
        panels.add(
            new Panel(
                new Complex(x + t, lift - t),
                new Complex(x + next, lift - next),
                Cylinder.HANKEL_SECOND));
      }
    }
    return panels;
  }
}
