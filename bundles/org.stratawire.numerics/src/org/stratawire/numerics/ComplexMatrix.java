package org.stratawire.numerics;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import org.apache.commons.math3.complex.Complex;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas;
import org.stratawire.numerics.internal.BlockFactors;

/**
 * A square complex matrix outside the Java heap, solved by LAPACK in place.
 *
 * <p>Vectors are arrays of real and imaginary parts in turn. JNI would copy a heap array.
 *
 * @noreference This helper is not meant for clients. It stays so that earlier programs keep
 *     working.
 */
public final class ComplexMatrix implements AutoCloseable {
  private static final int TILE = 32;

  private final int order;
  private final DoublePointer memory;
  private final DoubleBuffer[] columns;
  private final double[] scratch;
  private double[] scale = new double[0];
  private int[] pivots = new int[0];
  private boolean symmetric;
  private Optional<BlockFactors> blocks = Optional.empty();

  /**
   * Allocates a matrix of zeros.
   *
   * @throws OutOfMemoryError if the memory cannot be had
   */
  public ComplexMatrix(int order) {
    Lapack.load();
    this.order = order;
    scratch = new double[2 * order];
    Pointer block = Pointer.calloc((long) order * order, 2 * Double.BYTES);
    if (block == null || block.isNull()) {
      throw new OutOfMemoryError("No memory for a matrix of order " + order);
    }
    memory = new DoublePointer(block);
    // The capacity of one buffer, in bytes, is an int.
    int columnsPerBuffer = Integer.MAX_VALUE / (2 * Double.BYTES * order);
    List<DoubleBuffer> views = new ArrayList<>();
    for (int first = 0; first < order; first += columnsPerBuffer) {
      int count = Math.min(columnsPerBuffer, order - first);
      // A pointer of its own, as JavaCPP keeps a buffer's position in an int too.
      DoubleBuffer buffer =
          memory.getPointer(2L * order * first).capacity(2L * order * count).asBuffer();
      for (int k = 0; k < count; k++) {
        views.add(buffer.slice(2 * order * k, 2 * order));
      }
    }

    columns = views.toArray(DoubleBuffer[]::new);
  }

  /** Returns the bytes that a matrix of some order takes. */
  public static long bytes(int order) {
    return 2L * Double.BYTES * order * order;
  }

  /** Returns one element. */
  public Complex get(int row, int column) {
    return new Complex(columns[column].get(2 * row), columns[column].get(2 * row + 1));
  }

  /** Adds to one element. */
  public void add(int row, int column, double re, double im) {
    DoubleBuffer target = columns[column];
    target.put(2 * row, target.get(2 * row) + re);
    target.put(2 * row + 1, target.get(2 * row + 1) + im);
  }

  /** Adds a vector to a column. */
  public void addToColumn(int column, double[] vector) {
    // In bulk, as the compiler vectorises loops over arrays but not over buffers.
    columns[column].get(0, scratch, 0, vector.length);
    for (int k = 0; k < vector.length; k++) {
      scratch[k] += vector[k];
    }
    columns[column].put(0, scratch, 0, vector.length);
  }

  /** Adds the transpose, without conjugating. */
  public void addTranspose() {
    for (int firstColumn = 0; firstColumn < order; firstColumn += TILE) {
      for (int firstRow = firstColumn; firstRow < order; firstRow += TILE) {
        for (int j = firstColumn; j < Math.min(order, firstColumn + TILE); j++) {
          DoubleBuffer lower = columns[j];
          for (int i = Math.max(j, firstRow); i < Math.min(order, firstRow + TILE); i++) {
            DoubleBuffer upper = columns[i];
            double re = lower.get(2 * i) + upper.get(2 * j);
            double im = lower.get(2 * i + 1) + upper.get(2 * j + 1);
            lower.put(2 * i, re).put(2 * i + 1, im);
            upper.put(2 * j, re).put(2 * j + 1, im);
          }
        }
      }
    }
  }

  /**
   * Solves with the leading block, which is destroyed. The other rows and columns stay.
   *
   * @param scale a factor for each row and column of the block that brings it to order one
   * @param symmetric whether the block equals its transpose, which halves the work
   * @param vectors the right-hand sides, replaced by the solutions
   * @throws ConvergenceException if the block is singular or not finite
   */
  public void solve(double[] scale, boolean symmetric, double[]... vectors) {
    int size = scale.length;
    applyScale(scale, symmetric);
    pivots = new int[size];
    try (IntPointer swaps = new IntPointer((long) size)) {
      int layout = openblas.LAPACK_COL_MAJOR;
      requireRegular(
          0
              == (symmetric
                  ? openblas.LAPACKE_zsytrf(layout, (byte) 'L', size, memory, order, swaps)
                  : openblas.LAPACKE_zgetrf(layout, size, size, memory, order, swaps)));
      swaps.get(pivots);
    }
    if (vectors.length > 0) {
      solveAgain(vectors);
    }
  }

  /**
   * Factorises the leading block as {@link #solve} does, but in steps on the caller's threads. It
   * pivots only between nearby rows, so no diagonal element may need a distant row to make up for
   * it.
   *
   * @param threads runs a task for each number below a count. It may throw to end the work
   * @param progress is told what share of the work is done
   */
  public void factorise(
      double[] scale,
      boolean symmetric,
      ObjIntConsumer<IntConsumer> threads,
      DoubleConsumer progress) {
    applyScale(scale, symmetric);
    blocks =
        Optional.of(new BlockFactors(memory, columns, scale.length, symmetric, threads, progress));
  }

  private void applyScale(double[] factors, boolean lowerHalf) {
    int size = factors.length;
    for (int j = 0; j < size; j++) {
      int first = lowerHalf ? 2 * j : 0;
      columns[j].get(first, scratch, first, 2 * size - first);
      for (int k = first; k < 2 * size; k++) {
        scratch[k] *= factors[j] * factors[k >> 1];
      }
      columns[j].put(first, scratch, first, 2 * size - first);
    }
    scale = factors;
    symmetric = lowerHalf;
    blocks = Optional.empty();
  }

  /** Solves for further right-hand sides with the factors that {@link #solve} has left. */
  public void solveAgain(double[]... vectors) {
    int size = scale.length;
    try (DoublePointer right = new DoublePointer(2L * size * vectors.length)) {
      DoubleBuffer view = right.asBuffer();
      for (double[] vector : vectors) {
        for (int k = 0; k < 2 * size; k++) {
          view.put(vector[k] * scale[k >> 1]);
        }
      }
      int info = substitute(right, vectors.length);
      view.rewind();
      for (double[] vector : vectors) {
        for (int k = 0; k < 2 * size; k++) {
          vector[k] = view.get() * scale[k >> 1];
          requireRegular(info == 0 && Double.isFinite(vector[k]));
        }
      }
    }
  }

  /** Returns LAPACK's code, which is 0 for success. */
  private int substitute(DoublePointer right, int count) {
    if (blocks.isPresent()) {
      blocks.get().solve(right, count);
      return 0;
    }
    // The forms with "work" do not scan the whole matrix for NaN again.
    int layout = openblas.LAPACK_COL_MAJOR;
    int size = scale.length;
    try (IntPointer swaps = new IntPointer(pivots)) {
      return symmetric
          ? openblas.LAPACKE_zsytrs_work(
              layout, (byte) 'L', size, count, memory, order, swaps, right, size)
          : openblas.LAPACKE_zgetrs_work(
              layout, (byte) 'N', size, count, memory, order, swaps, right, size);
    }
  }

  private static void requireRegular(boolean regular) {
    if (!regular) {
      throw new ConvergenceException("the matrix is singular or not finite");
    }
  }

  /** Frees the memory. The matrix must not be used afterwards. */
  @Override
  public void close() {
    Pointer.free(memory);
  }
}
