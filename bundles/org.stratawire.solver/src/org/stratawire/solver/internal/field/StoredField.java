package org.stratawire.solver.internal.field;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Point;
import org.stratawire.numerics.internal.ComplexVectors;
import org.stratawire.solver.internal.multipole.FarField;
import org.stratawire.solver.internal.multipole.Partition;

/**
 * The reactions of all segments, kept in a form that is quick to apply to any currents.
 *
 * <p>They are three sums: the exact integrals of near segments, the Gauss points of neighbouring
 * boxes, and the interpolated far field. Without compression there is no far field.
 */
public final class StoredField implements WireField {
  /**
   * The most pairs of points in a direct block. Smaller blocks save memory, and larger ones time.
   */
  private static final int LARGEST_REAL_BLOCK = 500;

  private static final int LARGEST_COMPLEX_BLOCK = 1200;
  private static final int LARGEST_UNCOMPRESSED_BLOCK = 10_000;

  /** The share of the work that filling the direct blocks is, roughly. */
  private static final double DIRECT_SHARE = 0.5;

  private final TabulatedGreenFunction field;
  private final Element[] segments;
  private final int order;
  private final GaussPoints points;
  private final Partition partition;
  private final NearIntegrals near;
  private final DirectBlocks direct;
  private Optional<FarField> far = Optional.empty();

  /**
   * Plans the sums, and computes no kernel yet.
   *
   * @param order the fewest nodes along the side of a box, or 0 for no compression
   * @throws InputException if they would not fit into the memory
   */
  public StoredField(TabulatedGreenFunction field, boolean reciprocal, int order) {
    this.field = field;
    this.order = order;
    segments = field.elements.segments;
    points = new GaussPoints(field);
    int largest =
        order == 0
            ? LARGEST_UNCOMPRESSED_BLOCK
            : field.isReal() ? LARGEST_REAL_BLOCK : LARGEST_COMPLEX_BLOCK;
    partition =
        new Partition(
            points.tree,
            field.medium,
            new Partition.Settings(order, field.isReal() ? 1 : 2, largest),
            field.effort);
    near = new NearIntegrals(field, reciprocal);
    direct = new DirectBlocks(field, points, partition.near(), reciprocal);
    Heap.require(
        near.bytes()
            + direct.bytes()
            + partition.translatedPairs() * Double.BYTES * Planes.of(field).length);
  }

  /** Computes the kernels, and tells what share of that is done. */
  public void fill(DoubleConsumer progress) {
    direct.fill(near, done -> progress.accept(DIRECT_SHARE * done));
    near.integrate(done -> progress.accept(DIRECT_SHARE + (1 - DIRECT_SHARE) * done));
    if (!partition.distant().isEmpty()) {
      far = Optional.of(new FarField(partition, () -> new NodeKernels(field), field.effort));
    }
  }

  @Override
  public Amplitudes of(Amplitudes currents) {
    var reactions = Amplitudes.zeros(segments.length);
    Moments.addReactions(segments, fields(Moments.sources(segments, currents)), reactions);
    return reactions;
  }

  @Override
  public Complex bubbleImpedance(int segment) {
    return ComplexVectors.get(near.bubbleImpedances, segment);
  }

  /** Returns the mean potential that a segment gives itself for 1 A that leaks from it. */
  public Complex leakImpedance(int segment) {
    return ComplexVectors.get(near.leakImpedances, segment);
  }

  @Override
  public Complex[] potentials(Amplitudes currents) {
    double[] fields = fields(Moments.sources(segments, currents));
    return IntStream.range(0, segments.length)
        .mapToObj(j -> ComplexVectors.get(fields, 4 * j + 2))
        .toArray(Complex[]::new);
  }

  @Override
  public Supplier<Function<Point, Complex>> surface(
      Amplitudes currents, TabulatedGreenFunction surveyed) {
    if (far.isEmpty()) {
      return new DenseSurface(surveyed, currents)::reader;
    }
    // One more node, as a step voltage is the difference of two values that may come from two
    // patches.
    return new CompressedSurface(surveyed, points, order + 1, currents)::reader;
  }

  @Override
  public double compressionError(Amplitudes currents) {
    if (far.isEmpty()) {
      return 0;
    }
    double error = 0;
    for (double[] sources : passes(Moments.sources(segments, currents))) {
      error =
          Math.hypot(
              error,
              CompressionError.of(
                  field, points, partition.distant(), far.get(), points.sources(sources)));
    }
    return error;
  }

  private double[] fields(double[] sources) {
    double[] fields = new double[sources.length];
    int shift = 0;
    for (double[] pass : passes(sources)) {
      double[][] atPoints = points.sources(pass);
      double[][] received = direct.fields(atPoints);
      far.ifPresent(distant -> distant.add(atPoints, received));
      double[] own = new double[sources.length];
      points.addFields(received, own);
      near.add(pass, own);
      for (int k = shift; k < own.length; k++) {
        fields[k] += own[k - shift];
      }
      shift++;
    }
    return fields;
  }

  /**
   * Real kernels take the real parts of the sources, and then their imaginary parts if there are
   * any.
   */
  private List<double[]> passes(double[] sources) {
    boolean hasImaginary =
        field.isReal()
            && IntStream.range(0, sources.length / 2).anyMatch(k -> sources[2 * k + 1] != 0);
    return hasImaginary
        ? List.of(sources, Arrays.copyOfRange(sources, 1, sources.length + 1))
        : List.of(sources);
  }
}
