package org.stratawire.solver.internal.field;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.green.PointImage;
import org.stratawire.numerics.GaussRule;
import org.stratawire.numerics.GradedRule;

/**
 * The means of 1/R over two segments, weighted by their ramps. They are the same at all
 * frequencies, so a mesh keeps them.
 *
 * <p>Each result holds four means: plain, with the observer's ramp, with the source's, with both.
 */
final class StaticMoments {
  /** Within this many radii, the tube kernel differs from the reduced one by 1e-3 or more. */
  static final double TUBE_REACH = 20;

  /** The cosine of the largest angle between two segments that count as one tube. */
  private static final double LEAST_ALIGNMENT = 0.9;

  private static final GaussRule AROUND = GaussRule.of(16);

  private static final double[] NONE = {};

  private final Map<Key, double[]> known = new ConcurrentHashMap<>();

  private record Key(int observer, int source, boolean mirrored, double offset) {
    @Override
    public int hashCode() {
      // Neighbouring indices and round offsets differ in few bits, which the product spreads.
      long bits =
          ((long) observer << 21 ^ source)
              + Double.doubleToLongBits(offset) * 31
              + (mirrored ? 1L << 42 : 0);
      return Long.hashCode((bits ^ bits >>> 32) * 0x9E3779B97F4A7C15L);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && observer == key.observer
          && source == key.source
          && mirrored == key.mirrored
          && offset == key.offset;
    }
  }

  double[] between(Element observer, Element source, PointImage image, GradedRule rule) {
    if (observer.index == Element.PASSING) {
      return compute(observer, source, image, rule);
    }
    var key = new Key(observer.index, source.index, image.mirrored(), image.offset() + 0.0);
    // Unlike computeIfAbsent, a plain look-up takes no lock.
    double[] means = known.getOrDefault(key, NONE);
    return means != NONE
        ? means
        : known.computeIfAbsent(key, absent -> compute(observer, source, image, rule));
  }

  private static double[] compute(
      Element observer, Element source, PointImage image, GradedRule rule) {
    Line line = SingularityGrading.image(source.axis, image.mirrored(), image.offset());
    return isTube(observer, line, source.radius)
        ? tube(observer, line, source.radius)
        : reduced(observer.axis, line, observer.offsetSquared(source), rule);
  }

  private static boolean isTube(Element observer, Line source, double radius) {
    Line longer = observer.length > source.length() ? observer.axis : source;
    Line shorter = longer == source ? observer.axis : source;
    double tolerance = 0.02 * Math.min(radius, observer.radius);
    double reach =
        Math.max(
            PairIntegrator.NEARNESS * longer.length(),
            TUBE_REACH * Math.max(radius, observer.radius));
    // A segment that is far shorter than its radius stays near the axis even if it runs across it.
    return observer.length > 0
        && Math.abs(longer.direction().dot(shorter.direction())) > LEAST_ALIGNMENT
        && SingularityGrading.offAxis(longer, shorter.start()) < tolerance
        && SingularityGrading.offAxis(longer, shorter.end()) < tolerance
        && longer.approach(shorter).distance() <= reach;
  }

  /** The exact kernel of two coaxial tubes: the closed form for lines, averaged around the wall. */
  private static double[] tube(Element observer, Line source, double radius) {
    double[] means = new double[4];
    double from = observer.axis.project(source.start());
    double to = observer.axis.project(source.end());
    for (int k = 0; k < AROUND.size(); k++) {
      // The angle π t³ crowds the points towards the logarithmic singularity at 0.
      double t = AROUND.node(k);
      double sine = Math.sin(Math.PI * t * t * t / 2);
      double step = observer.radius - radius;
      double square = step * step + 4 * observer.radius * radius * sine * sine;
      addParallel(observer.length, from, to, square, 3 * t * t * AROUND.weight(k), means);
    }
    return means;
  }

  /** Integrates by parts, with the second to fourth antiderivatives of 1/R along the lines. */
  private static void addParallel(
      double length, double from, double to, double square, double weight, double[] means) {
    double slope = -1 / length;
    double sourceSlope = -1 / (to - from);
    for (int corner = 0; corner < 4; corner++) {
      double ramp = corner & 1;
      double sourceRamp = corner >> 1;
      double u = (1 - ramp) * length - (sourceRamp == 1 ? from : to);
      double r = Math.sqrt(u * u + square);
      double f1 = Math.copySign(Math.log((Math.abs(u) + r) / Math.sqrt(square)), u);
      double f2 = u * f1 - r;
      double f3 = (u * u / 2 - square / 4) * f1 - 0.75 * u * r;
      double f4 = (u * u / 6 - square / 4) * u * f1 + (square / 9 - 11 * u * u / 36) * r;
      double factor = (ramp == sourceRamp ? weight : -weight) * slope * sourceSlope;
      means[0] -= factor * f2;
      means[1] += factor * (slope * f3 - ramp * f2);
      means[2] -= factor * (sourceSlope * f3 + sourceRamp * f2);
      means[3] +=
          factor
              * (slope * sourceSlope * f4
                  + (slope * sourceRamp - ramp * sourceSlope) * f3
                  - ramp * sourceRamp * f2);
    }
  }

  /** The reduced kernel: in closed form along the source, and by graded quadrature outside. */
  private static double[] reduced(
      Line observer, Line source, double offsetSquared, GradedRule rule) {
    rule.reset(observer.length());
    SingularityGrading.avoidLine(rule, observer, source, offsetSquared);
    rule.build(0, 0);
    double[] means = new double[4];
    double length = source.length();
    for (int k = 0; k < rule.size(); k++) {
      Point at = observer.at(rule.node(k) * observer.length());
      double foot = source.project(at);
      double off = SingularityGrading.offAxis(source, at);
      double square = off * off + offsetSquared;
      double toStart = Math.sqrt(foot * foot + square);
      double toEnd = Math.sqrt((length - foot) * (length - foot) + square);
      double plain =
          Math.log(positiveSum(length - foot, toEnd, square) / positiveSum(-foot, toStart, square))
              / length;
      double ramped =
          plain * (1 - foot / length) - (length - 2 * foot) / (toEnd + toStart) / length;
      double ramp = 1 - rule.node(k);
      means[0] += rule.weight(k) * plain;
      means[1] += rule.weight(k) * plain * ramp;
      means[2] += rule.weight(k) * ramped;
      means[3] += rule.weight(k) * ramped * ramp;
    }
    return means;
  }

  /** Returns u + sqrt(u² + square) without cancellation. */
  private static double positiveSum(double u, double root, double square) {
    return u >= 0 ? u + root : square / (root - u);
  }
}
