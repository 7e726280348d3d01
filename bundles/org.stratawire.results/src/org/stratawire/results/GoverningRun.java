package org.stratawire.results;

import java.util.List;

/**
 * The whole result of the case that a study of many cases has singled out.
 *
 * @param label names that case in headings, as in "variant 3"
 * @param presentation its result
 */
public record GoverningRun(String label, Presentation presentation) {
  /** Returns its sections of a report. Each that states a result names the case in its heading. */
  public List<ReportSection> sections() {
    return presentation.sections().stream().map(this::labelled).toList();
  }

  private ReportSection labelled(ReportSection section) {
    return switch (section.topic()) {
      // The pictures have the label in their titles, and the words may hold for this case alone.
      case SUMMARY ->
          new ReportSection(
              section.topic(),
              section.title(),
              section.blocks().stream()
                  .filter(ReportSection.Illustration.class::isInstance)
                  .toList());
      case SCOPE, METHOD -> section;
      default ->
          new ReportSection(
              section.topic(), section.title() + " (" + label + ")", section.blocks());
    };
  }
}
