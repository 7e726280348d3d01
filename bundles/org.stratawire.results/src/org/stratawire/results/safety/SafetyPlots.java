package org.stratawire.results.safety;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.value.Literals;
import org.stratawire.results.plot.Labelled;
import org.stratawire.results.plot.Plot;
import org.stratawire.results.plot.Plot.Axis;
import org.stratawire.results.plot.Plot.Curve;
import org.stratawire.solver.Currents;
import org.stratawire.solver.MeshSegment;
import org.stratawire.study.safety.SafetyResult;
import org.stratawire.study.safety.Spot;
import org.stratawire.study.safety.Yard;
import org.stratawire.study.safety.internal.LimitRegion;

/** Makes the plots of safety studies. */
final class SafetyPlots {
  private static final int PROFILE_POINTS = 400;

  /** A line grazes a yard if it misses the middle by this share of the yard's diagonal. */
  private static final double GRAZING = 0.25;

  private SafetyPlots() {}

  /**
   * Returns the line across the yard that passes the worst touch and the worst step. If that only
   * grazes the yard, it passes the worst touch and the middle.
   */
  public static Line throughWorst(SafetyResult result) {
    Point touch = result.worstTouch().at();
    Spot step = result.worstStep();
    var line =
        touch.distance(step.at()) > 1 ? new Line(step.at(), touch) : new Line(step.to(), step.at());
    Line box = result.yard().extent();
    Point middle = box.at(box.length() / 2);
    Point offset = middle.minus(line.start());
    if (offset.distance(line.direction().times(offset.dot(line.direction())))
            > GRAZING * box.length()
        && touch.distance(middle) > 1) {
      line = new Line(middle, touch);
    }
    double from = Double.NEGATIVE_INFINITY;
    double to = Double.POSITIVE_INFINITY;
    for (Point axis : List.of(new Point(1, 0, 0), new Point(0, 1, 0))) {
      double low = box.start().minus(line.start()).dot(axis) / line.direction().dot(axis);
      double high = box.end().minus(line.start()).dot(axis) / line.direction().dot(axis);
      from = Math.max(from, Math.min(low, high));
      to = Math.min(to, Math.max(low, high));
    }
    return new Line(line.at(from + 1e-6), line.at(to - 1e-6));
  }

  /**
   * Returns the voltages along a line. Touch is shown only in its area, with the last run's limit.
   */
  public static Plot profile(List<Labelled<SafetyResult>> results, Line line) {
    double[] distances =
        IntStream.range(0, PROFILE_POINTS)
            .mapToDouble(k -> line.length() * k / (PROFILE_POINTS - 1))
            .toArray();
    List<Curve> curves = new ArrayList<>();
    for (int run = 0; run < results.size(); run++) {
      SafetyResult result = results.get(run).value();
      double[][] values = result.yard().profile(line, PROFILE_POINTS);
      double[] touch = values[Yard.Voltage.TOUCH_VOLTAGE.ordinal()];
      Arrays.setAll(
          touch,
          k ->
              result.computation().touchArea().contains(line.at(distances[k]))
                  ? touch[k]
                  : Double.NaN);
      for (Yard.Voltage voltage : Yard.Voltage.values()) {
        curves.add(
            new Curve(
                voltage.label() + (results.size() > 1 ? ", " + results.get(run).label() : ""),
                distances,
                values[voltage.ordinal()],
                voltage.ordinal(),
                results.size() - 1 - run));
      }
    }
    SafetyResult last = results.get(results.size() - 1).value();
    curves.add(new Curve("Touch limit", distances, touchLimits(last, line, distances), 6, 2));
    return new Plot(
        new Axis("Distance from " + NumberText.place(line.start()), "m", false),
        new Axis("Voltage", "V", false),
        curves,
        List.of());
  }

  /** Returns the current that leaves each metre of a conductor. */
  public static Plot leakage(List<Labelled<SafetyResult>> results, String conductor) {
    List<Curve> curves = new ArrayList<>();
    for (Labelled<SafetyResult> each : results) {
      Currents currents = each.value().yard().survey().solution().currents();
      List<MeshSegment> segments = currents.segments();
      DoubleStream.Builder x = DoubleStream.builder();
      DoubleStream.Builder y = DoubleStream.builder();
      for (int k = 0; k < segments.size(); k++) {
        MeshSegment segment = segments.get(k);
        if (segment.conductor().equals(conductor)) {
          if (k > 0 && segment.distance() > 0 && !segment.continues(segments.get(k - 1))) {
            x.add(segment.distance());
            y.add(Double.NaN);
          }
          x.add(segment.distance() + segment.axis().length() / 2);
          y.add(currents.leakage(k).getReal());
        }
      }
      curves.add(
          new Curve(
              each.label(),
              x.build().toArray(),
              y.build().toArray(),
              curves.size(),
              curves.size()));
    }
    return new Plot(
        new Axis("Distance along " + Literals.quote(conductor), "m", false),
        new Axis("Leakage", "A/m", false),
        curves,
        List.of());
  }

  /** Where areas have limits of their own, the limit is known only within the touch area. */
  private static double[] touchLimits(SafetyResult result, Line line, double[] distances) {
    List<LimitRegion> parts = result.limits(Yard.Voltage.TOUCH_VOLTAGE);
    double elsewhere = result.onlyLimit(Yard.Voltage.TOUCH_VOLTAGE).orElse(Double.NaN);
    return Arrays.stream(distances)
        .mapToObj(line::at)
        .mapToDouble(
            at ->
                parts.stream()
                    .filter(each -> each.region().contains(at))
                    .mapToDouble(LimitRegion::limit)
                    .min()
                    .orElse(elsewhere))
        .toArray();
  }
}
