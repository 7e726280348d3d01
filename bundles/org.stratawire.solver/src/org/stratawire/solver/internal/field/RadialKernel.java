package org.stratawire.solver.internal.field;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.green.Kernel;
import org.stratawire.solver.internal.multipole.PointGroup;

/**
 * The surface potential of a point source at one height, as cubic pieces in the square of the
 * distance. The bits of that square are the index, so a value costs a few multiplications. The
 * pieces are made where they are read. Threads may share it.
 */
final class RadialKernel {
  /** Four pieces for each doubling follow 1/R to 1e-5. */
  private static final int PIECE_BITS = 2;

  private static final int PIECES = 1 << PIECE_BITS;
  private static final int FRACTION_BITS = 52 - PIECE_BITS;
  private static final double FRACTION_SCALE = Math.scalb(1.0, -FRACTION_BITS);

  /** Beyond so many radians of the shortest wave a piece is too long, and the tables are read. */
  private static final double MOST_PHASE = 4;

  private static final int DOUBLINGS = 96;
  private static final int LEAST_EXPONENT = -40;

  /** Chebyshev's nodes, as shares of a piece. */
  private static final double[] NODES =
      IntStream.range(0, 4).mapToDouble(k -> (1 - Math.cos(Math.PI * (k + 0.5) / 4)) / 2).toArray();

  /** Where the kernels of a charge and of a vertical current are, each with its two parts. */
  private static final int[] SLOTS = {
    2 * Kernel.CHARGE.ordinal(),
    2 * Kernel.CHARGE.ordinal() + 1,
    2 * Kernel.COUPLING_SWAPPED.ordinal(),
    2 * Kernel.COUPLING_SWAPPED.ordinal() + 1
  };

  /** How many of those four numbers are not zero. */
  final int parts;

  private final PointGroup surface;
  private final PointGroup source;
  private final double height;

  /** Is added to the square of the distance. It is a power of two just under that of the depth. */
  private final double shift;

  private final int firstExponent;
  private final double farthest;
  private final AtomicReferenceArray<double @Nullable []> doublings =
      new AtomicReferenceArray<>(DOUBLINGS);

  RadialKernel(TabulatedGreenFunction field, PointGroup surface, PointGroup source, double height) {
    this.surface = surface;
    this.source = source;
    this.height = height;
    parts =
        field.conductionOnly || field.isReal() && !source.vertical()
            ? 1
            : source.vertical() ? 4 : 2;
    firstExponent = Math.max(LEAST_EXPONENT, Math.getExponent(height * height));
    shift = Math.scalb(1.0, firstExponent);
    double reach = MOST_PHASE / Arrays.stream(field.wavenumbers).max().orElseThrow();
    farthest = Math.min(reach * reach, Math.scalb(shift, DOUBLINGS - 1)) - shift;
  }

  /**
   * Writes the first {@link #parts} of the four numbers, for the square of a horizontal distance.
   */
  void read(double square, NodeKernels kernels, double[] out) {
    if (!(square < farthest)) {
      sample(square, kernels, out);
      return;
    }
    long bits = Double.doubleToRawLongBits(square + shift);
    int piece = (int) (bits >>> FRACTION_BITS);
    int doubling = (piece >>> PIECE_BITS) - Double.MAX_EXPONENT - firstExponent;
    double[] series = doublings.get(doubling);
    if (series == null) {
      series = fit(doubling, kernels);
      doublings.set(doubling, series);
    }
    double t = (bits & (1L << FRACTION_BITS) - 1) * FRACTION_SCALE;
    int at = 4 * parts * (piece & PIECES - 1);
    out[0] = cubic(series, at, t);
    for (int part = 1; part < parts; part++) {
      out[part] = cubic(series, at + 4 * part, t);
    }
  }

  private static double cubic(double[] c, int at, double t) {
    return c[at]
        + (t - NODES[0]) * (c[at + 1] + (t - NODES[1]) * (c[at + 2] + (t - NODES[2]) * c[at + 3]));
  }

  /** Returns Newton's divided differences, piece by piece and part by part. */
  private double[] fit(int doubling, NodeKernels kernels) {
    double[] series = new double[4 * parts * PIECES];
    double[] values = new double[SLOTS.length];
    for (int k = 0; k < 4 * PIECES; k++) {
      sample(
          Math.scalb(shift, doubling) * (1 + (k / 4 + NODES[k % 4]) / PIECES) - shift,
          kernels,
          values);
      for (int part = 0; part < parts; part++) {
        series[4 * (parts * (k / 4) + part) + k % 4] = values[part];
      }
    }
    for (int at = 0; at < series.length; at += 4) {
      for (int order = 1; order < 4; order++) {
        for (int k = 3; k >= order; k--) {
          series[at + k] = (series[at + k] - series[at + k - 1]) / (NODES[k] - NODES[k - order]);
        }
      }
    }
    return series;
  }

  private void sample(double square, NodeKernels kernels, double[] out) {
    double[] all = kernels.at(surface, source, Math.sqrt(square), 0, height);
    for (int part = 0; part < parts; part++) {
      out[part] = all[SLOTS[part]];
    }
  }
}
