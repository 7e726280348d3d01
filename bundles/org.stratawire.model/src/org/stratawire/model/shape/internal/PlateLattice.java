package org.stratawire.model.shape.internal;

import java.util.List;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Plate;

/** The rectangle of a plate or a mat. */
public final class PlateLattice {
  private final Plate plate;
  private final double length;
  private final double width;

  /** Takes a plate whose required attributes are set. */
  public PlateLattice(Plate plate) {
    this.plate = plate;
    length = Math.sqrt(plate.getAlong().dot(plate.getAlong()));
    width = Math.sqrt(plate.getAcross().dot(plate.getAcross()));
  }

  /** Returns the four edges. */
  public List<Line> outline() {
    Point corner = plate.getCorner();
    Point next = corner.plus(plate.getAlong());
    return WirePaths.chain(
        List.of(corner, next, next.plus(plate.getAcross()), corner.plus(plate.getAcross())), true);
  }

  /** Returns the metal in a cut across the shorter side. */
  CrossSection wholeSection() {
    return strip(Math.min(length, width));
  }

  /** Returns the length of that section which holds all the metal. A mat has bars both ways. */
  double metalLength() {
    return Math.max(length, width) * (plate.isSetBarSpacing() ? 2 : 1);
  }

  /** Returns the metal that carries current along a strip of some width. */
  private CrossSection strip(double breadth) {
    CrossSection bar = CrossSection.of(plate);
    if (!plate.isSetBarSpacing()) {
      return new CrossSection(breadth / 4, 2 * bar.radius() * breadth, 2 * breadth);
    }
    double bars = breadth / plate.getBarSpacing();
    return new CrossSection(
        breadth / 4,
        bars * bar.area(),
        bars * (bar.perimeter() > 0 ? bar.perimeter() : 2 * Math.PI * bar.radius()));
  }
}
