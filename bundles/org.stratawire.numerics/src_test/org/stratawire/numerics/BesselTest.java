package org.stratawire.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are from SciPy 1.17 (jv, hankel1, hankel2, ive). */
class BesselTest {
  private final double[] out = new double[2];

  @ParameterizedTest
  @CsvSource({
    "0.5, 0.2, 0.9475709328407379, -0.04869550739616507",
    "7, 2.5, 1.7958205605551218, -0.15771500480280876",
    "11.9, -1, 0.04989546314215956, -0.2680803039488491",
    "12.1, 1, 0.11787715402041658, 0.25191448105392017",
    "300, 2, -0.12488910296350507, 0.11586580530348983"
  })
  void j0(double x, double y, double re, double im) {
    Bessel.j0(x, y, out);
    assertArrayEquals(new double[] {re, im}, out, 1e-10);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void hankel(int sign) {
    Bessel.hankel(sign, 13, 9 * sign, out);
    assertArrayEquals(
        new double[] {1.946110463503523e-05, -sign * 1.5129195590719341e-05}, out, 1e-14);
  }

  @ParameterizedTest
  @CsvSource({
    "0.3, 2.0003374544442947, 0.044996203680209804",
    "5, 5.5362152014685835, 4.953449576141709",
    "140, 140.50133924031874, 139.99865110312143",
    "150, 150.50124996312195, 149.99874163021144"
  })
  void modifiedRatio(double x, double re, double im) {
    assertEquals(
        0,
        Bessel.modifiedRatio(new Complex(x, x)).divide(new Complex(re, im)).subtract(1).abs(),
        1e-9);
  }
}
