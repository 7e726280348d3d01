package org.stratawire.results.files;

import java.awt.AWTError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stratawire.model.Case;
import org.stratawire.model.Study;
import org.stratawire.model.internal.NameList;
import org.stratawire.model.internal.SourceChoice;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.text.UserText;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.validation.internal.FindingGroup;
import org.stratawire.model.validation.internal.StudyScope;
import org.stratawire.results.ComparisonPresentation;
import org.stratawire.results.FileContent;
import org.stratawire.results.OutputFiles;
import org.stratawire.results.ResultPresenters;
import org.stratawire.results.report.Report;
import org.stratawire.study.Product;
import org.stratawire.study.StudyComparison;
import org.stratawire.study.StudyResult;

/** Writes the tables, plots, record and report of the runs of one case. */
public final class ResultFiles {
  private static final String REPORT = "report.html";

  private static final String RECORD = "run.txt";
  private static final String PDF = "report.pdf";

  private final String caseName;
  private final Case model;
  private final List<Finding> findings;
  private final Consumer<String> warn;
  private volatile boolean plots;
  private List<String> changes = List.of();
  private boolean pdf;

  /**
   * Prepares to write.
   *
   * @param caseName the title of plots
   * @param model the case as it was solved, which no other thread changes
   * @param plots whether to draw plots and write the report
   * @param warn is told if plots cannot be drawn on this machine, or if a PDF cannot print a
   *     character
   */
  public ResultFiles(String caseName, Case model, boolean plots, Consumer<String> warn) {
    this.caseName = UserText.line(caseName);
    this.model = model;
    this.plots = plots;
    this.warn = warn;
    findings = CaseValidator.validate(model);
  }

  /** Has {@link #write(StudyResult, Path)} write the report as PDF too, and returns this. */
  public ResultFiles withPdf() {
    pdf = true;
    return this;
  }

  /** Records in each run which values were set apart from the case's file, and returns this. */
  public ResultFiles withChanges(List<String> settings) {
    changes = List.copyOf(settings);
    return this;
  }

  /** Writes one result into a folder. */
  public void write(StudyResult result, Path folder) throws IOException {
    Optional<Report> report = plots ? Optional.of(content(result)) : Optional.empty();
    try (var staging = new StagedFiles(folder)) {
      Map<String, byte[]> pictures = stage(result, report, "", staging);
      if (report.isPresent()) {
        staging.write(REPORT, out -> out.write(report.get().html(pictures)));
      }
      if (report.isPresent() && pdf) {
        staging.write(PDF, out -> out.write(print(report.get())));
      } else if (Report.isOwnPdf(folder.resolve(PDF))) {
        staging.remove(PDF);
      }
      staging.commit();
    }
  }

  /**
   * Returns the report of the reference alone, as HTML. If other strategies were compared with it,
   * it shows their errors.
   */
  public byte[] report(StudyComparison run) {
    Report report = content(run.reference()).withErrors(run);
    return report.html(draw(report.pictures()));
  }

  /** Returns the same as PDF. */
  public byte[] pdf(StudyComparison run) throws IOException {
    return print(content(run.reference()).withErrors(run));
  }

  /** Writes how far results are from the first into a folder, and each of them into a subfolder. */
  public void write(List<StudyResult> results, Path folder) throws IOException {
    ComparisonPresentation compared = ResultPresenters.compare(results);
    OutputFiles outputs = compared.files(caseName);
    try (var staging = new StagedFiles(folder)) {
      if (compared.replacesResult()) {
        removeResult("", staging);
        if (Report.isOwnPdf(folder.resolve(PDF))) {
          staging.remove(PDF);
        }
      }
      for (StudyResult result : results) {
        stage(result, Optional.empty(), result.strategy().id() + "/", staging);
      }
      stageTables(outputs, "", staging);
      staging.write("comparison.txt", record(results.get(0), "reference"));
      outputs.pictures().keySet().forEach(staging::remove);
      stagePictures(draw(outputs.pictures()), "", staging);
      staging.commit();
    }
  }

  /**
   * Writes files that belong to no study into a folder. Earlier ones with some names go, unless
   * they are written again.
   */
  public void write(OutputFiles outputs, List<String> outdated, Path folder) throws IOException {
    try (var staging = new StagedFiles(folder)) {
      outdated.forEach(staging::remove);
      stageTables(outputs, "", staging);
      stagePictures(draw(outputs.pictures()), "", staging);
      staging.commit();
    }
  }

  /** Returns whether plots are wanted, and could be drawn so far. */
  public boolean drawsPlots() {
    return plots;
  }

  /** Returns the pictures, with those that only a report shows. */
  private Map<String, byte[]> stage(
      StudyResult result, Optional<Report> report, String prefix, StagedFiles staging)
      throws IOException {
    OutputFiles outputs = ResultPresenters.present(result).files(caseName);
    CompletableFuture<Map<String, byte[]>> drawing =
        CompletableFuture.supplyAsync(
            () -> draw(report.map(Report::pictures).orElse(outputs.pictures())));
    removeResult(prefix, staging);
    stageTables(outputs, prefix, staging);
    staging.write(prefix + RECORD, record(result, "strategy"));
    Map<String, byte[]> own = new LinkedHashMap<>(drawing.join());
    own.keySet().retainAll(outputs.pictures().keySet());
    stagePictures(own, prefix, staging);
    return drawing.join();
  }

  /** What this run does not write is out of date, whichever kind of study wrote it. */
  private static void removeResult(String prefix, StagedFiles staging) {
    staging.remove(prefix + REPORT);
    staging.remove(prefix + RECORD);
    ResultPresenters.all()
        .forEach(kind -> kind.fileNames().forEach(name -> staging.remove(prefix + name)));
  }

  private static void stageTables(OutputFiles outputs, String prefix, StagedFiles staging)
      throws IOException {
    for (Map.Entry<String, FileContent> table : outputs.tables().entrySet()) {
      staging.write(prefix + table.getKey(), table.getValue());
    }
  }

  private static void stagePictures(
      Map<String, byte[]> pictures, String prefix, StagedFiles staging) throws IOException {
    for (Map.Entry<String, byte[]> picture : pictures.entrySet()) {
      staging.write(prefix + picture.getKey(), out -> out.write(picture.getValue()));
    }
  }

  private Map<String, byte[]> draw(Map<String, FileContent> pictures) {
    try {
      return !plots
          ? Map.of()
          : List.copyOf(pictures.entrySet()).parallelStream()
              .collect(
                  Collectors.toMap(
                      Map.Entry::getKey,
                      each -> each.getValue().toBytes(),
                      (a, b) -> a,
                      LinkedHashMap::new));
    } catch (LinkageError | InternalError | AWTError e) {
      // A server that lacks the libraries for drawing text should still get its numbers.
      plots = false;
      warn.accept(
          "plots are left out, as Java cannot draw text here. Install FreeType, HarfBuzz and fontconfig ("
              + e
              + ")");
      return Map.of();
    }
  }

  private Report content(StudyResult result) {
    return new Report(caseName, model, result, facts(result, "strategy"), warnings(result));
  }

  private byte[] print(Report report) throws IOException {
    Map<String, FileContent> sharp = new LinkedHashMap<>(report.pictures());
    sharp.replaceAll((name, picture) -> picture.forPrint());
    return report.pdf(draw(sharp), warn);
  }

  private List<String> warnings(StudyResult result) {
    List<Finding> own =
        study(result).map(each -> new StudyScope(each).select(findings)).orElse(findings);
    return Stream.concat(FindingGroup.messages(own).stream(), result.warnings().stream()).toList();
  }

  /** A program may have made its computation without a study of the case. */
  private Optional<Study> study(StudyResult result) {
    return model.getStudies().stream()
        .filter(each -> result.computation().name().equals(each.getName()))
        .findFirst();
  }

  /** The background changes no result, and an open case spells its path otherwise than its file. */
  private Case withoutBackground() {
    if (model.getBackground() == null) {
      return model;
    }
    Case copy = EcoreUtil.copy(model);
    copy.setBackground(null);
    return copy;
  }

  private Map<String, String> facts(StudyResult result, String role) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("product", Product.NAME + " " + Product.version());
    facts.put("case", caseName);
    if (!changes.isEmpty()) {
      facts.put("changed for this run", NameList.join(changes));
    }
    // Of the case as it would be saved, so that layout and encoding do not count.
    facts.put(
        "case checksum", "sha256 " + DigestUtils.sha256Hex(CaseFiles.toText(withoutBackground())));
    facts.put("study", result.computation().name());
    study(result)
        .filter(Study::isSetSources)
        .ifPresent(each -> facts.put("sources", SourceChoice.of(each).format(model)));
    facts.put(role, result.strategy().id() + " (" + result.strategy().bundle() + ")");
    facts.put("accuracy", result.computation().accuracy().toString());
    facts.putAll(result.method());
    return facts;
  }

  private FileContent record(StudyResult result, String role) {
    String text =
        Stream.concat(
                facts(result, role).entrySet().stream()
                    .map(fact -> fact.getKey() + ": " + fact.getValue()),
                warnings(result).stream().map(warning -> "warning: " + warning))
            .map(UserText::line)
            .collect(Collectors.joining("\n", "", "\n"));
    return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
