package org.stratawire.results.safety;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stratawire.model.CasePackage;
import org.stratawire.model.internal.standard.Decrement;
import org.stratawire.model.internal.standard.SizingRule;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.value.Attributes;
import org.stratawire.model.value.Literals;
import org.stratawire.results.ReportSection;
import org.stratawire.results.ReportSection.Block;
import org.stratawire.results.ReportSection.Illustration;
import org.stratawire.results.ReportSection.Listing;
import org.stratawire.results.ReportSection.Paragraph;
import org.stratawire.results.ReportSection.Topic;
import org.stratawire.results.table.Summary;
import org.stratawire.study.safety.Exposure;
import org.stratawire.study.safety.SafetyResult;
import org.stratawire.study.safety.internal.FaultData;
import org.stratawire.study.safety.internal.FaultFindings;
import org.stratawire.study.safety.internal.RequiredSection;

/** The sections of the report on the fault current, and on the conductors that must carry it. */
record FaultSections(SafetyResult result) {
  private static final int MOST_CONDUCTORS = 25;

  /** Returns how the fault current becomes the grid current. */
  ReportSection current() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Paragraph(
            "The grid current is what enters the soil through the main electrode. It is the fault current times the split factor and the decrement factor, and it scales every voltage."));
    blocks.add(new Listing("", factors()));
    if (!result.fault().lines().isEmpty()) {
      blocks.add(
          new Paragraph(
              "Each earth wire, neutral or sheath is solved as a ladder of spans and towers, with the voltage that its phase current induces. The ladders are joined to the main electrode with its computed impedance."
                  + " The currents add up as phasors, and those in the lines include the decrement factor. The fault is at the site; one on a tower nearby can give a larger grid current."));
      blocks.add(new Listing("The lines", lines()));
      blocks.add(
          new Illustration(
              "lines.png",
              "The current in each span, and the potential of each tower. The site is at the left, and each line ends at its remote station."));
    }
    return new ReportSection(Topic.FAULT, "Fault current", blocks);
  }

  /** Returns the section that each conductor needs. */
  ReportSection sizing() {
    SizingRule rule = exposure().criterion().sizing();
    List<RequiredSection> all = result.fault().sections();
    List<Block> blocks = new ArrayList<>();
    if (!all.isEmpty()) {
      blocks.add(
          new Paragraph(
              "Each conductor that is joined to a source must survive the whole fault current, with the decrement factor, for %s s. By %s it heats from %s °C to its highest temperature, and loses no heat meanwhile. Corrosion, mechanical strength and the heat that insulation bears may ask for more metal."
                  .formatted(
                      Literals.format(exposure().duration()),
                      rule.source(),
                      Literals.format(rule.ambient()))));
      List<List<String>> rows =
          alike(
              all.stream()
                  .sorted(Comparator.comparingDouble(each -> -each.share()))
                  .map(each -> row(each, rule))
                  .toList());
      blocks.add(
          new Listing(
              rows.size() > MOST_CONDUCTORS
                  ? "The "
                      + MOST_CONDUCTORS
                      + " of "
                      + rows.size()
                      + " kinds of conductor with the least to spare"
                  : "",
              new Summary.Table(
                  4,
                  List.of(
                      "conductor",
                      "metal",
                      "joints",
                      "finding",
                      "current",
                      "highest",
                      "needs",
                      "has"),
                  rows.stream().limit(MOST_CONDUCTORS).toList())));
    }
    return new ReportSection(Topic.CONDUCTOR_SIZE, "Conductor size", blocks);
  }

  /** Joins the rows that differ only in their names. */
  private static List<List<String>> alike(List<List<String>> rows) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> row.subList(1, row.size()), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            same ->
                Stream.concat(
                        Stream.of(
                            same.get(0).get(0)
                                + (same.size() > 1 ? " and " + (same.size() - 1) + " more" : "")),
                        same.get(0).stream().skip(1))
                    .toList())
        .toList();
  }

  private Summary.Table factors() {
    FaultFindings fault = result.fault();
    return new Summary.Table(
        2,
        List.of("quantity", "origin", "value"),
        List.of(
            List.of(
                "Fault current",
                "The sources of the main electrode",
                NumberText.quantity(fault.faultCurrent(), "A")),
            List.of("Duration", "Given", Literals.format(exposure().duration()) + " s"),
            List.of(
                "Split factor",
                fault.lines().isEmpty() ? "Given" : "Computed from the lines",
                Literals.format(fault.splitFactor(), 4)),
            List.of(
                "Decrement factor",
                originOfDecrement(),
                Literals.format(fault.decrementFactor(), 4)),
            List.of(
                "Grid current",
                "The current times both factors",
                NumberText.quantity(result.verdict().gridCurrent(), "A"))));
  }

  private String originOfDecrement() {
    Decrement decrement = result.verdict().decrement();
    if (decrement.isComputed()) {
      return "√(1 + (Ta/t) (1 − exp(−2t/Ta))), where X/R gives Ta = "
          + Literals.format(decrement.timeConstant(), 4)
          + " s";
    }
    return exposure().criterion().hasDecrement()
        ? "Given"
        : exposure().criterion().name() + " has none";
  }

  private Summary.Table lines() {
    return new Summary.Table(
        1,
        List.of(
            "line",
            "phase brings",
            "reduction factor",
            "first span carries",
            "first tower",
            "remote station"),
        result.fault().lines().stream()
            .map(
                line ->
                    List.of(
                        line.wire().name(),
                        NumberText.quantity(line.wire().current(), "A"),
                        Literals.format(line.wire().reductionFactor(), 3),
                        NumberText.quantity(line.currents().get(0).abs(), "A"),
                        line.wire().spans() > 1
                            ? NumberText.quantity(line.potentials().get(1).abs(), "V")
                            : "",
                        NumberText.quantity(line.potentials().get(line.wire().spans()).abs(), "V")))
            .toList());
  }

  private static List<String> row(RequiredSection section, SizingRule rule) {
    FaultData.Make make = section.make();
    return List.of(
        section.label(),
        Attributes.format(CasePackage.Literals.CONDUCTOR__SIZING_METAL, make.metal()),
        Attributes.format(CasePackage.Literals.CONDUCTOR__JOINT, make.joint()),
        section.isTooThin() ? "Too thin" : "Enough",
        NumberText.quantity(section.current(), "A"),
        Literals.format(rule.hottest(make.metal(), make.joint())) + " °C",
        NumberText.quantity(section.required(), "mm2"),
        NumberText.quantity(make.section(), "mm2"));
  }

  private Exposure exposure() {
    return result.computation().settings().exposure();
  }
}
