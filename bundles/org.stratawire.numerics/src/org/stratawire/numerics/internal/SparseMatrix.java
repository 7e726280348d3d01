package org.stratawire.numerics.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.stratawire.numerics.ConvergenceException;

/**
 * A square complex matrix with few elements, which lie symmetrically. EJML factorises it.
 *
 * <p>EJML knows only real sparse matrices, so a complex element becomes a block of two by two.
 * Vectors are arrays of real and imaginary parts in turn.
 */
public final class SparseMatrix {
  private final List<Map<Integer, Complex>> rows;
  private boolean real = true;

  /** Creates a matrix of zeros. */
  public SparseMatrix(int order) {
    rows = Stream.<Map<Integer, Complex>>generate(TreeMap::new).limit(order).toList();
  }

  /** Adds to one element. */
  public void add(int row, int column, Complex value) {
    rows.get(row).merge(column, value, Complex::add);
    real &= value.getImaginary() == 0;
  }

  /**
   * Returns the function that solves for a right-hand side. It serves one thread.
   *
   * @param check is run often, and may throw to end the work
   * @throws ConvergenceException if the matrix is singular
   */
  public UnaryOperator<double[]> factorise(Runnable check) {
    if (rows.isEmpty()) {
      return vector -> vector;
    }
    int[][] neighbours = new int[rows.size()][];
    double[] scales = new double[rows.size()];
    for (int k = 0; k < scales.length; k++) {
      int row = k;
      neighbours[row] =
          rows.get(row).keySet().stream()
              .mapToInt(Integer::intValue)
              .filter(column -> column != row)
              .toArray();
      scales[row] = 1 / Math.sqrt(rows.get(row).getOrDefault(row, Complex.ONE).abs());
    }
    int[] places = MinimumDegree.places(neighbours, check);
    LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
        LinearSolverFactory_DSCC.lu(FillReducing.NONE);
    if (!solver.setA(ordered(places, scales))) {
      throw new ConvergenceException("the matrix is singular or not finite");
    }
    return new Factors(solver, places, scales, real);
  }

  private DMatrixSparseCSC ordered(int[] places, double[] scales) {
    int size = real ? places.length : 2 * places.length;
    int elements = rows.stream().mapToInt(Map::size).sum();
    var triplets = new DMatrixSparseTriplet(size, size, real ? elements : 4 * elements);
    for (int row = 0; row < places.length; row++) {
      for (Map.Entry<Integer, Complex> element : rows.get(row).entrySet()) {
        Complex value = element.getValue().multiply(scales[row] * scales[element.getKey()]);
        int i = places[row];
        int j = places[element.getKey()];
        if (real) {
          triplets.addItem(i, j, value.getReal());
        } else {
          triplets.addItem(2 * i, 2 * j, value.getReal());
          triplets.addItem(2 * i, 2 * j + 1, -value.getImaginary());
          triplets.addItem(2 * i + 1, 2 * j, value.getImaginary());
          triplets.addItem(2 * i + 1, 2 * j + 1, value.getReal());
        }
      }
    }
    return DConvertMatrixStruct.convert(triplets, new DMatrixSparseCSC(size, size));
  }

  /** Two columns of a real system lie in memory as one column of a complex system does. */
  private record Factors(
      LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver,
      int[] places,
      double[] scales,
      boolean real)
      implements UnaryOperator<double[]> {
    @Override
    public double[] apply(double[] vector) {
      var right = new DMatrixRMaj(real ? places.length : vector.length, real ? 2 : 1);
      for (int k = 0; k < vector.length; k++) {
        right.data[2 * places[k / 2] + k % 2] = scales[k / 2] * vector[k];
      }
      var left = new DMatrixRMaj(right.numRows, right.numCols);
      solver.solve(right, left);
      double[] solution = new double[vector.length];
      for (int k = 0; k < vector.length; k++) {
        solution[k] = scales[k / 2] * left.data[2 * places[k / 2] + k % 2];
      }
      return solution;
    }
  }
}
