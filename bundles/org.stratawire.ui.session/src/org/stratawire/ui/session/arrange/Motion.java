package org.stratawire.ui.session.arrange;

import org.stratawire.geometry.Affine;
import org.stratawire.geometry.Point;
import org.stratawire.model.shape.internal.WirePaths;

/**
 * A movement that keeps sizes, and keeps level things level.
 *
 * @param map what becomes of points
 * @param degrees the direction that the x axis takes, anticlockwise from x
 * @param mirrored whether left and right change places
 */
public record Motion(Affine map, double degrees, boolean mirrored) {
  private static final Point ORIGIN = new Point(0, 0, 0);

  /** Returns a shift. */
  public static Motion shift(Point by) {
    return new Motion(Affine.shift(by), 0, false);
  }

  /** Returns an anticlockwise turn about the vertical through a point. */
  public static Motion turn(Point centre, double degrees) {
    return about(centre, degrees, false);
  }

  /** Returns the mirroring in an upright plane, which runs through a point in a direction. */
  public static Motion mirror(Point through, double degrees) {
    return about(through, 2 * degrees, true);
  }

  /** Returns what a point becomes. */
  public Point apply(Point point) {
    return tidy(map.apply(point));
  }

  /** Returns what a step between two points becomes. */
  Point turned(Point step) {
    return tidy(new Affine(map.x(), map.y(), map.z(), ORIGIN).apply(step));
  }

  /** Returns what a direction in the plan becomes, in degrees between -360 and 360. */
  double heading(double old) {
    return tidy((degrees + (mirrored ? -old : old)) % 360);
  }

  /** Returns a point without the last digits that arithmetic leaves, so that it prints as typed. */
  static Point tidy(Point point) {
    return new Point(tidy(point.x()), tidy(point.y()), tidy(point.z()));
  }

  /** Survey coordinates have too few digits left for a nanometre. Adding 0 turns -0 into 0. */
  static double tidy(double value) {
    double scale = Math.abs(value) < 1e5 ? 1e9 : 1e8;
    return Math.rint(value * scale) / scale + 0.0;
  }

  private static Motion about(Point centre, double degrees, boolean mirrored) {
    var linear =
        new Affine(
            WirePaths.heading(degrees),
            WirePaths.heading(degrees + (mirrored ? -90 : 90)),
            new Point(0, 0, 1),
            ORIGIN);
    return new Motion(
        Affine.shift(centre.times(-1)).then(linear).then(Affine.shift(centre)), degrees, mirrored);
  }
}
