package org.stratawire.study.safety.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.stratawire.model.value.Literals;
import org.stratawire.study.Reading;
import org.stratawire.study.lines.LineProfile;
import org.stratawire.study.safety.SafetyResult;

/**
 * Where the fault current goes, and whether the conductors survive it.
 *
 * @param faultCurrent that into the main electrode, before any factor, in amperes
 * @param splitFactor the share of it that enters the soil there
 * @param splitUncertainty how far that may be off, in percent
 * @param decrementFactor what the direct-current offset multiplies it by
 * @param lines the state of each line, with the decrement factor
 * @param sections one for each conductor that is joined to a source
 */
public record FaultFindings(
    double faultCurrent,
    double splitFactor,
    double splitUncertainty,
    double decrementFactor,
    List<LineProfile> lines,
    List<RequiredSection> sections) {
  /** Returns the split factor as a result. */
  public SafetyResult.Row splitRow() {
    return new SafetyResult.Row(
        new Reading("split_factor", "", "", splitFactor, splitUncertainty),
        Double.NaN,
        Optional.empty());
  }

  /** Returns the decrement factor as a result. */
  public SafetyResult.Row decrementRow() {
    return new SafetyResult.Row(
        new Reading("decrement_factor", "", "", decrementFactor, 0), Double.NaN, Optional.empty());
  }

  /**
   * Returns the section that a conductor needs as a result, with the one that it has as the limit.
   */
  public static SafetyResult.Row row(RequiredSection section) {
    return new SafetyResult.Row(
        new Reading("required_section", section.conductor(), "mm2", section.required(), 0),
        section.make().section(),
        Optional.empty());
  }

  /** Returns the conductor that needs the largest share of its section. */
  public Optional<RequiredSection> tightest() {
    return sections.stream().max(Comparator.comparingDouble(RequiredSection::share));
  }

  /** Returns a warning if any conductor is too thin. */
  public Optional<String> warning() {
    long others = sections.stream().filter(RequiredSection::isTooThin).count() - 1;
    return tightest()
        .filter(RequiredSection::isTooThin)
        .map(
            worst ->
                "conductor "
                    + Literals.quote(worst.label())
                    + " is too thin for the fault: it has a section of "
                    + Literals.format(worst.make().section(), 4)
                    + " mm² and needs "
                    + Literals.format(worst.required(), 4)
                    + " mm²."
                    + (others == 0
                        ? ""
                        : others == 1
                            ? " One more is too thin as well."
                            : " " + others + " more are too thin as well.")
                    + " The verdict leaves that out. Use a larger section, or clear the fault sooner");
  }
}
