package org.stratawire.study.lines;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The nodal equations of one line. Node 0 is the site, the towers follow, and the last node is the
 * remote station, out of whose earth the phase current is drawn. In each span, with the current I
 * flowing away from the site and the phase current P towards it, the voltage drop is Zs I − Zm P.
 *
 * <p>The nodes are eliminated from the far end, which leaves I = Y V + J for the span after each
 * node. The earths of the towers are taken as far from each other and from the site.
 */
public final class Ladder {
  /** An ideal earth is given this resistance, so that its conductance stays finite. */
  private static final double IDEAL_EARTH = 1e-12;

  private final EarthWire wire;
  private final Complex induced;
  private final Complex[] admittances;
  private final Complex[] forced;

  /** Sets up the line with the phasor of its phase current. */
  public Ladder(EarthWire wire, Complex phaseCurrent) {
    this.wire = wire;
    induced = wire.mutual().multiply(phaseCurrent);
    admittances = new Complex[wire.spans()];
    forced = new Complex[wire.spans()];
    Complex beyond = Complex.ZERO;
    Complex drawn = phaseCurrent;
    for (int span = wire.spans() - 1; span >= 0; span--) {
      double earth = span == wire.spans() - 1 ? wire.remoteResistance() : wire.towerResistance();
      Complex node = beyond.add(1 / Math.max(earth, IDEAL_EARTH));
      Complex loop = node.multiply(wire.self()).add(1);
      beyond = node.divide(loop);
      drawn = node.multiply(induced).add(drawn).divide(loop);
      admittances[span] = beyond;
      forced[span] = drawn;
    }
  }

  /** Returns the admittance of the line, seen from the site. */
  public Complex admittance() {
    return admittances[0];
  }

  /** Returns the current that leaves the site along the line, when the site has some potential. */
  public Complex currentAt(Complex rise) {
    return admittances[0].multiply(rise).add(forced[0]);
  }

  /** Returns the currents and potentials along the line, when the site has some potential. */
  public LineProfile profile(Complex rise) {
    List<Complex> currents = new ArrayList<>();
    List<Complex> potentials = new ArrayList<>(List.of(rise));
    for (int span = 0; span < wire.spans(); span++) {
      Complex before = potentials.get(span);
      Complex current = admittances[span].multiply(before).add(forced[span]);
      currents.add(current);
      potentials.add(before.subtract(wire.self().multiply(current)).add(induced));
    }
    return new LineProfile(wire, List.copyOf(currents), List.copyOf(potentials));
  }
}
