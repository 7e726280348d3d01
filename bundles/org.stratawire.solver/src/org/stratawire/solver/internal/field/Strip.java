package org.stratawire.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.geometry.Line;
import org.stratawire.numerics.GaussRule;

/**
 * Segments that follow each other on a straight line, and a tree of their halves.
 *
 * <p>A distant field is smooth along a strip. So it is computed at a few Gauss points, and each
 * segment takes its share from the polynomial through them.
 */
public final class Strip {
  /** The most points along a strip. */
  static final int MOST_POINTS = 8;

  /** The most segments in one. Longer strips gain little, and their columns leave the cache. */
  public static final int MOST_SEGMENTS = 16;

  /** The index of the first segment. */
  public final int first;

  /** The number of segments. */
  public final int count;

  /** The whole line. */
  final Element span;

  /** Two strips, or none for one segment. */
  final Strip[] halves;

  private final Element[] segments;
  private final AtomicReferenceArray<double @Nullable []> moments =
      new AtomicReferenceArray<>(MOST_POINTS + 1);

  private Strip(Element[] segments, int first, int count) {
    this.segments = segments;
    this.first = first;
    this.count = count;
    Element start = segments[first];
    span =
        new Element(
            first,
            new Line(start.axis.start(), segments[first + count - 1].axis.end()),
            start.radius,
            start.layer);
    span.group = start.group;
    halves =
        count == 1
            ? new Strip[0]
            : new Strip[] {
              new Strip(segments, first, count / 2),
              new Strip(segments, first + count / 2, count - count / 2)
            };
  }

  /** Divides all segments into strips, in their order. */
  static List<Strip> of(Element[] segments) {
    List<Strip> strips = new ArrayList<>();
    for (int first = 0, end = 1; first < segments.length; first = end++) {
      while (end < segments.length && goesOn(segments[first], segments[end - 1], segments[end])) {
        end++;
      }
      int parts = (end - first - 1) / MOST_SEGMENTS + 1;
      for (int part = 0; part < parts; part++) {
        int from = (int) ((long) (end - first) * part / parts);
        int to = (int) ((long) (end - first) * (part + 1) / parts);
        strips.add(new Strip(segments, first + from, to - from));
      }
    }
    return strips;
  }

  /** Returns whether the second of two strips that are too near is the one to halve. */
  static boolean splitsSecond(Strip first, Strip second) {
    return first.count == 1 || second.count > 1 && second.span.length > 1.01 * first.span.length;
  }

  private static boolean goesOn(Element first, Element last, Element next) {
    return next.group == first.group
        && next.radius == first.radius
        && next.axis.start().distance(last.axis.end()) < 1e-9
        && next.axis.direction().distance(first.axis.direction()) < 1e-9;
  }

  /**
   * Returns the weights of some Gauss points, segment by segment. Each point has two: for the mean
   * of a field over the segment, and for its integral against the ramp.
   */
  double[] moments(int points) {
    double[] known = moments.get(points);
    if (known == null) {
      known = integrateLagrange(GaussRule.of(points));
      moments.set(points, known);
    }
    return known;
  }

  /**
   * Returns the current moment and the leakage of each of some Gauss points, each with its two
   * parts.
   */
  double[] strengths(int points, double[] constants, double[] ramps) {
    double[] weights = moments(points);
    double[] sums = new double[4 * points];
    for (int m = 0; m < weights.length; m += 2) {
      int j = first + m / 2 / points;
      int at = 4 * (m / 2 % points);
      for (int part = 0; part < 2; part++) {
        sums[at + part] +=
            weights[m] * segments[j].length * constants[2 * j + part]
                + weights[m + 1] * ramps[2 * j + part];
        sums[at + 2 + part] += weights[m] * ramps[2 * j + part];
      }
    }
    return sums;
  }

  private double[] integrateLagrange(GaussRule nodes) {
    int points = nodes.size();
    GaussRule rule = GaussRule.of(points / 2 + 1);
    double[] weights = new double[2 * points * count];
    double start = 0;
    for (int segment = 0; segment < count; segment++) {
      double length = segments[first + segment].length;
      for (int k = 0; k < rule.size(); k++) {
        double at = (start + rule.node(k) * length) / span.length;
        for (int point = 0; point < points; point++) {
          double value = rule.weight(k);
          for (int other = 0; other < points; other++) {
            value *=
                other == point
                    ? 1
                    : (at - nodes.node(other)) / (nodes.node(point) - nodes.node(other));
          }
          weights[2 * (segment * points + point)] += value;
          weights[2 * (segment * points + point) + 1] += value * (1 - rule.node(k)) * length;
        }
      }
      start += length;
    }
    return weights;
  }
}
