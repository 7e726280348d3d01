package org.stratawire.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComplexMatrixTest {
  /** The right-hand side is made from a known solution. */
  @Property(seed = "4", tries = 20)
  void solvesWithItsLeadingBlock(
      @ForAll @IntRange(min = 1, max = 80) int size, @ForAll boolean symmetric) {
    var random = new Random(size);
    double[] wanted = random.doubles(2L * size).toArray();
    try (var matrix = new ComplexMatrix(size + 2)) {
      for (int column = 0; column < size + 2; column++) {
        matrix.addToColumn(column, random.doubles(2L * (size + 2), -1, 1).toArray());
      }
      if (symmetric) {
        matrix.addTranspose();
      }
      double[] vector = new double[2 * size];
      for (int row = 0; row < size; row++) {
        for (int column = 0; column < size; column++) {
          Complex term =
              matrix
                  .get(row, column)
                  .multiply(new Complex(wanted[2 * column], wanted[2 * column + 1]));
          vector[2 * row] += term.getReal();
          vector[2 * row + 1] += term.getImaginary();
        }
      }
      Complex outside = matrix.get(size, 0);
      double[] again = vector.clone();
      matrix.solve(random.doubles(size, 0.5, 2).toArray(), symmetric, vector);
      assertArrayEquals(wanted, vector, 1e-9);
      matrix.solveAgain(again);
      assertArrayEquals(wanted, again, 1e-9);
      assertEquals(outside, matrix.get(size, 0));
    }
  }

  @Test
  void aSingularMatrixIsAnError() {
    try (var matrix = new ComplexMatrix(2)) {
      assertThrows(
          ConvergenceException.class,
          () -> matrix.solve(new double[] {1, 1}, false, new double[4]));
    }
  }

  /** Past order 11,585 the matrix spans several buffers. Untouched pages take no memory. */
  @ParameterizedTest
  @ValueSource(ints = {11_586, 20_000})
  void everyColumnOfALargeMatrixHasItsOwnPlace(int order) {
    try (var matrix = new ComplexMatrix(order)) {
      for (int column = 0; column < order; column++) {
        matrix.add(order - 1, column, column, -1);
      }
      for (int column = 0; column < order; column++) {
        assertEquals(new Complex(column, -1), matrix.get(order - 1, column));
      }
    }
  }

  /** The right-hand side is made from the solution, and rows beyond the leading block must stay. */
  @ParameterizedTest
  @CsvSource({"100,true", "128,false", "257,true", "300,false"})
  void blocksSolveTheLeadingPart(int size, boolean symmetric) {
    var random = new Random(size);
    try (var matrix = new ComplexMatrix(size + 1)) {
      for (int column = 0; column <= size; column++) {
        matrix.addToColumn(column, random.doubles(2L * size + 2, -1, 1).toArray());
      }
      if (symmetric) {
        matrix.addTranspose();
      }
      double[] wanted = random.doubles(2L * size, -1, 1).toArray();
      double[] vector = new double[2 * size];
      for (int k = 0; k < size * size; k++) {
        Complex term =
            matrix
                .get(k / size, k % size)
                .multiply(new Complex(wanted[2 * (k % size)], wanted[2 * (k % size) + 1]));
        vector[2 * (k / size)] += term.getReal();
        vector[2 * (k / size) + 1] += term.getImaginary();
      }
      List<Complex> border = List.of(matrix.get(size, 1), matrix.get(1, size));
      matrix.factorise(
          random.doubles(size, 0.5, 2).toArray(),
          symmetric,
          (task, tasks) -> IntStream.range(0, tasks).parallel().forEach(task),
          done -> {});
      matrix.solveAgain(vector);
      assertArrayEquals(wanted, vector, 1e-8);
      assertEquals(border, List.of(matrix.get(size, 1), matrix.get(1, size)));
    }
  }
}
