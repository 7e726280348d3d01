package org.stratawire.study.soil;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;

/**
 * The outcome of one least-squares fit.
 *
 * @param observations what was fitted
 * @param unknowns the values found
 * @param residuals one for each reading
 */
record Solution(Observations observations, double[] unknowns, double[] residuals) {
  /** The scatter of a good sounding. No fit proves that a sounding is better than this. */
  static final double LEAST_NOISE = 0.02;

  /**
   * The scatter is estimated as if this many more readings had the least noise. A fit with few
   * readings to spare can then be judged, and a perfect fit is not taken at its word.
   */
  private static final int ASSUMED_READINGS = 3;

  Layering soil() {
    return observations.soil(unknowns);
  }

  int layers() {
    return (unknowns.length - observations.jumps().size() + 1) / 2;
  }

  double squares() {
    return Arrays.stream(residuals).map(each -> each * each).sum();
  }

  double misfit() {
    return Math.sqrt(squares() / residuals.length);
  }

  /** Returns the standard deviation of a reading, as the residuals show it. */
  double scatter() {
    return Math.max(LEAST_NOISE, Math.sqrt(squares() / Math.max(1, spare())));
  }

  /**
   * Returns the chance that noise alone makes this fit so much better than a simpler one, by the
   * F-test.
   */
  double chanceOver(Solution simpler) {
    int added = simpler.spare() - spare();
    // A traverse that lies above the others as a whole is no noise that could hide a layer.
    double levels = 0;
    int traverses = observations.traverses().size();
    for (int t = 0; t < traverses && traverses > 1; t++) {
      int traverse = t;
      DoubleSummaryStatistics own =
          IntStream.range(0, residuals.length)
              .filter(k -> observations.readings().get(k).traverse() == traverse)
              .mapToDouble(k -> residuals[k])
              .summaryStatistics();
      levels += own.getSum() * own.getAverage();
    }
    int freedom = Math.max(0, spare() - traverses + 1) + ASSUMED_READINGS;
    double variance = (squares() - levels + ASSUMED_READINGS * LEAST_NOISE * LEAST_NOISE) / freedom;
    return 1
        - new FDistribution(added, freedom)
            .cumulativeProbability((simpler.squares() - squares()) / added / variance);
  }

  private int spare() {
    return residuals.length - unknowns.length;
  }
}
