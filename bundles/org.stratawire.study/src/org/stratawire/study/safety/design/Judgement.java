package org.stratawire.study.safety.design;

import java.util.Locale;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.value.Literals;
import org.stratawire.study.safety.JudgedSpot;
import org.stratawire.study.safety.SafetyResult;

/**
 * The safety study of a layout, in the situation that is worst for it.
 *
 * @param situation the name of that study or scenario. It is empty if there is only one
 */
public record Judgement(SafetyResult result, String situation) {
  /** Returns the verdict as a sentence, with the situation. */
  public String summary() {
    String summary = result.verdict().summary();
    return situation.isEmpty() ? summary : summary + " The worst is " + situation + ".";
  }

  /** Returns the largest share of its limit that a voltage takes. */
  double share() {
    return result.verdict().utilisation();
  }

  /** Returns a failing place of the result in words. */
  String describe(JudgedSpot place) {
    return "the "
        + place.voltage().label().toLowerCase(Locale.ROOT)
        + (place.metal().isEmpty() ? "" : " of " + Literals.quote(place.metal()))
        + " at "
        + NumberText.place(place.spot().at())
        + " is about "
        + Literals.format(place.spot().volts(), 3)
        + " V"
        + (situation.isEmpty() ? "" : " in " + situation)
        + ", and its limit is "
        + Literals.format(place.limit(), 3)
        + " V";
  }
}
