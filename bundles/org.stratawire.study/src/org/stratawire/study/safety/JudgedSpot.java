package org.stratawire.study.safety;

/**
 * A touch or step voltage at one place, with its limit.
 *
 * @param voltage whether it is a touch or a step
 * @param metal the name of the piece that is touched. It is empty for the main electrode and for a
 *     step
 * @param leftOut why it does not enter the verdict, such as "outside the areas"; empty if it does
 * @param spot the voltage and its place
 * @param limit the most that is allowed, in volts
 * @param uncertainty that of the worst voltage of its kind, in volts
 */
public record JudgedSpot(
    Yard.Voltage voltage,
    String metal,
    String leftOut,
    Spot spot,
    double limit,
    double uncertainty) {
  /** Returns whether it enters the verdict. */
  public boolean counts() {
    return leftOut.isEmpty();
  }

  /** Returns the voltage divided by its limit. */
  public double share() {
    return spot.volts() / limit;
  }

  /** Returns whether the voltage is over its limit by more than its uncertainty. */
  public boolean surelyFails() {
    return spot.volts() - uncertainty > limit;
  }
}
