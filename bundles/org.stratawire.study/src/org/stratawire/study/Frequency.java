package org.stratawire.study;

import java.util.List;
import org.stratawire.model.value.Literals;

/** Writes frequencies for people. */
public final class Frequency {
  private static final List<String> UNITS = List.of("Hz", "kHz", "MHz", "GHz");

  private Frequency() {}

  /** Returns a frequency with four digits and a prefix, such as 7.5 MHz. */
  public static String format(double hertz) {
    double value = hertz;
    int unit = 0;
    for (; Math.abs(value) >= 999.95 && unit < UNITS.size() - 1; unit++) {
      value /= 1000;
    }
    return Literals.format(value, 4) + " " + UNITS.get(unit);
  }
}
