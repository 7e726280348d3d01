package org.stratawire.results.plot;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The ends of an axis. They differ even for no values or for one. */
public record AxisRange(double low, double high) {
  /**
   * Returns a range that holds the values which an axis can show.
   *
   * @param padded whether to leave room at the ends, and to reach zero or whole decades
   */
  public static AxisRange around(Plot.Axis axis, DoubleStream values, boolean padded) {
    if (!axis.names().isEmpty()) {
      return new AxisRange(0.5, axis.names().size() + 0.5);
    }
    DoubleSummaryStatistics shown = values.filter(axis::shows).map(axis::drawn).summaryStatistics();
    if (shown.getCount() == 0) {
      return axis.logarithmic() ? new AxisRange(1, 100) : new AxisRange(0, 1);
    }
    double low = shown.getMin();
    double high = shown.getMax();
    if (axis.logarithmic()) {
      // A level curve, such as one on the floor, would be hidden by the frame.
      double room = axis.floor() > 0 ? 1.5 : 1.001;
      return padded || high < 10 * low
          ? new AxisRange(
              Math.pow(10, Math.floor(Math.log10(low))) / room,
              Math.pow(10, Math.floor(Math.log10(high)) + 1) * 1.001)
          : new AxisRange(low / 1.02, high * 1.02);
    }
    if (padded) {
      low = Math.min(low, 0);
      high = Math.max(high, 0);
    }
    if (padded && axis.unit().equals("°")) {
      // A phase that is zero but for rounding should look flat.
      low = Math.min(low, -1);
      high = Math.max(high, 1);
    }
    double margin =
        high > low ? (padded ? 0.06 : 0.005) * (high - low) : high == 0 ? 1 : Math.abs(high) / 2;
    return new AxisRange(low == 0 && (padded || high > 0) ? 0 : low - margin, high + margin);
  }

  /** Returns the smallest round step that gives at most some intervals on a linear axis. */
  public double step(int intervals) {
    double least = (high - low) / (intervals + 1);
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 5, 10)
        .map(factor -> factor * decade)
        .filter(step -> step >= least)
        .findFirst()
        .orElse(least);
  }

  /** Returns 1 for a logarithmic axis, unless it has more decades than labels fit. */
  public int decadesPerTick() {
    return (int) Math.max(1, Math.ceil(Math.log10(high / low) / 12));
  }
}
