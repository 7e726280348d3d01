package org.stratawire.solver.internal.system;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.solver.Metal;
import org.stratawire.solver.Solver;
import org.stratawire.solver.internal.field.Reactions;
import org.stratawire.solver.internal.field.Strip;
import org.stratawire.solver.internal.field.TabulatedGreenFunction;
import org.stratawire.solver.internal.mesh.Basis;
import org.stratawire.solver.internal.mesh.Layout;
import org.stratawire.solver.internal.mesh.Mesh;
import org.stratawire.solver.internal.mesh.Stretch;

/**
 * The impedance of the metal and of its insulation, which acts between the functions of one
 * segment.
 */
final class InternalImpedance {
  private final TabulatedGreenFunction field;
  private final double[] impedances;
  private boolean hasPerfect;
  private boolean hasReal;

  private record Kind(Metal metal, double radius) {}

  InternalImpedance(Mesh mesh, Basis basis, TabulatedGreenFunction field) {
    this.field = field;
    Layout layout = mesh.layout();
    impedances = new double[2 * basis.segmentCount()];
    Map<Kind, Complex> perMetre = new HashMap<>();
    for (int j = 0; j < basis.segmentCount(); j++) {
      Stretch segment = mesh.segments().get(basis.meshIndex(j));
      Metal metal = layout.metal(segment.wire());
      double radius = layout.wire(segment.wire()).radius();
      Complex each =
          perMetre.computeIfAbsent(
              new Kind(metal, radius), kind -> metal.internalImpedance(radius, field.s()));
      // At 0 Hz this inductance would only add rounding noise to a loop with no loss.
      if (!field.s().equals(Solver.complexFrequency(0))) {
        each = each.add(field.s().multiply(layout.cover(segment).inductance()));
      }
      impedances[2 * j] = each.getReal() * segment.length();
      impedances[2 * j + 1] = each.getImaginary() * segment.length();
      hasPerfect |= metal.isPerfect();
      hasReal |= !metal.isPerfect();
    }
  }

  /**
   * Returns whether it needs a pass of its own, which gives a loop of perfect conductors exactly
   * nothing. Added to the fields first, its rounding error would swamp that loop's inductance at 0
   * Hz.
   */
  boolean mustStayApart() {
    return hasPerfect && hasReal;
  }

  /** Returns the resistance and internal reactance of a whole segment. */
  Complex of(int segment) {
    return new Complex(impedances[2 * segment], impedances[2 * segment + 1]);
  }

  /** Adds a multiple of the reactions of a strip's segments with themselves. */
  void addTo(Strip strip, double factor, Reactions[] columns) {
    for (int k = 0; k < strip.count; k++) {
      for (int part = 0; part < 2; part++) {
        double impedance = factor * impedances[2 * (strip.first + k) + part];
        int at = Reactions.WIDTH * (strip.first + k) + part;
        columns[k].values[at] += impedance;
        columns[k].values[at + 2] += impedance / 2;
        columns[k].values[at + 4] += impedance / 2;
        columns[k].values[at + 6] += impedance / 3;
      }
      Complex coating = field.coatingImpedance(strip.first + k);
      columns[k].values[Reactions.WIDTH * (strip.first + k) + 6] += factor * coating.getReal();
      columns[k].values[Reactions.WIDTH * (strip.first + k) + 7] += factor * coating.getImaginary();
    }
  }
}
