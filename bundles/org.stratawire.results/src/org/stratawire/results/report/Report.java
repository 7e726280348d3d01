package org.stratawire.results.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawire.model.Area;
import org.stratawire.model.Case;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Labels;
import org.stratawire.results.ComparisonPresentation;
import org.stratawire.results.FileContent;
import org.stratawire.results.Headline;
import org.stratawire.results.OutputFiles;
import org.stratawire.results.Presentation;
import org.stratawire.results.ReportSection;
import org.stratawire.results.ReportSection.Block;
import org.stratawire.results.ReportSection.Illustration;
import org.stratawire.results.ReportSection.Listing;
import org.stratawire.results.ReportSection.Paragraph;
import org.stratawire.results.ReportSection.Topic;
import org.stratawire.results.ResultPresenters;
import org.stratawire.results.Scoreboard;
import org.stratawire.results.table.Summary;
import org.stratawire.solver.Problem;
import org.stratawire.study.Product;
import org.stratawire.study.StudyComparison;
import org.stratawire.study.StudyResult;

/**
 * What the report of one result says: the sections of its kind of study, and those that all kinds
 * have.
 */
public final class Report {
  private static final int MOST_SUMMARY_ROWS = 12;
  private static final int MOST_RESULT_ROWS = 60;
  private static final int MOST_WARNINGS = 100;

  private final String caseName;
  private final Case model;
  private final Presentation presentation;
  private final OutputFiles files;
  private final List<ReportSection> sections = new ArrayList<>();

  /**
   * Gathers the content.
   *
   * @param facts how it was computed
   */
  public Report(
      String caseName,
      Case model,
      StudyResult result,
      Map<String, String> facts,
      List<String> warnings) {
    this.caseName = caseName;
    this.model = model;
    presentation = ResultPresenters.present(result);
    files = presentation.files(caseName);
    List<ReportSection> own = new ArrayList<>(presentation.sections());
    boolean givesRows = own.stream().anyMatch(each -> each.topic() == Topic.RESULTS);
    List<String> warned = new ArrayList<>(warnings);
    presentation
        .solveGoverning(warned::add)
        .ifPresent(
            run -> {
              own.addAll(run.sections());
              run.presentation()
                  .files(caseName + ", " + run.label())
                  .pictures()
                  .forEach(files.pictures()::putIfAbsent);
            });
    addResults(own, givesRows, warned);
    String description = Objects.requireNonNullElse(model.getDescription(), "");
    sections.add(
        new ReportSection(
            Topic.SCOPE,
            "Scope",
            description
                .lines()
                .filter(line -> !line.isBlank())
                .<Block>map(Paragraph::new)
                .toList()));
    sections.add(new SoilSection(model).section(caseName, files));
    sections.add(layout(result.computation().problem()));
    sections.add(new BillOfMaterials(model).section());
    sections.add(method());
    own.stream().filter(each -> each.topic() != Topic.SUMMARY).forEach(sections::add);
    sections.add(
        new ReportSection(
            Topic.METHOD,
            "Method",
            new Listing(
                "Record of the run",
                new Summary.Table(
                    2,
                    List.of("", ""),
                    Stream.concat(
                            facts.entrySet().stream()
                                .map(
                                    each ->
                                        List.of(
                                            Labels.capitalised(each.getKey()), each.getValue())),
                            Stream.of(
                                List.of("Field in the earth", result.strategy().description())))
                        .toList()))));
    sections.add(
        new ReportSection(
            Topic.INPUTS,
            "Inputs",
            new InputTables(presentation)
                .of(model).entrySet().stream()
                    .<Block>map(each -> new Listing(each.getKey(), each.getValue()))
                    .toList()));
    addPlots();
  }

  /**
   * Adds how far other strategies are from this report's result, if there are any, and returns
   * this.
   */
  public Report withErrors(StudyComparison comparison) {
    if (!comparison.others().isEmpty()) {
      ComparisonPresentation compared = ResultPresenters.compare(comparison.results());
      Summary scores = Scoreboard.of(comparison, List.of());
      List<Block> blocks = new ArrayList<>();
      scores.tables().forEach(table -> blocks.add(new Listing("", table)));
      scores.remarks().forEach(remark -> blocks.add(new Paragraph(remark)));
      compared
          .files(caseName)
          .pictures()
          .forEach(
              (name, picture) -> {
                files.pictures().put(name, picture);
                blocks.add(illustration(name));
              });
      sections.add(new ReportSection(Topic.PLOTS, "Other strategies", blocks));
    }
    return this;
  }

  /**
   * Returns the pictures that it shows, by their names. They include those of the result's files.
   */
  public Map<String, FileContent> pictures() {
    return files.pictures();
  }

  /**
   * Returns one HTML page that needs no other file. It shows those of its pictures that it is given
   * as PNG images.
   */
  public byte[] html(Map<String, byte[]> pictures) {
    return new ReportTemplate(this, pictures, false).fill().getBytes(StandardCharsets.UTF_8);
  }

  /**
   * Returns the same as a PDF file.
   *
   * @param warn is told of characters that do not print
   */
  public byte[] pdf(Map<String, byte[]> pictures, Consumer<String> warn) throws IOException {
    return PdfPrinter.print(new ReportTemplate(this, pictures, true).fill(), warn);
  }

  /**
   * Returns whether a file is a PDF report as this product wrote it. One that a user printed or
   * signed is not.
   */
  public static boolean isOwnPdf(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      return false;
    }
    String bytes = new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1);
    // A signature or a comment is appended to a PDF file, with an end mark of its own.
    return bytes.contains("/Producer (" + Product.NAME + " ")
        && bytes.indexOf("%%EOF") == bytes.lastIndexOf("%%EOF");
  }

  String caseName() {
    return caseName;
  }

  Case model() {
    return model;
  }

  Presentation presentation() {
    return presentation;
  }

  /** Returns the sections in their order, with those of one title joined. */
  List<ReportSection> sections() {
    Map<List<Object>, ReportSection> joined = new LinkedHashMap<>();
    sections.stream()
        .sorted(Comparator.comparing(ReportSection::topic))
        .forEach(
            each ->
                joined.merge(
                    List.of(each.topic(), each.title()),
                    each,
                    (first, next) ->
                        new ReportSection(
                            first.topic(),
                            first.title(),
                            Stream.concat(first.blocks().stream(), next.blocks().stream())
                                .toList())));
    return List.copyOf(joined.values());
  }

  private void addResults(List<ReportSection> own, boolean givesRows, List<String> warnings) {
    Summary brief = brief();
    Summary whole = summary(MOST_RESULT_ROWS);
    var summary =
        new SummarySection(
            brief,
            warnings,
            own.stream()
                .filter(each -> each.topic() == Topic.SUMMARY)
                .flatMap(each -> each.blocks().stream())
                .toList());
    sections.add(summary.section());
    if (givesRows) {
      // Such a kind gives all its rows in sections of its own.
      sections.add(
          new ReportSection(
              Topic.RESULTS,
              "Further remarks",
              whole.remarks().stream()
                  .<Block>map(Paragraph::new)
                  .filter(each -> !summary.section().blocks().contains(each))
                  .toList()));
    } else if (!(summary.isComplete() && brief.equals(whole))) {
      sections.add(
          new ReportSection(
              Topic.RESULTS,
              "All results",
              Stream.<Block>concat(
                      whole.tables().stream().map(table -> new Listing("", table)),
                      whole.remarks().stream().map(Paragraph::new))
                  .toList()));
    }
    if (!summary.holdsWarnings()) {
      Stream<String> more =
          Stream.of("The file run.txt lists " + (warnings.size() - MOST_WARNINGS) + " more.")
              .filter(any -> warnings.size() > MOST_WARNINGS);
      sections.add(
          new ReportSection(
              Topic.WARNINGS,
              "Warnings",
              Stream.concat(warnings.stream().limit(MOST_WARNINGS).map(Labels::sentence), more)
                  .<Block>map(Paragraph::new)
                  .toList()));
    }
  }

  /** A table that is thinned keeps its worst row, and one that is cut may lose it. */
  private Summary brief() {
    return IntStream.iterate(MOST_SUMMARY_ROWS, rows -> rows > 1, rows -> rows / 2)
        .mapToObj(this::summary)
        .filter(each -> !new SummarySection(each, List.of(), List.of()).cutsTable())
        .findFirst()
        .orElseGet(() -> summary(MOST_SUMMARY_ROWS));
  }

  /** The verdict stands at the top, so it is not repeated among the remarks. */
  private Summary summary(int mostRows) {
    Summary summary = presentation.summary(mostRows);
    String headline = presentation.headline().map(Headline::text).orElse("");
    return new Summary(
        summary.tables(),
        summary.remarks().stream().filter(remark -> !remark.equals(headline)).toList());
  }

  private ReportSection layout(Problem problem) {
    List<Area> areas =
        model.getAreas().stream()
            .filter(
                each ->
                    each.getPoints() != null
                        && !each.getPoints().points().isEmpty()
                        && CaseValidator.hasValidValues(each))
            .toList();
    files.addPicture("plan.png", () -> new LayoutPlan(caseName, problem, areas));
    files.addPicture("side-view.png", () -> new SideView(caseName, problem));
    return new ReportSection(
        Topic.LAYOUT,
        "Layout",
        new Illustration(
            "plan.png", "The conductors from above. The section “Inputs” gives their dimensions."),
        new Illustration(
            "side-view.png", "The conductors from the side. Heights have a scale of their own."));
  }

  private static ReportSection method() {
    return new ReportSection(
        Topic.METHOD,
        "Method",
        new Paragraph(
            "The currents come from a Galerkin moment method for thin wires in horizontal layers. The soil is linear: ionisation is not modelled."),
        new Paragraph(
            "The mesh is refined where its estimated error is largest. The uncertainty says how far a value may lie from that of an endlessly fine mesh and search. It says nothing of the soil data."));
  }

  private void addPlots() {
    Set<String> left = new LinkedHashSet<>(pictures().keySet());
    for (ReportSection section : sections) {
      for (Block block : section.blocks()) {
        if (block instanceof Illustration placed) {
          left.remove(placed.file());
        }
      }
    }
    sections.add(
        new ReportSection(Topic.PLOTS, "Plots", left.stream().map(Report::illustration).toList()));
  }

  private static Block illustration(String name) {
    return new Illustration(name, Labels.sentence(name.replace(".png", "").replace('-', ' ')));
  }
}
