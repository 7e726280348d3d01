package org.stratawire.study.lightning;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The usual figures of a wave, in seconds.
 *
 * @param peak its value of largest size, on the wave's own scale
 * @param peakTime when it has that
 * @param frontTime 1.25 times the time from 10 to 90 % of the peak, as in IEC 62305
 * @param halfTime when it has fallen to half again, or NaN if it does not
 * @param riseTime the peak over the steepest slope
 */
public record WaveFigures(
    double peak, double peakTime, double frontTime, double halfTime, double riseTime) {
  /** Measures a wave. */
  public static WaveFigures of(Wave wave) {
    double[] times = wave.times().toArray();
    double[] values = Arrays.stream(times).map(wave::at).toArray();
    int top =
        IntStream.range(0, times.length)
            .reduce((a, b) -> Math.abs(values[b]) > Math.abs(values[a]) ? b : a)
            .orElseThrow();
    double peak = values[top];
    Arrays.setAll(values, k -> values[k] / peak);
    // A record that starts above zero jumps there, as steeply as its samples can tell.
    double steepest = Math.abs(values[0]) / (times[1] - times[0]);
    for (int k = 1; k < times.length; k++) {
      steepest =
          Math.max(steepest, Math.abs(values[k] - values[k - 1]) / (times[k] - times[k - 1]));
    }
    return new WaveFigures(
        peak,
        times[top],
        1.25 * (crossing(times, values, 0, 0.9) - crossing(times, values, 0, 0.1)),
        crossing(times, values, top, 0.5),
        1 / steepest);
  }

  private static double crossing(double[] times, double[] values, int from, double level) {
    if (from == 0 && level != 0.5 && values[0] >= level) {
      return times[0];
    }
    for (int k = from + 1; k < times.length; k++) {
      if (values[k] >= level != values[k - 1] >= level) {
        return times[k - 1]
            + (times[k] - times[k - 1]) * (level - values[k - 1]) / (values[k] - values[k - 1]);
      }
    }
    return Double.NaN;
  }
}
