package org.stratawire.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;

/** The quick forms against Commons Math's plain ones. */
class FastKernelsTest {
  @Property(seed = "5", tries = 300)
  void exponential(
      @ForAll @DoubleRange(min = -150, max = 300) double x,
      @ForAll @DoubleRange(min = -1000, max = 1000) double y) {
    double[] out = new double[3];
    Exponential.of(x, y, out, 1);
    assertEquals(
        0, new Complex(out[1], out[2]).divide(new Complex(x, y).exp()).subtract(1).abs(), 1e-12);
  }

  @Property(seed = "6", tries = 10)
  void outerProductsAddUpAcrossBatches(@ForAll @IntRange(min = 1, max = 100) int terms) {
    var random = new Random(terms);
    double[] sum = new double[2 * 3 * 2];
    var products = new OuterProducts(3, 2, sum);
    Complex wanted = Complex.ZERO;
    for (int term = 0; term < terms; term++) {
      int place = products.next();
      double[] left = random.doubles(6).toArray();
      double[] right = random.doubles(4).toArray();
      System.arraycopy(left, 0, products.left, 6 * place, 6);
      System.arraycopy(right, 0, products.right, 4 * place, 4);
      wanted = wanted.add(new Complex(left[4], left[5]).multiply(new Complex(right[0], right[1])));
    }
    products.flush();
    assertEquals(0, wanted.subtract(new Complex(sum[8], sum[9])).abs(), 1e-11);
  }
}
