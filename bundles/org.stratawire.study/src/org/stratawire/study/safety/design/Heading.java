package org.stratawire.study.safety.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;

/** One of the two directions of a grid's wires. An offset is a distance to the left of it. */
final class Heading {
  /** Two wires run the same way if the sine of the angle between them is less: about 1°. */
  private static final double PARALLEL = 0.02;

  /** A wire is moved so far to pass through a connection, as a shorter lead is not worth making. */
  private static final double SHORTEST_LEAD = 0.5;

  private final Point origin;
  private final Point direction;
  private final Point left;
  private final DoubleSummaryStatistics extent;
  private final DoubleSummaryStatistics run;
  private final double least;
  private final List<Spacing.Anchor> anchors = new ArrayList<>();

  /**
   * The wires continue each side that runs their way, so that no sliver lies beside an inner
   * corner.
   */
  Heading(Point direction, List<Line> sides, FixedMetal fixed, double leastSpacing) {
    origin = sides.get(0).start();
    this.direction = direction;
    left = leftOf(direction);
    least = leastSpacing;
    extent = sides.stream().mapToDouble(side -> offset(side.start())).summaryStatistics();
    run =
        sides.stream()
            .mapToDouble(side -> side.start().minus(origin).dot(direction))
            .summaryStatistics();
    Stream.concat(sides.stream(), fixed.inner.stream())
        .filter(each -> isParallel(each, direction) && each.length() >= least)
        .sorted(Comparator.comparingDouble(each -> -each.length()))
        .forEach(
            each ->
                anchors.add(new Spacing.Anchor(offset(each.start()), Double.POSITIVE_INFINITY)));
    fixed.connections.forEach(at -> anchors.add(new Spacing.Anchor(offset(at), SHORTEST_LEAD)));
  }

  /**
   * Returns the direction that most of some level wires run in, or run across. It lies within 45°
   * of x.
   */
  static Point main(List<Line> wires) {
    ToDoubleFunction<Line> support =
        one ->
            wires.stream()
                .filter(
                    each ->
                        isParallel(each, one.direction())
                            || isParallel(each, leftOf(one.direction())))
                .mapToDouble(Line::length)
                .sum();
    List<Line> longest =
        wires.stream()
            .sorted(Comparator.comparingDouble(each -> -each.length()))
            .limit(100)
            .toList();
    Point main =
        Collections.max(longest, Comparator.comparingDouble(support))
            .direction()
            .atHeight(0)
            .unit();
    while (main.x() < Math.abs(main.y()) - 1e-9) {
      main = leftOf(main);
    }
    return main;
  }

  static Point leftOf(Point direction) {
    return new Point(-direction.y(), direction.x(), 0);
  }

  static boolean isParallel(Line line, Point direction) {
    return Math.abs(line.direction().dot(leftOf(direction))) < PARALLEL;
  }

  /** Returns the width of the yard across these wires. */
  double width() {
    return extent.getMax() - extent.getMin();
  }

  /** Returns the most strips that the least spacing allows. */
  int mostStrips() {
    return (int) Math.max(1, width() / least + 1e-9);
  }

  /** Returns the offsets of the edges of all strips, with those of the outline. */
  double[] offsets(Spacing spacing) {
    return spacing.offsets(extent.getMin(), extent.getMax(), anchors, least);
  }

  /** Returns a line through the whole yard. */
  Line line(double offset) {
    Point base = origin.plus(left.times(offset));
    return new Line(
        base.plus(direction.times(run.getMin() - 1)), base.plus(direction.times(run.getMax() + 1)));
  }

  /** Returns the point with one offset from this heading, and one from the heading across it. */
  Point at(double offset, Heading across, double acrossOffset) {
    return origin.plus(left.times(offset)).plus(across.left.times(acrossOffset));
  }

  private double offset(Point at) {
    return at.minus(origin).dot(left);
  }
}
