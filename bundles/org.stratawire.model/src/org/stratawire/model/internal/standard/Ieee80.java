package org.stratawire.model.internal.standard;

import java.util.Optional;
import org.stratawire.model.BodyWeight;
import org.stratawire.model.value.Literals;

/**
 * The limits of IEEE Std 80. The equation numbers are those of its edition of 2000, as open
 * programs that transcribe it give them. The standard assumes bare feet; we put any shoes in series
 * with them.
 */
public record Ieee80() implements SafetyCriterion {
  private static final double BODY_OHMS = 1000;
  private static final double LONGEST_FAULT = 3;

  /** Equations (32) and (33): the current passes the body, and both feet in parallel. */
  @Override
  public double touchLimit(Shock shock) {
    return (BODY_OHMS + shock.shoes() + 1.5 * shock.footResistivity()) * bodyCurrent(shock);
  }

  /** Equations (29) and (30): the current passes the body, and both feet in series. */
  @Override
  public double stepLimit(Shock shock) {
    return (BODY_OHMS + 4 * shock.shoes() + 6 * shock.footResistivity()) * bodyCurrent(shock);
  }

  @Override
  public String touchWorking(Shock shock) {
    return working(shock, shock.shoes(), "1.5");
  }

  @Override
  public String stepWorking(Shock shock) {
    return working(shock, 4 * shock.shoes(), "6");
  }

  @Override
  public String name() {
    return "IEEE Std 80";
  }

  @Override
  public double shortestFault() {
    return 0.03;
  }

  @Override
  public Optional<String> durationWarning(double duration) {
    return duration < shortestFault() || duration > LONGEST_FAULT
        ? Optional.of("the limits of IEEE Std 80 hold from 0.03 to 3 s, and are extrapolated here")
        : Optional.empty();
  }

  @Override
  public String explanation() {
    return "The limits are those of IEEE Std 80, in its editions of 2000 and 2013. A body of 1000 Ω bears the current k / √t for t seconds, where k is 0.116 for 50 kg and 0.157 for 70 kg."
        + " The ground under the feet adds 1.5 Cs ρs to a touch and 6 Cs ρs to a step. The standard assumes bare feet; any shoes add their resistance to a touch, and four times as much to a step.";
  }

  /** Dalziel's current, which 99.5 % of people survive. */
  private static double bodyCurrent(Shock shock) {
    return dalziel(shock) / Math.sqrt(shock.duration());
  }

  private static double dalziel(Shock shock) {
    return shock.body() == BodyWeight.KG70 ? 0.157 : 0.116;
  }

  private static String working(Shock shock, double shoes, String feet) {
    return "(1000 + %s%s × %s) Ω × %s / √%s A"
        .formatted(
            shoes > 0 ? Literals.format(shoes, 4) + " + " : "",
            feet,
            Literals.format(shock.footResistivity(), 4),
            Literals.format(dalziel(shock)),
            Literals.format(shock.duration()));
  }
}
