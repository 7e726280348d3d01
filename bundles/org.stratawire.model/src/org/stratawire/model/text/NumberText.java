package org.stratawire.model.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.stratawire.geometry.Point;
import org.stratawire.model.value.Literals;

/** Rounds numbers for people to read. */
public final class NumberText {
  private NumberText() {}

  /** Returns a place on the surface, to a centimetre. */
  public static String place(Point at) {
    return "(" + fixed(at.x(), 2) + ", " + fixed(at.y(), 2) + ")";
  }

  /** Returns a number with some decimals, or a dash if it is not defined. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : "-";
  }

  /** Returns a number with four digits and its unit. */
  public static String quantity(double value, String unit) {
    if (Double.isNaN(value)) {
      return "-";
    } else if (unit.equals("mm2")) {
      return Literals.format(value, 4) + " mm²";
    }
    return Math.abs(value) >= 9999.5 && !unit.isEmpty()
        ? quantity(value / 1e3, "") + " k" + unit.replace("ohm", "Ω")
        : (Literals.format(value, 4) + " " + unit.replace("ohm", "Ω")).strip();
  }

  /** Returns an impedance as R + jX, with its unit. */
  public static String impedance(double resistance, double reactance) {
    return Literals.format(resistance, 4)
        + (reactance < 0 ? " − j" : " + j")
        + Literals.format(Math.abs(reactance), 4)
        + " Ω";
  }
}
