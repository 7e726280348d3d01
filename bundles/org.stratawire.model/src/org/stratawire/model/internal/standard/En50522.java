package org.stratawire.model.internal.standard;

import java.util.List;
import java.util.Optional;
import org.stratawire.model.value.Literals;

/**
 * The limits of EN 50522:2022, as open programs that transcribe it give them. The standard writes
 * the permissible touch voltage as U_Tp, and the body current as I_B.
 */
public record En50522() implements SafetyCriterion {
  private static final double[] SECONDS = {0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10};
  private static final double[] TOUCH_VOLTS = {725, 655, 525, 225, 115, 95, 85, 85};
  private static final double[] BODY_AMPERES = {0.9, 0.8, 0.6, 0.2, 0.08, 0.06, 0.051, 0.05};

  /** U_Tp for a fault that outlasts the table. */
  private static final double LASTING_VOLTS = 80;

  /** A current from foot to foot does as much harm to the heart as this share of it from a hand. */
  private static final double HEART_FACTOR = 0.04;

  private static final double STEP_BODY_OHMS = 775;

  /** Steps are checked only if the potential rise is over so many times U_Tp. */
  private static final int STEP_THRESHOLD = 20;

  /** Returns U_Tp, the voltage that a body may bear for some seconds. */
  public static double permissibleTouch(double duration) {
    return duration > SECONDS[SECONDS.length - 1] ? LASTING_VOLTS : tabled(TOUCH_VOLTS, duration);
  }

  /** Returns I_B, the current in amperes that a body may bear for some seconds. */
  public static double bodyCurrent(double duration) {
    return tabled(BODY_AMPERES, duration);
  }

  /** We compute the voltage of an open circuit, so its limit is the standard's U_vTp. */
  @Override
  public double touchLimit(Shock shock) {
    return permissibleTouch(shock.duration())
        + bodyCurrent(shock.duration()) * (shock.shoes() + 1.5 * shock.footResistivity());
  }

  @Override
  public double stepLimit(Shock shock) {
    return bodyCurrent(shock.duration()) / HEART_FACTOR * STEP_BODY_OHMS;
  }

  @Override
  public String touchWorking(Shock shock) {
    return "%s + %s A × (%s + 1.5 × %s) Ω"
        .formatted(
            volts(permissibleTouch(shock.duration())),
            Literals.format(bodyCurrent(shock.duration()), 4),
            Literals.format(shock.shoes(), 4),
            Literals.format(shock.footResistivity(), 4));
  }

  @Override
  public String stepWorking(Shock shock) {
    return Literals.format(bodyCurrent(shock.duration()), 4) + " A / 0.04 × 775 Ω";
  }

  @Override
  public String name() {
    return "EN 50522:2022";
  }

  @Override
  public double shortestFault() {
    return SECONDS[0];
  }

  @Override
  public Optional<String> durationWarning(double duration) {
    return duration < shortestFault()
        ? Optional.of("the table of EN 50522 starts at 0.05 s, so the limits for 0.05 s are used")
        : Optional.empty();
  }

  @Override
  public boolean hasDecrement() {
    return false;
  }

  @Override
  public boolean checksSteps(double duration, double rise) {
    return rise > STEP_THRESHOLD * permissibleTouch(duration);
  }

  @Override
  public List<String> remarks(double duration, double rise) {
    double touch = permissibleTouch(duration);
    String finding;
    if (rise <= 2 * touch) {
      finding =
          "at most 2 U_Tp = "
              + volts(2 * touch)
              + ", so EN 50522 asks for no touch calculation. The computed touch voltage decides all the same.";
    } else if (rise <= 4 * touch) {
      finding =
          "over 2 U_Tp and at most 4 U_Tp = "
              + volts(4 * touch)
              + ", so EN 50522 accepts the site with the measures of its Annex E. The computed touch voltage decides all the same.";
    } else {
      finding =
          "over 4 U_Tp = "
              + volts(4 * touch)
              + ", so EN 50522 asks for the touch voltage, which decides.";
    }
    String threshold = "20 U_Tp = " + volts(STEP_THRESHOLD * touch);
    return List.of(
        "The potential rise of " + volts(rise) + " is " + finding,
        checksSteps(duration, rise)
            ? "The step voltage counts, as the rise is over " + threshold + "."
            : "The step voltage does not count, as the rise is at most " + threshold + ".");
  }

  @Override
  public SizingRule sizing() {
    return SizingRule.EN50522;
  }

  @Override
  public String explanation() {
    return "The limits are those of EN 50522:2022. Its table gives the permissible touch voltage U_Tp and the body current I_B for the duration of the fault; between its rows they are interpolated on logarithmic scales."
        + " The computed touch voltage is that of an open circuit, so its limit is U_Tp + I_B (R + 1.5 Cs ρs), where R is the resistance of the shoes. The standard has no factor for a thin layer; Cs is that of IEEE Std 80, which is the safer reading."
        + " The step limit is I_B / 0.04 × 775 Ω, and counts only if the potential rise is over 20 U_Tp. The standard has no decrement factor.";
  }

  /** Interpolates on logarithmic scales, and holds the values at both ends. */
  private static double tabled(double[] values, double duration) {
    int row = 0;
    while (row + 1 < SECONDS.length && duration >= SECONDS[row + 1]) {
      row++;
    }
    if (row + 1 == SECONDS.length || duration <= SECONDS[row]) {
      return values[row];
    }
    double share = Math.log(duration / SECONDS[row]) / Math.log(SECONDS[row + 1] / SECONDS[row]);
    return values[row] * Math.pow(values[row + 1] / values[row], share);
  }

  private static String volts(double value) {
    return Literals.format(value, 4) + " V";
  }
}
