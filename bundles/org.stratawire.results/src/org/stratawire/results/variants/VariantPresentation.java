package org.stratawire.results.variants;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.stratawire.green.registry.StrategyException;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.ParameterStudy;
import org.stratawire.model.Study;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.validation.Labels;
import org.stratawire.results.CurrentSnapshot;
import org.stratawire.results.GoverningRun;
import org.stratawire.results.Headline;
import org.stratawire.results.OutputFiles;
import org.stratawire.results.Presentation;
import org.stratawire.results.ReportSection;
import org.stratawire.results.ReportSection.Illustration;
import org.stratawire.results.ReportSection.Listing;
import org.stratawire.results.ReportSection.Paragraph;
import org.stratawire.results.ReportSection.Topic;
import org.stratawire.results.ResultPresenters;
import org.stratawire.results.plot.HeatMapFigure;
import org.stratawire.results.table.Summary;
import org.stratawire.solver.InputException;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.SolveException;
import org.stratawire.study.variants.DrawStatistics;
import org.stratawire.study.variants.VariantResults;
import org.stratawire.study.variants.Variants;

/** The results of a parameter study as people see them. */
record VariantPresentation(VariantResults result) implements Presentation {
  private static final int MOST_RANGES = 40;

  @Override
  public Summary summary(int mostRows) {
    return new VariantSummary(result).summary(mostRows);
  }

  @Override
  public Optional<Headline> headline() {
    return new VariantSummary(result).headline();
  }

  @Override
  public Optional<Case> governingCase() {
    return result.governingCase();
  }

  /** A verdict needs the limits and the maps that it rests on. */
  @Override
  public Optional<GoverningRun> solveGoverning(Consumer<String> warn) {
    try {
      return result
          .tally()
          .governing()
          .filter(any -> result.tally().isJudged())
          .map(
              row ->
                  new GoverningRun(
                      "variant " + (row.index() + 1),
                      ResultPresenters.present(result.solveAlone(row, RunMonitor.NONE))));
    } catch (InputException | SolveException | StrategyException failure) {
      warn.accept(
          "the limits and maps of the governing variant are left out: " + failure.getMessage());
      return Optional.empty();
    }
  }

  @Override
  public OutputFiles files(String caseName) {
    var files = new OutputFiles();
    var tables = new VariantTables(result);
    files.addTable("variants.csv", tables::variants);
    files.addTable("summary.csv", tables::summary);
    if (result.tally().isSwept()) {
      files.addTable("sweeps.csv", tables::sweeps);
    }
    if (result.tally().governing().isPresent()) {
      files.addTable("governing.swcase", this::writeGoverning);
      result.statistics().ifPresent(any -> files.addTable("influence.csv", tables::influence));
      addPictures(files, caseName);
    }
    return files;
  }

  @Override
  public List<Double> positions() {
    return List.of();
  }

  @Override
  public Optional<CurrentSnapshot> currentsAt(double position) {
    return Optional.empty();
  }

  @Override
  public List<ReportSection> sections() {
    List<ReportSection> sections = new ArrayList<>();
    result
        .tally()
        .governing()
        .ifPresent(
            row -> {
              List<Variants.Input> inputs = result.variants().inputs();
              sections.add(
                  new ReportSection(
                      Topic.SCOPE,
                      "The governing variant",
                      new Paragraph(
                          "Variant "
                              + (row.index() + 1)
                              + " governs, and the file governing.swcase holds it as an ordinary case. "
                              + (result.tally().isJudged()
                                  ? "The sections and maps that name this variant come from a run of that case alone, which agrees with its row within the uncertainty."
                                  : "Solve that for its own plots and report.")
                              + " The soil, the layout and the inputs in this report are those of the case with nothing varied."),
                      new Listing(
                          "Its values",
                          new Summary.Table(
                              2,
                              List.of("input", "value", "unit"),
                              IntStream.range(0, inputs.size())
                                  .mapToObj(
                                      k ->
                                          List.of(
                                              inputs.get(k).heading(),
                                              row.inputs().get(k),
                                              inputs.get(k).unit()))
                                  .toList())),
                      new Listing(
                          "Its results, and their range over all variants",
                          new VariantSummary(result).ranges(MOST_RANGES))));
            });
    Stream.concat(result.refusals().stream(), result.failures().stream())
        .forEach(
            reason ->
                sections.add(
                    new ReportSection(
                        Topic.SCOPE,
                        "Variants with no result",
                        new Paragraph(Labels.sentence(reason)))));
    sections.add(
        new ReportSection(
            Topic.PLOTS,
            "Plots",
            new Illustration(
                "distribution.png",
                "The share of the random draws whose main result is below each value."),
            new Illustration("curve.png", "The main results of the variants."),
            new Illustration(
                "heat-map.png",
                "The main result over two directions. A grey cell has no result.")));
    sections.add(new ReportSection(Topic.METHOD, "Method", new Paragraph(method())));
    return sections;
  }

  /** Unless the study gives a strategy, that of the study which it runs holds. */
  @Override
  public boolean ignores(Study study, EAttribute attribute) {
    boolean ofDraws =
        attribute == CasePackage.Literals.PARAMETER_STUDY__SAMPLES
            || attribute == CasePackage.Literals.PARAMETER_STUDY__SEED;
    return study instanceof ParameterStudy
        && (ofDraws ? !result.variants().isRandom() : !study.eIsSet(attribute));
  }

  private String method() {
    return "The study is run for every combination of the scenarios and the values of the parameters."
        + (result.tally().isJudged()
            ? " The verdict is that of the worst variant, and each variant has limits of its own. The design is not shown to be safe if any variant has no result."
            : "")
        + (result.variants().isRandom()
            ? " Random values are drawn by Latin hypercube. Each draw counts once, with the worst of its combinations. The influence of an input is Spearman's rank correlation."
            : "")
        + (result.statistics().flatMap(DrawStatistics::chance).isPresent()
            ? " The confidence interval is the binomial one of Clopper and Pearson."
            : "");
  }

  /** The file lies in another folder than its case, so the path of a background would not hold. */
  private void writeGoverning(OutputStream out) throws IOException {
    Case model = result.governingCase().orElseThrow();
    model.setBackground(null);
    out.write(CaseFiles.toText(model).getBytes(StandardCharsets.UTF_8));
  }

  private void addPictures(OutputFiles files, String caseName) {
    var plots = new VariantPlots(result);
    List<String> columns = result.tally().plotted();
    String main = caseName + ": " + plots.label(columns.get(0));
    if (result.statistics().isPresent()) {
      files.addFigure(
          "distribution.png",
          main + " over the draws",
          () -> List.of(plots.distribution(result.strategy().id())));
    }
    if (!plots.directions().isEmpty()) {
      files.addFigure(
          "curve.png",
          caseName + ": each result" + plots.remark(plots.isSecondShown() ? 2 : 1),
          () -> columns.stream().map(plots::curves).toList());
    }
    if (plots.directions().size() > 1) {
      files.addPicture(
          "heat-map.png",
          () -> new HeatMapFigure(main + plots.remark(2), plots.heatMap(columns.get(0))));
    }
  }
}
