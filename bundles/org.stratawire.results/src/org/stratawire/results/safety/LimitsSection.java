package org.stratawire.results.safety;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stratawire.model.internal.standard.CustomLimits;
import org.stratawire.model.internal.standard.SafetyCriterion;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Literals;
import org.stratawire.results.ReportSection;
import org.stratawire.results.ReportSection.Block;
import org.stratawire.results.ReportSection.Listing;
import org.stratawire.results.ReportSection.Paragraph;
import org.stratawire.results.ReportSection.Topic;
import org.stratawire.results.table.Summary;
import org.stratawire.study.safety.Exposure;
import org.stratawire.study.safety.SafetyResult;
import org.stratawire.study.safety.SafetySettings;

/** The section of the report that shows how each limit arises. */
final class LimitsSection {
  private LimitsSection() {}

  static ReportSection of(SafetyResult result) {
    SafetySettings settings = result.computation().settings();
    SafetyCriterion criterion = settings.exposure().criterion();
    List<Block> blocks = new ArrayList<>(List.of(new Paragraph(criterion.explanation())));
    Map<Exposure, List<String>> grounds = new LinkedHashMap<>();
    boolean typed = criterion instanceof CustomLimits;
    if (!typed) {
      settings
          .zones()
          .forEach(
              zone ->
                  grounds
                      .computeIfAbsent(zone.exposure(), key -> new ArrayList<>())
                      .add(zone.name()));
    }
    String rest = grounds.isEmpty() ? "the whole site" : "the rest of the site";
    grounds.computeIfAbsent(settings.exposure(), key -> new ArrayList<>()).add(rest);
    if (!typed) {
      blocks.add(
          new Paragraph(
              "A person stands on ground of the resistivity ρs, which is that of the surface layer or else of the top layer of soil. The derating factor Cs allows for better conducting soil below it."
                  + (grounds.size() > 1
                      ? " Each place is judged by the limit of its own ground, and the worst place is the one that takes the largest share of its limit."
                      : "")));
      blocks.add(new Listing("What a person stands on", footings(grounds)));
    }
    blocks.add(
        new Listing(
            "The limits for a fault of " + Literals.format(settings.exposure().duration()) + " s",
            limits(grounds)));
    result.verdict().remarks().forEach(remark -> blocks.add(new Paragraph(remark)));
    if (!typed) {
      blocks.add(
          new Paragraph(
              "The tables and formulas of the standard are second-hand: they come from open programs that transcribe it. Check them against your own copy. Neither the program nor this report is certified."));
    }
    return new ReportSection(Topic.LIMITS, "Limits", blocks);
  }

  private static Summary.Table footings(Map<Exposure, List<String>> grounds) {
    List<List<String>> rows = new ArrayList<>();
    grounds.forEach(
        (exposure, names) ->
            rows.add(
                List.of(
                    place(names),
                    exposure.thickness() > 0
                        ? Literals.format(exposure.thickness()) + " m"
                        : "none",
                    Literals.format(exposure.surface(), 4) + " Ω·m",
                    Literals.format(exposure.derating(), 4),
                    Literals.format(exposure.shock().footResistivity(), 4) + " Ω·m",
                    exposure.shoes() > 0 ? NumberText.quantity(exposure.shoes(), "ohm") : "none")));
    return new Summary.Table(
        1, List.of("ground", "surface layer", "ρs", "Cs", "Cs ρs", "shoes"), rows);
  }

  private static Summary.Table limits(Map<Exposure, List<String>> grounds) {
    List<List<String>> rows = new ArrayList<>();
    grounds.forEach(
        (exposure, names) -> {
          SafetyCriterion criterion = exposure.criterion();
          rows.add(
              List.of(
                  place(names),
                  "Touch",
                  criterion.touchWorking(exposure.shock()),
                  NumberText.quantity(exposure.touchLimit(), "V")));
          rows.add(
              List.of(
                  place(names),
                  "Step",
                  criterion.stepWorking(exposure.shock()),
                  NumberText.quantity(exposure.stepLimit(), "V")));
        });
    return new Summary.Table(3, List.of("ground", "voltage", "how it arises", "limit"), rows);
  }

  private static String place(List<String> names) {
    return Labels.capitalised(String.join(", ", names));
  }
}
