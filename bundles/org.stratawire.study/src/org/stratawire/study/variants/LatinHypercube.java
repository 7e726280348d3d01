package org.stratawire.study.variants;

import java.util.Arrays;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;

/**
 * Seeded points in the unit cube. Along each axis, one point lies in each of as many equal strata
 * as there are points (McKay, Beckman and Conover, Technometrics 21, 1979).
 */
final class LatinHypercube {
  private LatinHypercube() {}

  /** Returns one coordinate of all points, each above 0 and below 1. */
  static double[] axis(int points, int seed, int axis) {
    // This generator's numbers are fixed by its algorithm, and not by a release of Java.
    RandomGenerator random = new Well19937c(new int[] {seed, axis});
    int[] strata = MathArrays.natural(points);
    MathArrays.shuffle(strata, random);
    return Arrays.stream(strata)
        .mapToDouble(stratum -> (stratum + (random.nextInt(1 << 20) + 0.5) / (1 << 20)) / points)
        .toArray();
  }
}
