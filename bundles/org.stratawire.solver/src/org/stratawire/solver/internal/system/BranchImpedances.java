package org.stratawire.solver.internal.system;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.Vacuum;
import org.stratawire.numerics.internal.ComplexVectors;
import org.stratawire.solver.internal.field.StoredField;
import org.stratawire.solver.internal.mesh.Layout;
import org.stratawire.solver.internal.mesh.Stretch;

/**
 * The impedances of each segment on its own, as a branch of the network that steers the iteration.
 */
final class BranchImpedances {
  /**
   * A wire's inductance goes with the logarithm of the distance of its return path. This many radii
   * stand for that distance, unless the segment is longer.
   */
  private static final double RETURN_RADII = 300;

  /** A share of the reactance is added as resistance, so that the network has no resonance. */
  private static final double DAMPING = 0.1;

  /**
   * Lossless wire is raised to this share of the highest loss per metre, but not above that share
   * of the lowest.
   */
  private static final double SHARE_OF_HIGHEST = 1e-6;

  private static final double SHARE_OF_LOWEST = 1e-2;

  /** The most of a load's impedance that is spread over its gap, in ohms. */
  private static final double MOST_IN_GAP = 0.01;

  /** For each segment, the admittance along it and the admittance to remote earth. */
  final double[] along;

  final double[] leaks;

  /**
   * For each segment, what its impedance was multiplied by. Near 0 Hz a lossless wire would differ
   * from real metal by more digits than a number has. One factor for all lossless wire keeps the
   * currents in its loops as they are, if the voltage around each loop gets the factor too.
   */
  final double[] factors;

  /**
   * For each load, the resistance that its gap has in the network, so that it closes no lossless
   * loop.
   */
  final double[] inGaps;

  BranchImpedances(MomentSystem system, StoredField wires, LoadGaps gaps) {
    Layout layout = system.mesh.layout();
    Complex s = system.field.s();
    List<Stretch> segments =
        IntStream.range(0, system.basis.segmentCount())
            .mapToObj(j -> system.mesh.segments().get(system.basis.meshIndex(j)))
            .toList();
    Complex[] series = new Complex[segments.size()];
    for (int j = 0; j < series.length; j++) {
      double length = segments.get(j).length();
      double thinness =
          Math.log(Math.max(RETURN_RADII, length / layout.wire(segments.get(j).wire()).radius()));
      series[j] =
          s.add(DAMPING * s.abs())
              .multiply(Vacuum.PERMEABILITY / (2 * Math.PI) * thinness * length)
              .add(system.metal.of(j));
    }
    inGaps =
        layout.loads().stream()
            .mapToDouble(
                load ->
                    load.shortsDirectCurrent()
                        ? 0
                        : Math.min(MOST_IN_GAP, 0.5 / load.admittance(s).abs()))
            .toArray();
    for (int load = 0; load < inGaps.length; load++) {
      for (LoadGaps.Share each : gaps.of(load)) {
        series[each.segment()] = series[each.segment()].add(inGaps[load] * Math.abs(each.share()));
      }
    }
    factors = factors(layout, segments, series);
    along = new double[2 * series.length];
    leaks = new double[2 * series.length];
    for (int j = 0; j < series.length; j++) {
      Complex impedance = series[j].multiply(factors[j]);
      ComplexVectors.set(along, j, impedance.reciprocal());
      if (!system.field.isInert(j)) {
        ComplexVectors.set(
            leaks,
            j,
            wires
                .leakImpedance(j)
                .add(system.field.coatingImpedance(j))
                .add(impedance.divide(12))
                .reciprocal());
      }
    }
  }

  private static double[] factors(Layout layout, List<Stretch> segments, Complex[] series) {
    int[] ranks = segments.stream().mapToInt(layout::lossRank).toArray();
    var lossless = new DoubleSummaryStatistics();
    var lossy = new DoubleSummaryStatistics();
    for (int j = 0; j < series.length; j++) {
      (ranks[j] == 0 ? lossless : lossy).accept(series[j].abs() / segments.get(j).length());
    }
    double wanted = Math.min(SHARE_OF_HIGHEST * lossy.getMax(), SHARE_OF_LOWEST * lossy.getMin());
    double factor = lossy.getCount() == 0 ? 1 : Math.max(1, wanted / lossless.getMin());
    return Arrays.stream(ranks).mapToDouble(rank -> rank == 0 ? factor : 1).toArray();
  }
}
