package org.stratawire.geometry;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** The straight line between two points. A position on it is a distance from its start. */
public final class Line {
  private final Point start;
  private final Point end;
  private final Point direction;
  private final double length;

  /** Creates a line. If the points are equal, the direction is the zero vector. */
  public Line(Point start, Point end) {
    this.start = start;
    this.end = end;
    length = start.distance(end);
    direction = end.minus(start).times(length > 0 ? 1 / length : 0);
  }

  /** Where two lines come closest: a position on each, and the distance between them. */
  public record Approach(double position, double otherPosition, double distance) {}

  /** Returns the point at position 0. */
  public Point start() {
    return start;
  }

  /** Returns the point at the position {@link #length}. */
  public Point end() {
    return end;
  }

  /** Returns the unit vector from start to end. */
  public Point direction() {
    return direction;
  }

  /** Returns the distance from start to end. */
  public double length() {
    return length;
  }

  /** Returns the point at a position. */
  public Point at(double position) {
    return position == length ? end : start.plus(direction.times(position));
  }

  /** Returns the position of a point's foot on the unbounded line. */
  public double project(Point point) {
    return point.minus(start).dot(direction);
  }

  /** Returns the position between the ends that is nearest to a point. */
  public double nearest(Point point) {
    return clamp(project(point));
  }

  /** Returns the distance from a point to the nearest position between the ends. */
  public double distance(Point point) {
    return at(nearest(point)).distance(point);
  }

  /** Returns the closest approach between the ends of both lines. */
  public Approach approach(Line other) {
    double cosine = direction.dot(other.direction);
    double sineSquared = 1 - cosine * cosine;
    double position = 0;
    if (sineSquared > 1e-12) {
      position = clamp((project(other.start) + cosine * other.project(start)) / sineSquared);
    }
    double otherPosition = other.nearest(at(position));
    position = nearest(other.at(otherPosition));
    return new Approach(position, otherPosition, at(position).distance(other.at(otherPosition)));
  }

  private double clamp(double position) {
    return Math.max(0, Math.min(length, position));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Line line && start.equals(line.start) && end.equals(line.end);
  }

  @Override
  public int hashCode() {
    return Objects.hash(start, end);
  }

  @Override
  public String toString() {
    return start + " to " + end;
  }
}
