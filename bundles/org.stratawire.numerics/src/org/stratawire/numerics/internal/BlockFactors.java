package org.stratawire.numerics.internal;

import java.nio.DoubleBuffer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.openblas.global.openblas;
import org.stratawire.numerics.ConvergenceException;

/**
 * Factorises a large complex matrix in place, block by block, on the caller's threads.
 *
 * <p>OpenBLAS's own threads are not used. They meet after every column of a symmetric matrix, and
 * spin while they wait. On a busy machine each meeting then costs a turn of the scheduler. Its
 * threaded LU also overflows the stack of a Java thread, and neither can be cancelled.
 *
 * <p>Each step takes a diagonal block D, with the columns L below it and the rows U beside it. It
 * replaces U by D⁻¹U, and takes L D⁻¹U off the rest. Pivots are sought only within D.
 */
public final class BlockFactors {
  private static final int BLOCK = 128;

  /**
   * Larger elements of D⁻¹U would cost half of all digits. The matrix must be scaled to order one.
   */
  private static final double MOST_GROWTH = 1e8;

  private static final int LAYOUT = openblas.LAPACK_COL_MAJOR;

  private final DoublePointer memory;
  private final DoubleBuffer[] columns;
  private final int size;
  private final boolean symmetric;
  private final int[][] pivots;

  /**
   * Factorises the leading part of a matrix that is stored column by column.
   *
   * @param symmetric whether only its lower half is given
   * @param threads runs a task for each number below a count, in any order and at once
   * @param progress is told what share of the work is done
   * @throws ConvergenceException if it is singular or not finite
   */
  public BlockFactors(
      DoublePointer memory,
      DoubleBuffer[] columns,
      int size,
      boolean symmetric,
      ObjIntConsumer<IntConsumer> threads,
      DoubleConsumer progress) {
    this.memory = memory;
    this.columns = columns;
    this.size = size;
    this.symmetric = symmetric;
    pivots = new int[(size - 1) / BLOCK + 1][];
    for (int block = 0; block < pivots.length; block++) {
      int first = block * BLOCK;
      factoriseDiagonal(first);
      progress.accept(1 - Math.pow(1 - (double) first / size, 3));
      threads.accept(
          task -> eliminate(first, first + (task + 1) * BLOCK), pivots.length - block - 1);
    }
  }

  /** Replaces some right-hand sides, which lie one after another, by the solutions. */
  public void solve(DoublePointer right, int count) {
    for (int first = 0; first < size; first += BLOCK) {
      int end = first + width(first);
      divide(first, right.getPointer(2L * first), count, size);
      subtract(
          size - end,
          count,
          width(first),
          at(end, first),
          right.getPointer(2L * first),
          right.getPointer(2L * end),
          size);
    }
    for (int first = (pivots.length - 1) * BLOCK; first > 0; first -= BLOCK) {
      subtract(first, count, width(first), at(0, first), right.getPointer(2L * first), right, size);
    }
  }

  private void factoriseDiagonal(int first) {
    mirror(first, first);
    int[] swaps = new int[width(first)];
    try (var found = new IntPointer((long) swaps.length)) {
      require(
          openblas.LAPACKE_zgetrf(
                  LAYOUT, swaps.length, swaps.length, at(first, first), columns.length, found)
              == 0);
      found.get(swaps);
    }
    pivots[first / BLOCK] = swaps;
  }

  /**
   * Updates one block of columns. A symmetric matrix needs only the rows from its diagonal down.
   */
  private void eliminate(int first, int column) {
    mirror(first, column);
    divide(first, at(first, column), width(column), columns.length);
    for (int j = column; j < column + width(column); j++) {
      for (int k = 2 * first; k < 2 * (first + BLOCK); k++) {
        require(Math.abs(columns[j].get(k)) < MOST_GROWTH);
      }
    }
    int top = symmetric ? column : first + BLOCK;
    subtract(
        size - top,
        width(column),
        BLOCK,
        at(top, first),
        at(first, column),
        at(top, column),
        columns.length);
  }

  /** Fills a block on or above the diagonal of a symmetric matrix from below it. */
  private void mirror(int row, int column) {
    for (int j = column; j < column + width(column) && symmetric; j++) {
      for (int i = row; i < Math.min(j, row + BLOCK); i++) {
        columns[j].put(2 * i, columns[i].get(2 * j)).put(2 * i + 1, columns[i].get(2 * j + 1));
      }
    }
  }

  /** Multiplies some columns by the inverse of a diagonal block. */
  private void divide(int first, DoublePointer target, int count, int stride) {
    try (var swaps = new IntPointer(pivots[first / BLOCK])) {
      require(
          openblas.LAPACKE_zgetrs_work(
                  LAYOUT,
                  (byte) 'N',
                  width(first),
                  count,
                  at(first, first),
                  columns.length,
                  swaps,
                  target,
                  stride)
              == 0);
    }
  }

  /** Takes a part of this matrix times some columns off other columns. */
  private void subtract(
      int rows,
      int count,
      int inner,
      DoublePointer part,
      DoublePointer factor,
      DoublePointer target,
      int stride) {
    try (var minusOne = new DoublePointer(-1.0, 0.0);
        var one = new DoublePointer(1.0, 0.0)) {
      openblas.cblas_zgemm(
          LAYOUT,
          openblas.CblasNoTrans,
          openblas.CblasNoTrans,
          rows,
          count,
          inner,
          minusOne,
          part,
          columns.length,
          factor,
          stride,
          one,
          target,
          stride);
    }
  }

  private DoublePointer at(int row, int column) {
    return memory.getPointer(2 * ((long) column * columns.length + row));
  }

  private int width(int first) {
    return Math.min(BLOCK, size - first);
  }

  private static void require(boolean regular) {
    if (!regular) {
      throw new ConvergenceException("the matrix is singular or not finite");
    }
  }
}
