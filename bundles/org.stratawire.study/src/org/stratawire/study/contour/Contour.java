package org.stratawire.study.contour;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.stratawire.geometry.Point;
import org.stratawire.model.value.Literals;

/**
 * The lines on which the surface has one potential.
 *
 * @param volts the level
 * @param rings closed lines, each with its first point again at the end and the higher potentials
 *     on its left
 * @param furthest the point that is furthest from the main electrode, unless there are no rings
 * @param reach the distance of that point in metres. It is 0 if the surface stays below the level,
 *     and NaN if the contour lies beyond the ground that was searched
 * @param sensitivity the metres by which that point would move if the potentials rose by 1 %
 * @param simplified whether the lines among the conductors have more detail than was followed
 */
public record Contour(
    double volts,
    List<List<Point>> rings,
    Optional<Point> furthest,
    double reach,
    double sensitivity,
    boolean simplified) {
  /** Returns its level in words. */
  public String label() {
    return Literals.format(volts, 6) + " V";
  }

  /**
   * Returns a point for its label. Each number gets another direction, so that labels stay apart.
   * There must be a ring.
   */
  public Point labelPlace(int number) {
    var direction =
        new Point(Math.cos(Math.PI / 2 + 0.9 * number), Math.sin(Math.PI / 2 + 0.9 * number), 0);
    return rings.stream()
        .flatMap(List::stream)
        .max(Comparator.comparingDouble(direction::dot))
        .orElseThrow();
  }

  /**
   * Returns how far the reach may be off, in percent, if the potentials may be off by some share.
   */
  public double uncertaintyPercent(double share) {
    return reach > 0
        ? Math.min(100, 100 * sensitivity * 100 * (share + ContourTracer.TOLERANCE) / reach)
        : reach;
  }
}
