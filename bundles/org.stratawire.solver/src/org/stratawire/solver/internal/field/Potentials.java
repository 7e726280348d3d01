package org.stratawire.solver.internal.field;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.numerics.GaussRule;
import org.stratawire.solver.internal.multipole.Lanes;

/**
 * The potential of known currents around every segment, without a matrix.
 *
 * <p>Seen from a distance, a whole strip is a few point sources. Their strengths are found once.
 */
final class Potentials {
  private final TabulatedGreenFunction field;
  private final double[] constants;
  private final double[] ramps;
  private final List<Branch> branches;

  /** A strip with, for each number of points, the current moment and the leakage of each. */
  private record Branch(Strip strip, double[][] sources, List<Branch> halves) {}

  /** Takes each segment's constant current and ramp. */
  Potentials(TabulatedGreenFunction field, double[] constants, double[] ramps) {
    this.field = field;
    this.constants = constants;
    this.ramps = ramps;
    branches = field.strips().stream().map(this::branch).toList();
  }

  /** Returns the mean potential around each segment, in the order of the basis. */
  Complex[] ofSegments() {
    Complex[] potentials = new Complex[field.elements.segments.length];
    Lanes.run(
        potentials.length,
        field.effort,
        Voltmeter::new,
        (reader, j) -> potentials[j] = reader.sum(field.elements.segments[j].withoutCurrent()));
    return potentials;
  }

  private Branch branch(Strip strip) {
    double[][] sources = new double[Strip.MOST_POINTS + 1][];
    for (int points = 1; points < sources.length; points++) {
      sources[points] = strip.strengths(points, constants, ramps);
    }
    return new Branch(strip, sources, Stream.of(strip.halves).map(this::branch).toList());
  }

  /** Reads potentials, for one thread. */
  private final class Voltmeter {
    private final KernelReader kernels = new KernelReader(field);
    private final PairIntegrator pairs = new PairIntegrator(field, kernels);
    private final StripOrder order = new StripOrder(field);
    private final Map<Strip, TableSlice[]> slices = new IdentityHashMap<>();
    private final double[] values = new double[Reactions.WIDTH];
    private double re;
    private double im;

    Complex sum(Element observer) {
      re = 0;
      im = 0;
      branches.forEach(branch -> add(observer, branch));
      return new Complex(re, im);
    }

    private void add(Element observer, Branch branch) {
      Strip strip = branch.strip;
      double distance = observer.centreDistance(strip.span);
      double gap = distance - (observer.length + strip.span.length) / 2;
      boolean apart =
          gap
              > Math.max(
                  PairIntegrator.NEARNESS * observer.length,
                  StaticMoments.TUBE_REACH * strip.span.radius);
      int points = apart ? order.of(strip, distance - observer.length / 2) : StripOrder.TOO_MANY;
      if (points < StripOrder.TOO_MANY) {
        addPoints(observer, strip, GaussRule.of(points), branch.sources[points]);
      } else if (strip.count == 1) {
        pairs.integrate(observer, field.elements.segments[strip.first]);
        pairs.writeReactions(1, values, 0);
        addProduct(2, constants, 2 * strip.first, 1);
        addProduct(6, ramps, 2 * strip.first, 1);
      } else {
        branch.halves.forEach(half -> add(observer, half));
      }
    }

    private void addPoints(Element observer, Strip strip, GaussRule along, double[] sources) {
      // Each source point keeps its slice of the table from one observer to the next.
      TableSlice[] own =
          slices.computeIfAbsent(
              strip,
              key ->
                  Stream.generate(TableSlice::new)
                      .limit(Strip.MOST_POINTS)
                      .toArray(TableSlice[]::new));
      GaussRule across = field.rule(observer);
      kernels.select(observer, strip.span);
      for (int b = 0; b < along.size(); b++) {
        for (int a = 0; a < across.size(); a++) {
          kernels.read(own[b], across.node(a), along.node(b), 0, values, 0);
          field.timesS(values, 2, 1);
          field.overS(values, 6);
          addProduct(2, sources, 4 * b, across.weight(a));
          addProduct(6, sources, 4 * b + 2, across.weight(a));
        }
      }
    }

    private void addProduct(int value, double[] amplitudes, int at, double weight) {
      re += weight * (values[value] * amplitudes[at] - values[value + 1] * amplitudes[at + 1]);
      im += weight * (values[value] * amplitudes[at + 1] + values[value + 1] * amplitudes[at]);
    }
  }
}
