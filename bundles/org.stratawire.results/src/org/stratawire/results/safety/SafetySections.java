package org.stratawire.results.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.stratawire.model.value.Literals;
import org.stratawire.results.ReportSection;
import org.stratawire.results.ReportSection.Illustration;
import org.stratawire.results.ReportSection.Listing;
import org.stratawire.results.ReportSection.Paragraph;
import org.stratawire.results.ReportSection.Topic;
import org.stratawire.results.plot.PlaceMark;
import org.stratawire.study.safety.SafetyResult;

/** The sections that a safety study adds to the report. */
record SafetySections(SafetyResult result) {
  List<ReportSection> all() {
    List<ReportSection> all = new ArrayList<>();
    all.add(
        new ReportSection(
            Topic.SUMMARY,
            "Summary",
            new Paragraph(
                "The voltages are judged by "
                    + result.verdict().exposure().criterion().name()
                    + ", for a fault of "
                    + Literals.format(result.verdict().exposure().duration())
                    + " s."),
            new Illustration("touch-voltage.png", "The touch voltage against its limit.")));
    all.add(scope());
    all.add(new FaultSections(result).current());
    all.add(new FaultSections(result).sizing());
    all.add(rise());
    all.add(LimitsSection.of(result));
    all.add(voltages());
    all.add(failingPlaces());
    all.addAll(new SurroundingsOutputs(result).sections());
    all.add(method());
    return all;
  }

  private ReportSection scope() {
    return new ReportSection(
        Topic.SCOPE,
        "Scope",
        new Paragraph(
            "This study asks whether people at the site are safe during an earth fault. It computes the potential rise of the earthing system and the worst touch and step voltages, and compares those with the limits of "
                + result.verdict().exposure().criterion().name()
                + ". It holds for the soil, the fault and the layout that this report states. It is a calculation, and certifies nothing."));
  }

  private ReportSection rise() {
    return new ReportSection(
        Topic.RESULTS,
        "Impedance and potential rise",
        new Paragraph(
            "The potential rise is measured against remote earth. A result with no conductor's name belongs to the main electrode, which is the fed metal with the most bare wire in the soil."),
        rows(Set.of("ground_resistance", "ground_reactance", "potential_rise", "grid_current")),
        new Illustration(
            "leakage.png",
            "The current that passes between each metre of metal and the soil. A dot shows the mean along a rod or a post."));
  }

  private ReportSection voltages() {
    return new ReportSection(
        Topic.VOLTAGES,
        "Touch and step voltages",
        new Paragraph(
            "A touch voltage lies between a point of the surface and the nearest metal that can be touched. A step is 1 m long. The touch of every piece of metal counts in the verdict, also that of a fence or a pipe which is not bonded. The worst step belongs to the whole site."),
        rows(Set.of("worst_touch", "worst_step", "unbonded_touch")),
        new Illustration("touch-voltage.png", "The touch voltage, wherever metal is within reach."),
        new Illustration("step-voltage.png", "The step voltage."),
        new Illustration(
            "profile.png",
            "The voltages along a straight line across the site. The step is taken along that line."));
  }

  private ReportSection failingPlaces() {
    List<PlaceMark> places = PlaceMark.of(result.failingPlaces());
    return new ReportSection(
        Topic.VOLTAGES,
        "Failing places",
        places.isEmpty()
            ? List.of()
            : List.of(
                new Paragraph(
                    "Each row gives the worst point of a separate patch of ground. The maps mark it with the same number."),
                new Listing("", PlaceMark.table(places))));
  }

  private ReportSection method() {
    return new ReportSection(
        Topic.METHOD,
        "Method",
        new Paragraph(
            "The worst voltages are found by a search. The case's areas say where it looks for steps, and for touches of the main electrode."
                + " Where no area is drawn for them, it looks for touches within the electrode's outline and its margin, and for steps on all ground around the metal."
                + " If a voltage is nearer to its limit than its uncertainty, the design does not pass: it is too close to call, unless another voltage fails."
                + (result.formulas().isPresent()
                    ? " The column “By formula” gives the simplified formulas of IEEE Std 80."
                    : "")));
  }

  private Listing rows(Set<String> quantities) {
    return new Listing(
        "",
        SafetyPresentation.table(
            result,
            result.rows().stream()
                .filter(row -> quantities.contains(row.reading().quantity()))
                .toList()));
  }
}
