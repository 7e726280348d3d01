package org.stratawire.model.internal.standard;

/**
 * Limits that the user types, for the study's own duration and ground.
 *
 * @param touch the tolerable touch voltage
 * @param step the tolerable step voltage
 */
public record CustomLimits(double touch, double step) implements SafetyCriterion {
  @Override
  public String name() {
    return "this study";
  }

  @Override
  public double touchLimit(Shock shock) {
    return touch;
  }

  @Override
  public double stepLimit(Shock shock) {
    return step;
  }

  @Override
  public String touchWorking(Shock shock) {
    return "Given in the study";
  }

  @Override
  public String stepWorking(Shock shock) {
    return touchWorking(shock);
  }

  @Override
  public String explanation() {
    return "The limits are given in the study. They are compared with the voltages of an open circuit, and do not change with the duration of the fault, the ground or the footwear.";
  }
}
