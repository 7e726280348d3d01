package org.stratawire.solver.internal.system;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.numerics.internal.ComplexVectors;
import org.stratawire.solver.LumpedLoad;
import org.stratawire.solver.internal.field.Amplitudes;
import org.stratawire.solver.internal.field.WireField;
import org.stratawire.solver.internal.mesh.Basis;

/**
 * Multiplies by the matrix of a system without forming it. It is the matrix of {@link DenseSolver}.
 */
final class SystemProduct {
  private final Basis basis;
  private final WireField wires;
  private final LoadGaps gaps;
  private final List<LumpedLoad> loads;
  private final Complex s;

  /** For each segment, the impedance of its metal and that of its coating. */
  private final double[] metal;

  private final double[] coatings;

  SystemProduct(MomentSystem system, WireField wires, LoadGaps gaps) {
    this.wires = wires;
    this.gaps = gaps;
    basis = system.basis;
    loads = system.mesh.layout().loads();
    s = system.field.s();
    metal = new double[2 * basis.segmentCount()];
    coatings = new double[metal.length];
    for (int j = 0; j < basis.segmentCount(); j++) {
      ComplexVectors.set(metal, j, system.metal.of(j));
      ComplexVectors.set(coatings, j, system.field.coatingImpedance(j));
    }
  }

  /** Returns every row, those of the injections too. */
  double[] times(double[] coefficients) {
    double[] constants = basis.expand(coefficients);
    Amplitudes field =
        wires.of(new Amplitudes(constants, coefficients, new double[constants.length]));
    Amplitudes drops = drops(constants, coefficients);
    for (int load = 0; load < loads.size(); load++) {
      gaps.addDrop(
          load,
          ComplexVectors.get(coefficients, basis.firstLoad() + load),
          loads.get(load).shortsDirectCurrent() ? field : drops);
    }
    // Apart, or the rounding error of the losses would swamp the inductance of a lossless loop at 0
    // Hz.
    double[] rows = basis.test(field.constants(), field.ramps());
    ComplexVectors.add(Complex.ONE, basis.test(drops.constants(), drops.ramps()), rows);
    // All that is injected into a piece leaks from it.
    for (int j = 0; j < basis.segmentCount(); j++) {
      coupleRoot(j, basis.root(basis.near(j)), coefficients, rows);
    }
    int injection = basis.firstInjection();
    for (int node : basis.injectionNodes()) {
      coupleRoot(injection++, basis.root(node), coefficients, rows);
    }
    for (int load = 0; load < loads.size(); load++) {
      int unknown = basis.firstLoad() + load;
      Complex passed =
          loads.get(load).admittance(s).multiply(ComplexVectors.get(coefficients, unknown));
      ComplexVectors.set(
          rows, unknown, gaps.current(load, constants, coefficients).subtract(passed));
    }
    return rows;
  }

  private Amplitudes drops(double[] constants, double[] ramps) {
    double[] ofConstants = ComplexVectors.times(metal, constants);
    double[] ofRamps = ComplexVectors.times(metal, ramps);
    double[] ofCoatings = ComplexVectors.times(coatings, ramps);
    var drops = Amplitudes.zeros(basis.segmentCount());
    for (int k = 0; k < metal.length; k++) {
      drops.constants()[k] = ofConstants[k] + ofRamps[k] / 2;
      drops.ramps()[k] = ofConstants[k] / 2 + ofRamps[k] / 3 + ofCoatings[k];
    }
    return drops;
  }

  private static void coupleRoot(int current, int root, double[] coefficients, double[] rows) {
    if (root != Basis.NONE) {
      ComplexVectors.add(-1, coefficients, root, rows, current);
      ComplexVectors.add(-1, coefficients, current, rows, root);
    }
  }
}
