package org.stratawire.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** Expected values are closed forms. */
class QuadratureTest {
  @Property(seed = "2", tries = 200)
  void gradedRuleIntegratesANearSingularity(
      @ForAll @DoubleRange(min = -1, max = 2) double position,
      @ForAll @IntRange(max = 6) int digits) {
    double distance = Math.pow(10, -digits);
    var rule = new GradedRule(1e-7);
    rule.reset(1);
    rule.avoid(position, distance);
    rule.build(0, 0);
    double sum =
        IntStream.range(0, rule.size())
            .mapToDouble(k -> rule.weight(k) / Math.hypot(rule.node(k) - position, distance))
            .sum();
    double exact = asinh((1 - position) / distance) + asinh(position / distance);
    assertEquals(1, sum / exact, 1e-6);
  }

  @Property(seed = "3", tries = 200)
  void decayingWaveIsTheExponential(
      @ForAll @DoubleRange(max = 3) double alpha,
      @ForAll @DoubleRange(min = 0.01, max = 9) double beta,
      @ForAll @DoubleRange(max = 30) double distance) {
    double[] out = new double[2];
    var gamma = new Complex(alpha, beta);
    new DecayingWave(gamma, 20).at(distance, out);
    assertEquals(
        0, gamma.multiply(-distance).exp().subtract(new Complex(out[0], out[1])).abs(), 1e-10);
  }

  @Test
  void chebyshevSeriesOfAPolynomial() {
    var rule = new Chebyshev(4);
    double[] values =
        Arrays.stream(rule.nodes(-1, 1))
            .flatMap(x -> DoubleStream.of(4 * x * x * x + 2, x))
            .toArray();
    assertArrayEquals(new double[] {2, 0, 3, 1, 0, 0, 1, 0}, rule.transform(values, 2), 1e-14);
  }

  private static double asinh(double x) {
    return Math.copySign(Math.log(Math.abs(x) + Math.hypot(x, 1)), x);
  }
}
