package org.stratawire.results.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.stratawire.geometry.Line;
import org.stratawire.model.SafetyStandard;
import org.stratawire.model.SafetyStudy;
import org.stratawire.model.Study;
import org.stratawire.model.internal.standard.SafetyCriterion;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.value.Literals;
import org.stratawire.results.CurrentSnapshot;
import org.stratawire.results.OutputFiles;
import org.stratawire.results.Presentation;
import org.stratawire.results.ReportSection;
import org.stratawire.results.plot.Labelled;
import org.stratawire.results.plot.MapKind;
import org.stratawire.results.plot.PlaceMark;
import org.stratawire.results.plot.VoltageMap;
import org.stratawire.results.table.ProbeTable;
import org.stratawire.results.table.Summary;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Solution;
import org.stratawire.study.Reading;
import org.stratawire.study.Sample;
import org.stratawire.study.contour.Contour;
import org.stratawire.study.safety.SafetyResult;
import org.stratawire.study.safety.Verdict;
import org.stratawire.study.safety.internal.FaultFindings;
import org.stratawire.study.safety.internal.RequiredSection;

/** The result of a safety study as people see it. */
record SafetyPresentation(SafetyResult result) implements Presentation {
  @Override
  public Summary summary(int mostRows) {
    List<String> remarks = new ArrayList<>(List.of(result.verdict().summary()));
    result
        .verdict()
        .remedies()
        .forEach(remedy -> remarks.add("It would just pass with " + remedy + "."));
    remarks.addAll(result.verdict().remarks());
    List<SafetyResult.Row> shown = new ArrayList<>(result.rows());
    result.fault().tightest().map(FaultFindings::row).ifPresent(shown::add);
    var surroundings = new SurroundingsOutputs(result);
    shown.addAll(surroundings.rows());
    surroundings.remark().ifPresent(remarks::add);
    return new Summary(List.of(table(result, shown)), remarks);
  }

  /** Returns some of a result's rows as a table. */
  static Summary.Table table(SafetyResult result, List<SafetyResult.Row> shown) {
    Map<String, Double> simplified =
        result
            .formulas()
            .map(
                each ->
                    Map.of(
                        "ground_resistance",
                        each.resistance(),
                        "worst_touch",
                        each.meshVoltage(),
                        "worst_step",
                        each.stepVoltage()))
            .orElse(Map.of());
    List<String> header = new ArrayList<>(List.of("result", "value", "limit", Summary.PLACE));
    header.addAll(
        simplified.isEmpty()
            ? List.of(Summary.UNCERTAINTY)
            : List.of("by formula", Summary.UNCERTAINTY));
    List<List<String>> rows = new ArrayList<>();
    for (SafetyResult.Row row : shown) {
      Reading reading = row.reading();
      List<String> cells = new ArrayList<>();
      cells.add(reading.label());
      cells.add(NumberText.quantity(reading.value(), reading.unit()));
      cells.add(Double.isNaN(row.limit()) ? "" : NumberText.quantity(row.limit(), reading.unit()));
      cells.add(row.spot().map(spot -> NumberText.place(spot.at())).orElse(""));
      if (!simplified.isEmpty()) {
        cells.add(
            simplified.containsKey(reading.quantity()) && reading.subject().isEmpty()
                ? NumberText.quantity(simplified.get(reading.quantity()), reading.unit())
                : "");
      }
      cells.add(Summary.uncertainty(reading.uncertainty()));
      rows.add(cells);
    }
    return new Summary.Table(1, header, rows);
  }

  @Override
  public OutputFiles files(String caseName) {
    Problem problem = result.computation().problem();
    var files = new OutputFiles();
    files.addTable("safety.csv", out -> SafetyTables.safety(result, out));
    files.addTable("leakage.csv", out -> SafetyTables.leakage(result, out));
    files.addTable(
        "probes.csv",
        out -> ProbeTable.write(problem, List.of(new Sample(frequency(), solution(), false)), out));
    if (result.map().isPresent()) {
      files.addTable("map.csv", out -> SafetyTables.map(result, out));
      for (MapKind kind :
          List.of(MapKind.TOUCH_VOLTAGE, MapKind.STEP_VOLTAGE, MapKind.SURFACE_POTENTIAL)) {
        files.addPicture(
            kind.name().toLowerCase(Locale.ROOT).replace('_', '-') + ".png",
            () -> new MapFigure(caseName, result, kind));
      }
    }
    List<Labelled<SafetyResult>> runs = List.of(Labelled.byStrategy(result));
    files.addFigure(
        "profile.png",
        caseName + ": profile through the worst touch",
        () -> List.of(SafetyPlots.profile(runs, SafetyPlots.throughWorst(result))));
    files.addPicture("leakage.png", () -> new LeakageFigure(caseName, result));
    if (!result.fault().lines().isEmpty()) {
      files.addTable("lines.csv", out -> LineOutputs.table(result.fault().lines(), out));
      files.addFigure(
          "lines.png",
          caseName + ": along the lines",
          () -> List.of(LineOutputs.currents(runs), LineOutputs.potentials(runs)));
    }
    new SurroundingsOutputs(result).addFiles(caseName, files);
    return files;
  }

  @Override
  public List<Double> positions() {
    return List.of(frequency());
  }

  @Override
  public Optional<CurrentSnapshot> currentsAt(double position) {
    return Optional.of(CurrentSnapshot.atFrequency(frequency(), solution().currents()));
  }

  @Override
  public Optional<Verdict> verdict() {
    return Optional.of(result.verdict());
  }

  @Override
  public Optional<String> verdictWarning() {
    return result
        .fault()
        .tightest()
        .filter(RequiredSection::isTooThin)
        .map(worst -> "Conductor " + Literals.quote(worst.label()) + " is too thin for the fault.");
  }

  @Override
  public List<PlaceMark> failingPlaces() {
    return PlaceMark.of(result.failingPlaces());
  }

  @Override
  public Optional<VoltageMap> map(MapKind kind) {
    return result.map().map(any -> new MapColours(result, kind));
  }

  @Override
  public List<Contour> contours() {
    return result.surroundings().contours();
  }

  @Override
  public Optional<Line> profileLine() {
    return Optional.of(SafetyPlots.throughWorst(result));
  }

  @Override
  public boolean ignores(Study study, EAttribute attribute) {
    if (!(study instanceof SafetyStudy given)) {
      return false;
    }
    SafetyCriterion criterion = SafetyCriterion.of(given);
    boolean custom = given.getStandard() == SafetyStandard.CUSTOM;
    return switch (attribute.getName()) {
      case "surfaceThickness" ->
          custom
              || !given.isSetSurfaceResistivity()
                  && result.computation().settings().zones().isEmpty();
      case "surfaceResistivity", "shoeResistance" -> custom;
      case "bodyWeight" -> given.getStandard() != SafetyStandard.IEEE80;
      case "splitFactor" -> !result.fault().lines().isEmpty();
      case "decrementFactor" -> !criterion.hasDecrement() || given.isSetXOverR();
      case "xOverR" -> !criterion.hasDecrement();
      default -> false;
    };
  }

  @Override
  public List<ReportSection> sections() {
    return new SafetySections(result).all();
  }

  private double frequency() {
    return result.computation().highestFrequency();
  }

  private Solution solution() {
    return result.yard().survey().solution();
  }
}
