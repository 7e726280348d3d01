package org.stratawire.green.compleximage;

import java.util.List;

/** How closely the spectrum is sampled, and how many depths are on offer. Each is tried in turn. */
enum Fineness {
  LEAN(0.1, 0.18, 1.6, 6, List.of(-55.0, -25.0, 5.0, 40.0)),
  RICH(0.05, 0.1, 1.3, 10, List.of(-75.0, -60.0, -45.0, -25.0, -5.0, 15.0, 40.0, 65.0));

  /** The longest step of the path, as a share of kρ. */
  final double growth;

  /** The longest step of the path, as a share of its distance from a branch point. */
  final double step;

  /** The ratio of the sizes of neighbouring depths, and of neighbouring heights of the source. */
  final double ratio;

  /** The longest imaginary depth, times the path's distance from the branch point that needs it. */
  final double extent;

  /** The angles of the depths of one size in degrees, from that of a term with no oscillation. */
  final List<Double> angles;

  Fineness(double growth, double step, double ratio, double extent, List<Double> angles) {
    this.growth = growth;
    this.step = step;
    this.ratio = ratio;
    this.extent = extent;
    this.angles = angles;
  }
}
