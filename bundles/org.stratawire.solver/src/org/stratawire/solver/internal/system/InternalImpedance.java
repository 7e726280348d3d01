package org.stratawire.solver.internal.system;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.numerics.ComplexMatrix;
import org.stratawire.solver.Metal;
import org.stratawire.solver.internal.mesh.Basis;
import org.stratawire.solver.internal.mesh.Layout;
import org.stratawire.solver.internal.mesh.Mesh;
import org.stratawire.solver.internal.mesh.Stretch;

/**
 * Adds the metal's own impedance to the matrix.
 *
 * <p>It has a pass of its own so that it gives a loop of perfect conductors exactly nothing. Added
 * to the fields first, its rounding error would swamp that loop's inductance at 0 Hz.
 */
final class InternalImpedance {
  private InternalImpedance() {}

  static void add(Mesh mesh, Basis basis, Complex s, ComplexMatrix matrix) {
    Layout layout = mesh.layout();
    if (mesh.segments().stream().allMatch(each -> layout.metal(each.wire()).isPerfect())) {
      return;
    }
    int count = basis.segmentCount();
    double[] impedances = new double[2 * count];
    Map<Map.Entry<Metal, Double>, Complex> perMetre = new HashMap<>();
    for (int j = 0; j < count; j++) {
      Stretch segment = mesh.segments().get(basis.meshIndex(j));
      Complex each =
          perMetre.computeIfAbsent(
              Map.entry(layout.metal(segment.wire()), layout.wire(segment.wire()).radius()),
              wire -> wire.getKey().internalImpedance(wire.getValue(), s));
      impedances[2 * j] = each.getReal() * segment.length();
      impedances[2 * j + 1] = each.getImaginary() * segment.length();
    }
    double[] unit = new double[2 * basis.size()];
    double[] column = new double[unit.length];
    double[] scratch = basis.nodeScratch();
    double[] constant = new double[2 * count];
    double[] ramp = new double[2 * count];
    for (int unknown = 0; unknown < basis.size(); unknown++) {
      unit[2 * unknown] = 1;
      basis.expand(unit, scratch, constant);
      for (int k = 0; k < constant.length; k += 2) {
        double mean = constant[k] + unit[k] / 2;
        double weighted = constant[k] / 2 + unit[k] / 3;
        constant[k] = mean * impedances[k];
        constant[k + 1] = mean * impedances[k + 1];
        ramp[k] = weighted * impedances[k];
        ramp[k + 1] = weighted * impedances[k + 1];
      }
      basis.test(constant, ramp, scratch, column);
      matrix.addToColumn(unknown, 1, column);
      unit[2 * unknown] = 0;
    }
  }
}
