package org.stratawire.geometry;

/** A position or a displacement, in metres. */
public record Point(double x, double y, double z) {
  /** Returns the sum. */
  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y, z + other.z);
  }

  /** Returns the difference. */
  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y, z - other.z);
  }

  /** Returns this displacement scaled by a factor. */
  public Point times(double factor) {
    return new Point(x * factor, y * factor, z * factor);
  }

  /** Returns the scalar product. */
  public double dot(Point other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** Returns the vector product. */
  public Point cross(Point other) {
    return new Point(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** Returns this displacement with a length of 1. It must have a length. */
  public Point unit() {
    return times(1 / Math.sqrt(dot(this)));
  }

  /** Returns the distance to another point. */
  public double distance(Point other) {
    Point step = minus(other);
    return Math.sqrt(step.dot(step));
  }

  /** Returns the point of the same plan position at another height. */
  public Point atHeight(double height) {
    return new Point(x, y, height);
  }
}
