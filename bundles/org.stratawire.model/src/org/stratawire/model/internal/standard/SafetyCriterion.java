package org.stratawire.model.internal.standard;

import java.util.List;
import java.util.Optional;
import org.stratawire.model.BodyWeight;
import org.stratawire.model.SafetyStudy;

/**
 * A standard's limits for touch and step voltages. No limit may rise with the duration of the
 * fault, or fall with the resistivity under the feet, since remedies are found by bisection.
 */
public interface SafetyCriterion {
  /**
   * What the limits depend on.
   *
   * @param duration that of the fault, in seconds
   * @param body the person's weight
   * @param footResistivity the resistivity of uniform ground that would give a foot the same
   *     resistance, in Ω·m. IEEE Std 80 writes it as Cs ρs
   * @param shoes the resistance of both shoes in parallel, in ohms
   */
  record Shock(double duration, BodyWeight body, double footResistivity, double shoes) {}

  /** Returns the criterion that a study asks for. */
  static SafetyCriterion of(SafetyStudy study) {
    return switch (study.getStandard()) {
      case IEEE80 -> new Ieee80();
      case EN50522 -> new En50522();
      case CUSTOM -> new CustomLimits(study.getTouchLimit(), study.getStepLimit());
    };
  }

  /** Returns the name of the standard, as it stands in a sentence. */
  String name();

  /** Returns the tolerable touch voltage. */
  double touchLimit(Shock shock);

  /** Returns the tolerable step voltage. */
  double stepLimit(Shock shock);

  /** Returns the arithmetic that gives the touch limit, with its numbers put in. */
  String touchWorking(Shock shock);

  /** Returns the arithmetic that gives the step limit, with its numbers put in. */
  String stepWorking(Shock shock);

  /** Returns the sentences of a report that say where the limits come from. */
  String explanation();

  /** Returns the shortest fault that the limits hold for, in seconds. */
  default double shortestFault() {
    return 0;
  }

  /** Returns a warning if the limits were not made for a fault of some seconds. */
  default Optional<String> durationWarning(double duration) {
    return Optional.empty();
  }

  /** Returns whether the fault current is raised for its direct-current offset. */
  default boolean hasDecrement() {
    return true;
  }

  /**
   * Returns whether steps are judged in a fault of some seconds, with a potential rise in volts.
   */
  default boolean checksSteps(double duration, double rise) {
    return true;
  }

  /** Returns whole sentences on what the standard concludes from the potential rise alone. */
  default List<String> remarks(double duration, double rise) {
    return List.of();
  }

  /** Returns the rule for the section of conductors. */
  default SizingRule sizing() {
    return SizingRule.IEEE80;
  }
}
