package org.stratawire.solver.internal.field;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Point;
import org.stratawire.numerics.GaussRule;

/**
 * The field of known currents along every segment, from all the others. It needs no matrix, and
 * fewer points than the fill, as it serves only to estimate an error. Sources and fields are {@link
 * Moments}.
 */
public final class FieldOnWires implements WireField {
  /** An error in a residual counts with its square. */
  private static final double TOLERANCE = 0.01;

  private final TabulatedGreenFunction field;
  private final boolean reciprocal;
  private final Element[] segments;
  private final double[] bubbleImpedances;

  /** Prepares a field. If it is reciprocal, each kernel value serves both directions. */
  public FieldOnWires(TabulatedGreenFunction field, boolean reciprocal) {
    this.field = field;
    this.reciprocal = reciprocal;
    segments = field.elements.segments;
    bubbleImpedances = new double[2 * segments.length];
  }

  @Override
  public Complex bubbleImpedance(int segment) {
    return new Complex(bubbleImpedances[2 * segment], bubbleImpedances[2 * segment + 1]);
  }

  @Override
  public Amplitudes of(Amplitudes currents) {
    double[] sources = Moments.sources(segments, currents);
    int threads = field.effort.threads();
    List<double[]> parts =
        IntStream.range(0, threads)
            .parallel()
            .mapToObj(thread -> new Pass(sources).run(thread, threads))
            .toList();
    var reactions = Amplitudes.zeros(segments.length);
    parts.forEach(fields -> Moments.addReactions(segments, fields, reactions));
    return reactions;
  }

  @Override
  public Complex[] potentials(Amplitudes currents) {
    return new Potentials(field, currents.constants(), currents.ramps()).ofSegments();
  }

  @Override
  public Supplier<Function<Point, Complex>> surface(
      Amplitudes currents, TabulatedGreenFunction surveyed) {
    return new DenseSurface(surveyed, currents)::reader;
  }

  @Override
  public double compressionError(Amplitudes currents) {
    return 0;
  }

  /**
   * Adds the induced field and the potential of one source.
   *
   * @param crossed where the kernel of the observer's charge with the source's current is: 2, or 4
   *     if the two have changed places
   */
  private static void apply(
      double[] kernels, int k, int crossed, double[] sources, int from, double[] fields, int to) {
    double currentRe = sources[from];
    double currentIm = sources[from + 1];
    double leakRe = sources[from + 4];
    double leakIm = sources[from + 5];
    int onCharge = k + crossed;
    int onCurrent = k + 6 - crossed;
    fields[to] +=
        kernels[k] * currentRe
            - kernels[k + 1] * currentIm
            + kernels[onCurrent] * leakRe
            - kernels[onCurrent + 1] * leakIm;
    fields[to + 1] +=
        kernels[k] * currentIm
            + kernels[k + 1] * currentRe
            + kernels[onCurrent] * leakIm
            + kernels[onCurrent + 1] * leakRe;
    fields[to + 4] +=
        kernels[onCharge] * currentRe
            - kernels[onCharge + 1] * currentIm
            + kernels[k + 6] * leakRe
            - kernels[k + 7] * leakIm;
    fields[to + 5] +=
        kernels[onCharge] * currentIm
            + kernels[onCharge + 1] * currentRe
            + kernels[k + 6] * leakIm
            + kernels[k + 7] * leakRe;
  }

  /** The share of one thread. */
  private final class Pass {
    private final double[] sources;
    private final double[] fields = new double[8 * segments.length];
    private final KernelReader reader = new KernelReader(field);
    private final PairIntegrator pairs = new PairIntegrator(field, reader);
    private final StripOrder order = new StripOrder(field, TOLERANCE, 2);
    private final TableSlice[][] slices = new TableSlice[Strip.MOST_POINTS + 1][];
    private final double[] kernels = new double[8];

    Pass(double[] sources) {
      this.sources = sources;
      Arrays.setAll(
          slices,
          count -> Stream.generate(TableSlice::new).limit(count).toArray(TableSlice[]::new));
    }

    double[] run(int thread, int threads) {
      List<SampledStrip> strips =
          field.strips().stream().map(strip -> new SampledStrip(strip, segments, sources)).toList();
      for (int source = thread; source < strips.size(); source += threads) {
        field.effort.check();
        for (int observer = reciprocal ? source : 0; observer < strips.size(); observer++) {
          couple(strips.get(observer), strips.get(source));
        }
      }
      strips.forEach(strip -> strip.spread(fields));
      return fields;
    }

    private void couple(SampledStrip observer, SampledStrip source) {
      Strip to = observer.strip;
      Strip from = source.strip;
      if (reciprocal && to.first + to.count <= from.first) {
        return;
      }
      if (to.count == 1 && from.count == 1) {
        couplePair(to.first, from.first);
        return;
      }
      if (order.canSample(to, from)) {
        couplePoints(
            observer, source, GaussRule.of(order.observerPoints), GaussRule.of(order.sourcePoints));
        return;
      }
      boolean splitSource = Strip.splitsSecond(to, from);
      for (SampledStrip half : splitSource ? source.halves : observer.halves) {
        couple(splitSource ? observer : half, splitSource ? half : source);
      }
    }

    private void couplePoints(
        SampledStrip to, SampledStrip from, GaussRule across, GaussRule down) {
      double[] observers = to.points(across.size());
      double[] others = from.points(down.size());
      reader.select(to.strip.span, from.strip.span);
      for (int b = 0; b < down.size(); b++) {
        for (int a = 0; a < across.size(); a++) {
          reader.readImpedances(slices[down.size()][b], across.node(a), down.node(b), kernels);
          apply(kernels, 0, 2, others, 8 * b, observers, 8 * a + SampledStrip.FIELD);
          if (reciprocal) {
            apply(kernels, 0, 4, observers, 8 * a, others, 8 * b + SampledStrip.FIELD);
          }
        }
      }
    }

    private void couplePair(int to, int from) {
      double[] means = field.nearPairs.find(to, from);
      if (means == null) {
        pairs.integrate(segments[to], segments[from]);
        means = pairs.means;
      }
      for (int mean = 0; mean < 4; mean++) {
        int observer = 8 * to + 2 * (mean % 2);
        int source = 8 * from + 2 * (mean / 2);
        apply(means, 8 * mean, 2, sources, source, fields, observer);
        if (reciprocal && to != from) {
          apply(means, 8 * mean, 4, sources, observer, fields, source);
        }
      }
      for (int part = 0; part < 2 && to == from; part++) {
        bubbleImpedances[2 * to + part] = Moments.bubbleImpedance(means, segments[to].length, part);
      }
    }
  }
}
