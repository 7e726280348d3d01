package org.stratawire.solver.internal.field;

import org.stratawire.numerics.Chebyshev;

/** The order of a table's series, and the size of cell that this order follows to about 1e-4. */
enum CellShape {
  /** For tables in ρ, which may have three dimensions. */
  SMALL(8, 3.5, 3, 1.25),

  /** For wires on one vertical line. A higher order needs fewer samples for each wavelength. */
  LARGE(14, 11, 9, 4.2);

  static final int HIGHEST_ORDER = 14;

  final int order;
  final Chebyshev rule;

  /** The most phase across a cell, in radians. */
  final double phase;

  /** The ratio of the distances of a cell's ends from a singular point. */
  final double ratio;

  /** The most width for each metre of clearance from that point. */
  final double spread;

  CellShape(int order, double phase, double ratio, double spread) {
    this.order = order;
    this.phase = phase;
    this.ratio = ratio;
    this.spread = spread;
    rule = new Chebyshev(order);
  }
}
