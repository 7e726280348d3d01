package org.stratawire.results.frequency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.value.Literals;
import org.stratawire.results.ComparisonPresentation;
import org.stratawire.results.OutputFiles;
import org.stratawire.results.Scoreboard;
import org.stratawire.results.frequency.SweepPlots.Errors;
import org.stratawire.results.plot.Labelled;
import org.stratawire.results.table.Summary;
import org.stratawire.solver.Currents;
import org.stratawire.study.Comparison;
import org.stratawire.study.Deviation;
import org.stratawire.study.Frequency;
import org.stratawire.study.SweepResult;

/** Compares strategies by their errors at each frequency. */
final class SweepComparison implements ComparisonPresentation {
  private static final Comparator<Deviation> BY_RMS =
      Comparator.comparingDouble(each -> each.rmsPercent().orElse(0));

  private final Comparison comparison;
  private final SweepResult reference;
  private final List<Errors> errors = new ArrayList<>();

  /** The first result is the reference. */
  SweepComparison(List<SweepResult> results) {
    reference = results.get(0);
    comparison = new Comparison(reference, results.subList(1, results.size()), List.of());
    for (SweepResult other : comparison.others()) {
      errors.add(
          new Errors(
              other.strategy().id(),
              Deviation.between(other, reference),
              errors.size() + 1,
              errors.size()));
    }
  }

  @Override
  public String heading() {
    return "errors in % against " + reference.strategy().id();
  }

  @Override
  public boolean isEmpty() {
    return errors.isEmpty();
  }

  @Override
  public Summary summary(int mostRows) {
    List<String> header = new ArrayList<>(List.of("frequency"));
    List<String> remarks = new ArrayList<>();
    for (Errors each : errors) {
      header.addAll(List.of(each.label() + " rms", each.label() + " Z"));
      each.deviations().stream()
          .filter(point -> point.rmsPercent().isPresent())
          .max(BY_RMS)
          .ifPresent(
              worst ->
                  remarks.add(
                      "Largest rms error of "
                          + each.label()
                          + ": "
                          + Literals.format(worst.rmsPercent().getAsDouble(), 3)
                          + " % at "
                          + Frequency.format(worst.frequency())));
    }
    List<List<String>> rows = new ArrayList<>();
    for (int row : Summary.spread(reference.samples().size(), mostRows + 1)) {
      List<String> cells =
          new ArrayList<>(List.of(Frequency.format(reference.samples().get(row).frequency())));
      for (Errors each : errors) {
        Deviation point = each.deviations().get(row);
        cells.add(NumberText.fixed(point.rmsPercent().orElse(Double.NaN), 3));
        cells.add(NumberText.fixed(point.impedancePercent().orElse(Double.NaN), 3));
      }
      rows.add(cells);
    }
    return new Summary(List.of(new Summary.Table(0, header, rows)), remarks);
  }

  @Override
  public Map<String, String> scores(String strategyId) {
    Map<String, String> scores = new LinkedHashMap<>();
    for (Errors each : errors) {
      if (each.label().equals(strategyId)) {
        var rms = ErrorCurve.of(each.deviations(), Deviation::rmsPercent);
        var impedance = ErrorCurve.of(each.deviations(), Deviation::impedancePercent);
        scores.put("largest rms error", rms.largest());
        scores.put("rms " + Scoreboard.CLOSE, rms.closeBand());
        scores.put("largest Z error", impedance.largest());
        scores.put("Z " + Scoreboard.CLOSE, impedance.closeBand());
      }
    }
    return scores;
  }

  @Override
  public String timeRemark() {
    return "Each time is summed over the solves on the final meshes. The reference runs first, and also pays for warming up.";
  }

  @Override
  public OutputFiles files(String caseName) {
    List<Double> frequencies = reference.sweep().frequencies();
    double worst = worstFrequency().orElse(frequencies.get(0));
    String why = frequencies.size() > 1 ? ", where the error is largest" : "";
    var files = new OutputFiles();
    files.addTable("error.csv", out -> SweepTables.errors(comparison, out));
    files.addFigure(
        "error.png",
        caseName + ": error against " + reference.strategy().id(),
        () -> List.of(SweepPlots.rmsError(errors), SweepPlots.impedanceError(errors)));
    files.addFigure(
        "impedance-compared.png",
        caseName + ": impedance",
        () -> SweepPlots.impedancePanels(comparison.all()));
    files.addFigure(
        "currents-compared.png",
        caseName + ": current at " + Frequency.format(worst) + why,
        () ->
            SweepPlots.currentPanels(
                reference.sweep().problem(), currents(frequencies.indexOf(worst))));
    return files;
  }

  /** Returns the errors of each strategy but the reference, labelled by its id. */
  List<Errors> errors() {
    return errors;
  }

  /** Returns the frequency of the largest rms error of any strategy. */
  Optional<Double> worstFrequency() {
    return errors.stream()
        .flatMap(each -> each.deviations().stream())
        .max(BY_RMS)
        .map(Deviation::frequency);
  }

  private List<Labelled<Currents>> currents(int row) {
    return comparison.all().stream()
        .map(
            each ->
                new Labelled<>(each.strategy().id(), each.samples().get(row).solution().currents()))
        .toList();
  }
}
