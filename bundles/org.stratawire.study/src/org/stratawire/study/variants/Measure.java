package org.stratawire.study.variants;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.study.Reading;
import org.stratawire.study.internal.Tabulation;

/**
 * One result of one variant.
 *
 * @param column its heading in tables, such as {@code worst_touch}
 * @param label its name for people
 * @param unit as result files write it
 * @param values one for each frequency of a sweep, or else one; NaN where it is not defined
 * @param uncertainties one for each value, in percent; NaN where that is not known
 */
public record Measure(
    String column, String label, String unit, double[] values, double[] uncertainties) {
  /** The column of a verdict: 1 for PASS, 0 for too close to call, and −1 for FAIL. */
  public static final String VERDICT = Tabulation.VERDICT;

  /** The column of the margin that goes with a verdict, in percent. */
  public static final String MARGIN = Tabulation.MARGIN;

  /**
   * Takes the real parts of some readings. Those of the first reading's subject, which is the main
   * electrode or the first source, need no name in their headings.
   */
  static List<Measure> of(List<Reading> readings) {
    return readings.stream()
        .map(
            each -> {
              boolean main =
                  each.subject().isEmpty() || each.subject().equals(readings.get(0).subject());
              return new Measure(
                  main ? each.quantity() : each.subject() + "." + each.quantity(),
                  each.label().replaceFirst("^([^,]*) percent", "$1"),
                  each.unit(),
                  each.values().stream().mapToDouble(Complex::getReal).toArray(),
                  each.uncertainties().stream().mapToDouble(Double::doubleValue).toArray());
            })
        .toList();
  }

  /** Returns its value, or over a sweep the one of largest size. */
  public double value() {
    return values[peak()];
  }

  /** Returns the uncertainty of that value, in percent. */
  public double uncertainty() {
    return uncertainties[peak()];
  }

  /** Returns whether one value of a column is worse than another. Any is worse than NaN. */
  public static boolean isWorse(String column, double value, double other) {
    boolean lowIsBad =
        column.endsWith(MARGIN) || column.endsWith(VERDICT) || column.endsWith("_limit");
    return Double.isNaN(other)
        ? !Double.isNaN(value)
        : lowIsBad ? value < other : Math.abs(value) > Math.abs(other);
  }

  /** Returns the same values as those of one strategy among several. */
  Measure by(String strategy) {
    return new Measure(
        strategy + "." + column, label + " by " + strategy, unit, values, uncertainties);
  }

  /** Returns the index of the value that {@link #value} gives. */
  public int peak() {
    return IntStream.range(0, values.length)
        .reduce((a, b) -> isWorse(column, values[b], values[a]) ? b : a)
        .orElseThrow();
  }
}
