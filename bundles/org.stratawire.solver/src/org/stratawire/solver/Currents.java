package org.stratawire.solver;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The current along all wires. It is linear on each segment. */
public final class Currents {
  private final List<MeshSegment> segments;
  private final double[] values;

  /** Takes, for each segment, the real and imaginary current at its start and then at its end. */
  Currents(List<MeshSegment> segments, double[] values) {
    this.segments = segments;
    this.values = values;
  }

  /** Returns the segments, conductor by conductor and from start to end. */
  public List<MeshSegment> segments() {
    return segments;
  }

  /** Returns the current at a fraction of a segment's length, in amperes. */
  public Complex at(int segment, double fraction) {
    int k = 4 * segment;
    return new Complex(
        (1 - fraction) * values[k] + fraction * values[k + 2],
        (1 - fraction) * values[k + 1] + fraction * values[k + 3]);
  }

  /** Returns the current that leaves each metre of a segment, in A/m. */
  public Complex leakage(int segment) {
    return at(segment, 0).subtract(at(segment, 1)).divide(segments.get(segment).axis().length());
  }

  /**
   * Returns the rms difference from other currents on the same mesh, as a fraction of their rms.
   * This is (35) of the paper, weighted by length. It is empty if no current flows in the
   * reference.
   */
  public OptionalDouble rmsErrorAgainst(Currents reference) {
    if (!segments.equals(reference.segments)) {
      throw new IllegalArgumentException("The currents are on different meshes");
    }
    double error = 0;
    double size = 0;
    for (int segment = 0; segment < segments.size(); segment++) {
      double length = segments.get(segment).axis().length();
      for (int k = 4 * segment; k < 4 * segment + 2; k++) {
        double start = reference.values[k];
        double end = reference.values[k + 2];
        size += length * meanSquare(start, end);
        error += length * meanSquare(values[k] - start, values[k + 2] - end);
      }
    }
    return size > 0 ? OptionalDouble.of(Math.sqrt(error / size)) : OptionalDouble.empty();
  }

  double[] values() {
    return values;
  }

  private static double meanSquare(double start, double end) {
    return (start * start + start * end + end * end) / 3;
  }

  /** Returns the largest magnitude anywhere, in amperes. */
  public double largest() {
    return IntStream.range(0, segments().size())
        .mapToDouble(k -> Math.max(at(k, 0).abs(), at(k, 1).abs()))
        .max()
        .orElse(0);
  }
}
