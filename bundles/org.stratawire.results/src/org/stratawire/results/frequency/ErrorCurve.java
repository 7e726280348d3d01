package org.stratawire.results.frequency;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.stratawire.results.Scoreboard;
import org.stratawire.study.Deviation;
import org.stratawire.study.Frequency;

/**
 * One kind of error against frequency, summed up in words.
 *
 * @param points those at which the error is defined, by rising frequency
 */
record ErrorCurve(List<Point> points) {
  /** An error in percent at a frequency in Hz. */
  record Point(double hertz, double percent) {}

  static ErrorCurve of(List<Deviation> deviations, Function<Deviation, OptionalDouble> measure) {
    return new ErrorCurve(
        deviations.stream()
            .filter(each -> measure.apply(each).isPresent())
            .map(each -> new Point(each.frequency(), measure.apply(each).getAsDouble()))
            .toList());
  }

  /** Returns the largest error and its frequency, or a dash if there is none. */
  String largest() {
    return points.stream()
        .max(Comparator.comparingDouble(Point::percent))
        .map(each -> Scoreboard.percent(each.percent()) + " at " + Frequency.format(each.hertz()))
        .orElse("-");
  }

  /**
   * Returns the widest band whose errors are all small, and how many other such bands there are.
   */
  String closeBand() {
    List<List<Point>> bands = new ArrayList<>();
    for (int first = 0, end = 0; first < points.size(); first = ++end) {
      while (end < points.size() && points.get(end).percent() < Scoreboard.CLOSE_PERCENT) {
        end++;
      }
      if (end > first) {
        bands.add(points.subList(first, end));
      }
    }
    if (bands.isEmpty()) {
      return points.isEmpty() ? "-" : "nowhere";
    }
    List<Point> widest = Collections.max(bands, Comparator.comparingDouble(ErrorCurve::width));
    String top = Frequency.format(widest.get(widest.size() - 1).hertz());
    return (widest.size() == 1
            ? "at " + top
            : Frequency.format(widest.get(0).hertz()) + " to " + top)
        + (bands.size() > 1 ? " (+" + (bands.size() - 1) + " more)" : "");
  }

  /** Returns the ratio of a band's ends, which is infinite if it starts at 0 Hz. */
  private static double width(List<Point> band) {
    return band.size() == 1 ? 1 : band.get(band.size() - 1).hertz() / band.get(0).hertz();
  }
}
