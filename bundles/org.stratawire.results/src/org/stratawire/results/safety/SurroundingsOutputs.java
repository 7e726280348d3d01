package org.stratawire.results.safety;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.stratawire.geometry.Point;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.text.UserText;
import org.stratawire.model.value.Literals;
import org.stratawire.results.OutputFiles;
import org.stratawire.results.ReportSection;
import org.stratawire.results.ReportSection.Block;
import org.stratawire.results.ReportSection.Illustration;
import org.stratawire.results.ReportSection.Listing;
import org.stratawire.results.ReportSection.Paragraph;
import org.stratawire.results.ReportSection.Topic;
import org.stratawire.results.table.Csv;
import org.stratawire.results.table.Summary;
import org.stratawire.study.contour.Contour;
import org.stratawire.study.safety.SafetyResult;
import org.stratawire.study.safety.Spot;
import org.stratawire.study.safety.internal.TransferredPotential;

/** The contours and the transferred potentials of a safety study, as files and in the report. */
record SurroundingsOutputs(SafetyResult result) {
  static final String CONTOURS = "contours.csv";
  static final String PICTURE = "contours.png";
  static final String TRANSFERRED = "transferred.csv";

  void addFiles(String caseName, OutputFiles files) {
    if (!contours().isEmpty()) {
      files.addTable(CONTOURS, this::writeContours);
    }
    if (contours().stream().anyMatch(each -> each.furthest().isPresent())) {
      files.addPicture(
          PICTURE, () -> new ContourFigure(caseName, result.computation().problem(), contours()));
    }
    if (!transferred().isEmpty()) {
      files.addTable(TRANSFERRED, this::writeTransferred);
    }
  }

  /** Returns the reach of each contour, at its furthest point. */
  List<SafetyResult.Row> rows() {
    return contours().stream()
        .map(
            each ->
                new SafetyResult.Row(
                    result.surroundings().reach(each),
                    Double.NaN,
                    each.furthest().map(at -> new Spot(each.volts(), at, at))))
        .toList();
  }

  /**
   * Returns a sentence on the worst voltage that metal carries away, if that is over the touch
   * limit.
   */
  Optional<String> remark() {
    // The surface layer of an area does not reach to the far end.
    double limit =
        Math.min(
            result.verdict().exposure().touchLimit(),
            result.computation().settings().exposure().touchLimit());
    return transferred().stream()
        .filter(
            each ->
                each.bonded()
                    && each.difference() > limit
                    && !result.computation().touchArea().contains(each.end()))
        .findFirst()
        .map(
            each ->
                "At its far end, "
                    + Literals.quote(each.conductor())
                    + " stands "
                    + NumberText.quantity(each.difference(), "V")
                    + " above the ground. The verdict does not count that, so keep people from its metal there.");
  }

  List<ReportSection> sections() {
    List<Block> potential =
        new ArrayList<>(
            List.of(
                new Illustration(
                    "surface-potential.png",
                    "The potential of the surface against remote earth.")));
    if (!contours().isEmpty()) {
      potential.add(
          new Paragraph(
              "Within a contour, the surface rises above its level. Its reach is its greatest distance from the outline of the main electrode."
                  + " A contour holds for even layers with no metal but that of the case. Other pipes, rails and cables in the ground move it."
                  + (contours().stream().anyMatch(Contour::simplified)
                      ? " Among the conductors the lines are simplified, and small rings may be missing."
                      : "")));
      potential.add(
          new Listing(
              "Contours",
              new Summary.Table(
                  1,
                  List.of(
                      "level",
                      "reach",
                      "furthest at x, y (m)",
                      "closed lines",
                      Summary.UNCERTAINTY),
                  contours().stream()
                      .map(
                          each ->
                              List.of(
                                  each.label(),
                                  each.furthest().isPresent()
                                      ? NumberText.quantity(each.reach(), "m")
                                      : each.reach() == 0 ? "not reached" : "too far to trace",
                                  each.furthest().map(NumberText::place).orElse(""),
                                  "" + each.rings().size(),
                                  each.furthest()
                                      .map(
                                          any ->
                                              Summary.uncertainty(
                                                  result.surroundings().reach(each).uncertainty()))
                                      .orElse("")))
                      .toList())));
      potential.add(
          new Illustration(
              PICTURE,
              "The contours of the surface potential. A dot marks the furthest point of each."));
    }
    return List.of(
        new ReportSection(
            Topic.SURROUNDINGS,
            contours().isEmpty() ? "Surface potential" : "Surface potential and contours",
            potential),
        new ReportSection(Topic.SURROUNDINGS, "Fences and transferred potentials", carriers()));
  }

  private List<Block> carriers() {
    if (transferred().isEmpty()) {
      return List.of(
          new Paragraph(
              "The case holds no fence, pipe or cable that carries a potential away. Any such metal on the real site needs a check of its own."));
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Paragraph(
            "Metal carries its potential to places where the ground has another. The table gives the point of each fence, pipe or cable that is furthest from the site, and the voltage between the metal and the surface there."));
    blocks.add(
        new Listing(
            "",
            new Summary.Table(
                2,
                List.of(
                    "metal",
                    "bonded",
                    "highest potential",
                    "far end at x, y (m)",
                    "from the site",
                    "metal there",
                    "ground there",
                    "between them"),
                transferred().stream().map(SurroundingsOutputs::row).toList())));
    blocks.add(
        new Paragraph(
            "A person who stands beside the metal may feel more than that. The section “Touch and step voltages” gives the worst touch of each piece, and the verdict counts it. A bonded fence belongs to the piece that it is bonded to."));
    remark().map(Paragraph::new).ifPresent(blocks::add);
    return blocks;
  }

  /** Bonded metal that stays within the site has no far end to speak of. */
  private static List<String> row(TransferredPotential each) {
    Stream<String> end =
        each.bonded() && each.distance() == 0
            ? Stream.of("within the site", "", "", "", "")
            : Stream.of(
                NumberText.place(each.end()),
                NumberText.fixed(each.distance(), 1) + " m",
                volts(each.metal()),
                volts(each.ground()),
                volts(each.difference()));
    return Stream.concat(
            Stream.of(each.conductor(), each.bonded() ? "yes" : "no", volts(each.highest())), end)
        .toList();
  }

  private static String volts(double value) {
    return NumberText.quantity(value, "V");
  }

  private void writeContours(OutputStream out) throws IOException {
    try (CSVPrinter table = Csv.open(out, "level_v", "ring", "x_m", "y_m")) {
      for (Contour contour : contours()) {
        for (int ring = 0; ring < contour.rings().size(); ring++) {
          for (Point at : contour.rings().get(ring)) {
            table.printRecord(
                Csv.number(contour.volts()),
                ring + 1,
                NumberText.fixed(at.x(), 3),
                NumberText.fixed(at.y(), 3));
          }
        }
      }
    }
  }

  private void writeTransferred(OutputStream out) throws IOException {
    try (CSVPrinter table =
        Csv.open(
            out,
            "conductor",
            "bonded",
            "highest_potential_v",
            "x_m",
            "y_m",
            "distance_m",
            "potential_v",
            "ground_potential_v",
            "difference_v")) {
      for (TransferredPotential each : transferred()) {
        table.printRecord(
            UserText.cell(each.conductor()),
            Csv.flag(each.bonded()),
            Csv.number(each.highest(), 6),
            Csv.length(each.end().x()),
            Csv.length(each.end().y()),
            Csv.number(each.distance(), 6),
            Csv.number(each.metal(), 6),
            Csv.number(each.ground(), 6),
            Csv.number(each.difference(), 6));
      }
    }
  }

  private List<Contour> contours() {
    return result.surroundings().contours();
  }

  private List<TransferredPotential> transferred() {
    return result.surroundings().transferred();
  }
}
