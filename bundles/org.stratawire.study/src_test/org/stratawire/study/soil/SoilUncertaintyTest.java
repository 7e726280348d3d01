package org.stratawire.study.soil;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;

/** Soils that are drawn from a fit scatter as the fits of noisy readings do. */
class SoilUncertaintyTest {
  private static final double[] SPACINGS = {0.5, 1, 2, 3, 5, 8, 12, 20, 30, 45, 60, 90};
  private static final Spreads WENNER =
      new Spreads(SPACINGS, Arrays.stream(SPACINGS).map(a -> 2 * a).toArray(), 0);
  private static final int DRAWS = 400;

  /** The readings are exact, so their scatter is taken as the least that is ever assumed. */
  private static SoilUncertainty of(Layering soil) {
    boolean[] used = new boolean[SPACINGS.length];
    Arrays.fill(used, true);
    return SoilUncertainty.of(
        List.of(
            new Traverse("", new SoundingData(SPACINGS, WENNER.over(soil), used, WENNER, true, 0))),
        OptionalInt.of(soil.resistivities().length));
  }

  private static double[][] logarithms(Layering soil) {
    SoilUncertainty open = of(soil);
    var random = new Well19937c(18);
    return Stream.generate(
            () ->
                open.draw(
                    DoubleStream.generate(random::nextGaussian)
                        .limit(2 * soil.resistivities().length - 1)
                        .toArray()))
        .limit(DRAWS)
        .map(SoilUncertaintyTest::unknowns)
        .toArray(double[][]::new);
  }

  private static double[] unknowns(Layering soil) {
    return Arrays.stream(MathArrays.concatenate(soil.resistivities(), soil.thicknesses()))
        .map(Math::log)
        .toArray();
  }

  /**
   * Linear least squares gives σ²(JᵀJ)⁻¹. An estimate from 400 draws has a standard error of 7 %.
   */
  @Test
  void theCovarianceIsThatOfLinearLeastSquares() {
    var soil = new Layering(new double[] {300, 60}, new double[] {2.5});
    RealMatrix slopes =
        Inversion.jacobian(
            at -> Arrays.stream(WENNER.over(Layering.ofLogarithms(at))).map(Math::log).toArray(),
            unknowns(soil));
    RealMatrix expected =
        MatrixUtils.inverse(slopes.transpose().multiply(slopes))
            .scalarMultiply(Math.pow(Solution.LEAST_NOISE, 2));
    RealMatrix found = new Covariance(logarithms(soil)).getCovarianceMatrix();
    for (int j = 0; j < 3; j++) {
      for (int k = 0; k < 3; k++) {
        assertEquals(
            expected.getEntry(j, k),
            found.getEntry(j, k),
            0.2 * Math.sqrt(expected.getEntry(j, j) * expected.getEntry(k, k)));
      }
    }
  }

  /** A sounding sees only the thickness of a thin conducting layer over its resistivity. */
  @Test
  void aThinLayerKeepsItsConductance() {
    double[][] drawn = logarithms(new Layering(new double[] {300, 20, 500}, new double[] {3, 2}));
    RealMatrix found = new Covariance(drawn).getCovarianceMatrix();
    double conductance = found.getEntry(1, 1) + found.getEntry(4, 4) - 2 * found.getEntry(1, 4);
    assertTrue(found.getEntry(1, 1) > 0.1 && conductance < 0.01, found.toString());
  }
}
