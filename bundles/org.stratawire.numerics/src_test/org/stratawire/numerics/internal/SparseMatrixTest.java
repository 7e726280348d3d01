package org.stratawire.numerics.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;

/** Each right-hand side is made from a known solution. */
class SparseMatrixTest {
  @Property(seed = "16", tries = 20)
  void factorsAndGmresFindTheSolutionOfARandomNetwork(@ForAll long seed, @ForAll boolean real) {
    var random = new Random(seed);
    int order = 1 + random.nextInt(60);
    var matrix = new SparseMatrix(order);
    Complex[][] whole = new Complex[order][order];
    Stream.of(whole).forEach(row -> Arrays.fill(row, Complex.ZERO));
    for (int branch = 0; branch < 3 * order; branch++) {
      int[] ends = {branch % order, random.nextInt(order)};
      var admittance = new Complex(0.1 + random.nextDouble(), real ? 0 : random.nextGaussian());
      for (int k = 0; k < 4; k++) {
        Complex value = admittance.multiply(k % 3 == 0 ? 1.1 : -1);
        matrix.add(ends[k / 2], ends[k % 2], value);
        whole[ends[k / 2]][ends[k % 2]] = whole[ends[k / 2]][ends[k % 2]].add(value);
      }
    }
    UnaryOperator<double[]> product =
        vector -> {
          double[] sums = new double[2 * order];
          for (int k = 0; k < order * order; k++) {
            ComplexVectors.set(
                sums,
                k / order,
                ComplexVectors.get(sums, k / order)
                    .add(
                        whole[k / order][k % order].multiply(
                            ComplexVectors.get(vector, k % order))));
          }
          return sums;
        };
    double[] wanted = random.doubles(2L * order, -1, 1).toArray();
    double[] right = product.apply(wanted);
    assertArrayEquals(wanted, matrix.factorise(() -> {}).apply(right), 1e-9);
    assertArrayEquals(wanted, Gmres.solve(product, right, 1e-11, order, left -> {}), 1e-8);
  }
}
