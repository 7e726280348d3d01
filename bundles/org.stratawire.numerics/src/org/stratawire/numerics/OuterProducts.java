package org.stratawire.numerics;

import java.nio.DoubleBuffer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas;
import org.stratawire.numerics.internal.BlockProducts;

/**
 * A sum of outer products of complex vectors, which BLAS adds up in batches. It serves one thread.
 *
 * @noreference This helper is not meant for clients. It stays so that earlier programs keep
 *     working.
 */
public final class OuterProducts {
  private static final int BATCH = 40;
  private static final double[] ONE = {1, 0};

  /** Native memory is slow to allocate, so each thread keeps some. */
  private static final ThreadLocal<DoubleBuffer> NATIVE =
      ThreadLocal.withInitial(() -> BlockProducts.allocate(0));

  /** The left vectors of a batch, one after another. */
  public final double[] left;

  /** Its right vectors. */
  public final double[] right;

  private final int rows;
  private final int columns;
  private final double[] sum;
  private int count;

  /** Prepares to add to a matrix that is stored row by row. */
  public OuterProducts(int rows, int columns, double[] sum) {
    Lapack.load();
    this.rows = rows;
    this.columns = columns;
    this.sum = sum;
    left = new double[2 * BATCH * rows];
    right = new double[2 * BATCH * columns];
  }

  /** Starts a product, and returns the place in the batch where its two vectors must be written. */
  public int next() {
    if (count == BATCH) {
      flush();
    }
    return count++;
  }

  /** Adds the products so far to the matrix. */
  public void flush() {
    if (count == 0) {
      return;
    }
    int size = ONE.length + left.length + right.length + sum.length;
    if (NATIVE.get().capacity() < size) {
      NATIVE.set(BlockProducts.allocate(size));
    }
    DoubleBuffer memory = NATIVE.get().clear();
    Pointer one = append(memory, ONE, ONE.length);
    Pointer a = append(memory, left, 2 * count * rows);
    Pointer b = append(memory, right, 2 * count * columns);
    int result = memory.position();
    Pointer c = append(memory, sum, sum.length);
    openblas.cblas_zgemm(
        openblas.CblasRowMajor,
        openblas.CblasTrans,
        openblas.CblasNoTrans,
        rows,
        columns,
        count,
        one,
        a,
        rows,
        b,
        columns,
        one,
        c,
        columns);
    memory.get(result, sum);
    count = 0;
  }

  private static Pointer append(DoubleBuffer memory, double[] values, int length) {
    var start = new Pointer(memory.slice());
    memory.put(values, 0, length);
    return start;
  }
}
