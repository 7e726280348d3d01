package org.stratawire.solver.internal.field;

import org.stratawire.green.LayeredEarth;

/** Chooses how many points along a strip follow a distant field. Each thread has its own. */
final class StripOrder {
  /** Stands for more points than a strip may have. */
  static final int TOO_MANY = 1000;

  /** A wave that has decayed by this exponent needs no points. */
  private static final double DECAYED = 9;

  /** Fields and not a result, because the innermost loops must not allocate. */
  int observerPoints;

  int sourcePoints;

  final int fewest;

  private final TabulatedGreenFunction field;

  private final double[] clearances = new double[Strip.MOST_POINTS + 1];
  private final double[] phases = new double[Strip.MOST_POINTS + 1];

  /**
   * With n points, a pole on the ellipse of size r leaves an error of r^-n, and a wave that turns
   * by φ leaves 2 (φ/4)^n / n!. Both have no mean, so a smooth current feels only their square.
   */
  StripOrder(TabulatedGreenFunction field) {
    // Three at least: radiation resistance comes from the part of the kernels that goes as R².
    this(field, field.tolerance / 4, 3);
  }

  StripOrder(TabulatedGreenFunction field, double tolerance, int fewest) {
    this.field = field;
    this.fewest = fewest;
    double factorial = 1;
    for (int n = 1; n <= Strip.MOST_POINTS; n++) {
      factorial *= n;
      clearances[n] = Math.cosh(-Math.log(tolerance) / n);
      phases[n] = 4 * Math.pow(tolerance * factorial / 2, 1.0 / n);
    }
  }

  /**
   * Returns whether two strips are so far apart that sampling their field costs less than halving
   * them. If so, {@link #observerPoints} and {@link #sourcePoints} hold the points for each.
   */
  boolean canSample(Strip to, Strip from) {
    double distance = to.span.centreDistance(from.span);
    double gap = distance - (to.span.length + from.span.length) / 2;
    if (!(gap > StaticMoments.TUBE_REACH * Math.max(to.span.radius, from.span.radius))) {
      return false;
    }
    observerPoints = of(to, distance - from.span.length / 2);
    sourcePoints = of(from, distance - to.span.length / 2);
    return observerPoints * sourcePoints <= 4 * to.count * from.count
        && Math.max(observerPoints, sourcePoints) < TOO_MANY;
  }

  /** Returns the points for a field whose sources keep some distance from a strip's centre. */
  int of(Strip strip, double distance) {
    Element span = strip.span;
    double clearance = 2 * distance / span.length;
    if (strip.count == 1) {
      return clearance > 1 + 2 * PairIntegrator.OFF_THRESHOLD * PairIntegrator.NEARNESS
          ? field.rule(span).size()
          : TOO_MANY;
    }
    double phase = phase(span, distance - span.length / 2);
    for (int n = fewest; n <= Strip.MOST_POINTS; n++) {
      if (clearance >= clearances[n] && phase <= phases[n]) {
        return n;
      }
    }
    return TOO_MANY;
  }

  /**
   * Returns the least distance from a strip's centre at which some points follow any field. It may
   * be infinite.
   */
  double leastDistance(Strip strip, int points) {
    return phase(strip.span, 0) <= phases[points]
        ? clearances[points] * strip.span.length / 2
        : Double.POSITIVE_INFINITY;
  }

  /** A shorter wave of another layer counts until it has decayed, along the way or away from it. */
  private double phase(Element span, double gap) {
    LayeredEarth earth = field.medium.earth();
    double own = field.wavenumbers[span.layer];
    double middle = span.z + span.dz / 2;
    double phase = own * Math.abs(span.dz);
    for (int layer = 0; layer < field.wavenumbers.length; layer++) {
      double away =
          Math.max(earth.bottom(layer) - middle, middle - earth.top(layer)) - Math.abs(span.dz) / 2;
      double wavenumber = field.wavenumbers[layer];
      double decay =
          Math.abs(field.medium.propagation(layer).getReal()) * gap
              + Math.max(0, wavenumber - own) * Math.max(0, away);
      if (decay < DECAYED) {
        phase = Math.max(phase, wavenumber * span.length);
      }
    }
    return phase;
  }
}
