package org.stratawire.solver.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Gap;
import org.stratawire.numerics.internal.ComplexVectors;
import org.stratawire.solver.internal.field.Amplitudes;
import org.stratawire.solver.internal.mesh.Basis;
import org.stratawire.solver.internal.mesh.Layout;

/** The segments in the gap of each load. A load's voltage drops evenly along its gap. */
final class LoadGaps {
  private final List<List<Share>> gaps = new ArrayList<>();

  /** A segment's share of a gap's length, negative if it points against its wire. */
  record Share(int segment, double share) {}

  LoadGaps(Layout layout, Basis basis) {
    for (Gap gap : layout.loadGaps()) {
      double[] shares = basis.shares(gap);
      gaps.add(
          IntStream.range(0, shares.length)
              .filter(j -> shares[j] != 0)
              .mapToObj(j -> new Share(j, shares[j]))
              .toList());
    }
  }

  int count() {
    return gaps.size();
  }

  List<Share> of(int load) {
    return gaps.get(load);
  }

  /** Adds the reactions of the constants and ramps with a load's voltage. */
  void addDrop(int load, Complex voltage, Amplitudes reactions) {
    double[] parts = {voltage.getReal(), voltage.getImaginary()};
    for (Share each : gaps.get(load)) {
      ComplexVectors.add(each.share(), parts, 0, reactions.constants(), each.segment());
      ComplexVectors.add(each.share() / 2, parts, 0, reactions.ramps(), each.segment());
    }
  }

  /** Returns the mean current in a load's gap. */
  Complex current(int load, double[] constants, double[] ramps) {
    double[] mean = new double[2];
    for (Share each : gaps.get(load)) {
      ComplexVectors.add(each.share(), constants, each.segment(), mean, 0);
      ComplexVectors.add(each.share() / 2, ramps, each.segment(), mean, 0);
    }
    return ComplexVectors.get(mean, 0);
  }
}
