package org.stratawire.green.compleximage;

import java.util.stream.IntStream;
import org.stratawire.green.LayerPair;
import org.stratawire.green.Medium;

/**
 * The distances and heights for which a fit must hold. They grow in steps, so that many requests
 * share one fit.
 *
 * @param reach the largest horizontal distance, in metres
 * @param span a length that no distance and no sum of heights exceeds
 * @param depth how far a source may lie inside another layer than the observer's
 */
record Coverage(double reach, double span, double depth) {
  /** Lift times reach. J0 magnifies an error of the spectrum by less than its exponential. */
  private static final double MOST_GROWTH = 3;

  private static final double LEAST_SPAN = 256;
  private static final double LEAST_DEPTH = 16;

  /** Returns the coverage of every point of a grid. Each array of coordinates ascends. */
  static Coverage of(Medium medium, LayerPair layers, double[] rho, double[] z, double[] sourceZ) {
    double farthest = rho[rho.length - 1];
    double top = medium.earth().top(layers.source());
    double bottom = medium.earth().bottom(layers.source());
    double inside =
        layers.observer() < layers.source()
            ? top - sourceZ[0]
            : sourceZ[sourceZ.length - 1] - bottom;
    // Beyond a radian of the waves that travel, each metre costs images, so the steps are small.
    double radian = 1 / largestWavenumber(medium);
    boolean far = farthest > radian;
    double reach =
        far
            ? roundUp(farthest, radian, 2)
            : Math.min(radian, roundUp(farthest, 1 / largestGamma(medium), 4));
    double depth = far ? roundUp(inside, 4 * radian, 2) : roundUp(inside, LEAST_DEPTH, 4);
    return new Coverage(
        reach,
        roundUp(Math.max(farthest, largest(z) + largest(sourceZ)), LEAST_SPAN, 8),
        layers.isSame() ? 0 : Math.min(top - bottom, depth));
  }

  /** Returns the largest |γ| of the layers. */
  static double largestGamma(Medium medium) {
    return IntStream.range(0, medium.earth().layerCount())
        .mapToDouble(layer -> medium.propagation(layer).abs())
        .reduce(0, Math::max);
  }

  /**
   * Returns how far above the real axis of kρ the spectrum may be sampled, in 1/m. The farther the
   * observer, the nearer to the axis the fit must hold.
   */
  double lift() {
    return MOST_GROWTH / reach;
  }

  /** Returns the wavenumber beyond which no branch point or pole lies near the real axis. */
  private static double largestWavenumber(Medium medium) {
    return IntStream.range(0, medium.earth().layerCount())
        .mapToDouble(layer -> Math.sqrt(Math.max(0, -medium.propagationSquared(layer).getReal())))
        .reduce(medium.propagation(0).abs(), Math::max);
  }

  private static double largest(double[] heights) {
    return Math.max(-heights[0], heights[heights.length - 1]);
  }

  private static double roundUp(double length, double least, double ratio) {
    double rounded = least;
    while (rounded < length) {
      rounded *= ratio;
    }
    return rounded;
  }
}
