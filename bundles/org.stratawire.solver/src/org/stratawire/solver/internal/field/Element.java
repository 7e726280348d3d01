package org.stratawire.solver.internal.field;

import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;

/** A segment, or a probe of no length, in the form that the inner loops read. */
final class Element {
  /** The index of an element that is used once, so that nothing is kept for it. */
  static final int PASSING = -1;

  final int index;
  final Line axis;
  final double x;
  final double y;
  final double z;
  final double dx;
  final double dy;
  final double dz;
  final double length;

  /** The direction, which is zero for a probe. */
  final double ux;

  final double uy;
  final double uz;
  final int layer;

  /** The wire's radius; for a probe, its distance from the nearest axis. */
  final double radius;

  /** Set once, by {@link Elements}. */
  int group;

  Element(int index, Line axis, double radius, int layer) {
    this(index, axis, radius, layer, axis.length() > 0);
  }

  private Element(int index, Line axis, double radius, int layer, boolean directed) {
    this.index = index;
    this.axis = axis;
    this.radius = radius;
    this.layer = layer;
    x = axis.start().x();
    y = axis.start().y();
    z = axis.start().z();
    dx = axis.end().x() - x;
    dy = axis.end().y() - y;
    dz = axis.end().z() - z;
    length = axis.length();
    ux = directed ? dx / length : 0;
    uy = directed ? dy / length : 0;
    uz = directed ? dz / length : 0;
  }

  /** Returns an element elsewhere among the heights of this one's group. */
  Element moved(Line newAxis, double newRadius) {
    var moved = new Element(PASSING, newAxis, newRadius, layer);
    moved.group = group;
    return moved;
  }

  /** Returns this segment as an observer of the potential alone. */
  Element withoutCurrent() {
    var charge = new Element(index, axis, radius, layer, false);
    charge.group = group;
    return charge;
  }

  Point centre() {
    return axis.at(length / 2);
  }

  /** Returns a distance from its centre. A near pair is closer than the sum of its two. */
  double reach() {
    return length / 2 + PairIntegrator.reach(length, radius);
  }

  double centreDistance(Element other) {
    double alongX = x - other.x + (dx - other.dx) / 2;
    double alongY = y - other.y + (dy - other.dy) / 2;
    double alongZ = z - other.z + (dz - other.dz) / 2;
    return Math.sqrt(alongX * alongX + alongY * alongY + alongZ * alongZ);
  }

  boolean isLevel() {
    return Math.abs(dz) < 1e-9;
  }

  boolean isPlumb() {
    return Math.abs(dx) + Math.abs(dy) < 1e-8 && length > 0;
  }

  /** Returns what is added to ρ² to keep the field point off a source's axis. */
  double offsetSquared(Element source) {
    double own = radius * radius;
    double other = source.radius * source.radius;
    // A probe inside a wire reads the wire's potential, and one outside stays where it is.
    return length > 0
        ? (own + other) / 2
        : Math.max(other - own, other * Elements.LEAST_OFFSET * Elements.LEAST_OFFSET);
  }
}
