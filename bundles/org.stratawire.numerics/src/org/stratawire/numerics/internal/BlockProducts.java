package org.stratawire.numerics.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import org.bytedeco.openblas.global.openblas;
import org.stratawire.numerics.Lapack;

/**
 * Multiplies blocks of vectors by small real matrices, with BLAS. It serves one thread.
 *
 * <p>The numbers are copied outside the heap once, as JNI would copy an array at every product.
 */
public final class BlockProducts {
  private DoubleBuffer matrix = allocate(0);
  private DoubleBuffer factors = allocate(0);
  private DoubleBuffer sums = allocate(0);
  private int rows;
  private int columns;
  private int vectors;

  /** Loads BLAS. */
  public BlockProducts() {
    Lapack.load();
  }

  /**
   * Starts with some blocks of vectors to multiply, and some blocks of sums. A block holds one
   * vector after another.
   */
  public void start(
      Shape shape, double[] factorBlocks, int factorCount, double[] sumBlocks, int sumCount) {
    rows = shape.rows();
    columns = shape.columns();
    vectors = shape.vectors();
    factors = filled(factors, factorBlocks, factorCount * vectors * columns);
    sums = filled(sums, sumBlocks, sumCount * vectors * rows);
  }

  /** The rows and columns of the matrices, and the number of vectors in a block. */
  public record Shape(int rows, int columns, int vectors) {}

  /** Sets the matrix of the next products. It is stored column by column. */
  public void useMatrix(double[] values) {
    matrix = filled(matrix, values, values.length);
  }

  /** Adds a multiple of the matrix times one block to one block of sums. */
  public void add(double factor, int factorBlock, int sumBlock) {
    openblas.cblas_dgemm(
        openblas.CblasColMajor,
        openblas.CblasNoTrans,
        openblas.CblasNoTrans,
        rows,
        vectors,
        columns,
        factor,
        matrix,
        rows,
        factors.slice(factorBlock * vectors * columns, vectors * columns),
        columns,
        1,
        sums.slice(sumBlock * vectors * rows, vectors * rows),
        rows);
  }

  /** Copies the first blocks of sums back. */
  public void finish(double[] sumBlocks, int sumCount) {
    sums.get(0, sumBlocks, 0, sumCount * vectors * rows);
  }

  private static DoubleBuffer filled(DoubleBuffer buffer, double[] values, int length) {
    return (buffer.capacity() < length ? allocate(2 * length) : buffer).put(0, values, 0, length);
  }

  /** Returns memory that BLAS can use in place. */
  public static DoubleBuffer allocate(int size) {
    return ByteBuffer.allocateDirect(Double.BYTES * size)
        .order(ByteOrder.nativeOrder())
        .asDoubleBuffer();
  }
}
