package org.stratawire.results.frequency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.stratawire.geometry.Line;
import org.stratawire.results.CurrentSnapshot;
import org.stratawire.results.OverlaidRuns;
import org.stratawire.results.RunCharts;
import org.stratawire.results.frequency.SweepPlots.Errors;
import org.stratawire.results.plot.ComplexPart;
import org.stratawire.results.plot.Labelled;
import org.stratawire.results.plot.Plot;
import org.stratawire.study.Deviation;
import org.stratawire.study.Sample;
import org.stratawire.study.SweepResult;

/**
 * The charts of sweeps: impedances, probes and errors against frequency, and the current along a
 * conductor.
 */
record SweepCharts(OverlaidRuns<SweepResult> runs) implements RunCharts {
  private static final String IMPEDANCE = "Impedance";
  private static final String RMS_ERROR = "Rms error";
  private static final String IMPEDANCE_ERROR = "Error of Z";
  private static final String UNCERTAINTY = "Uncertainty";
  private static final String PROBE = "Probe ";

  @Override
  public List<String> quantities() {
    Set<String> offered = new LinkedHashSet<>(List.of(IMPEDANCE));
    if (runs.runs().stream().anyMatch(run -> run.value().size() > 1)) {
      offered.addAll(List.of(RMS_ERROR, IMPEDANCE_ERROR));
    }
    for (Labelled<SweepResult> each : runs.results()) {
      each.value()
          .sweep()
          .problem()
          .observations()
          .forEach(probe -> offered.add(PROBE + probe.name()));
    }
    offered.add(UNCERTAINTY);
    return List.copyOf(offered);
  }

  @Override
  public Chart quantity(String quantity, ComplexPart part, double position) {
    Plot plot =
        switch (quantity) {
          case IMPEDANCE -> SweepPlots.impedance(runs.results(), part);
          case RMS_ERROR -> SweepPlots.rmsError(errors());
          case IMPEDANCE_ERROR -> SweepPlots.impedanceError(errors());
          case UNCERTAINTY -> SweepPlots.uncertainty(runs.results());
          default ->
              SweepPlots.probes(
                  runs.results(), probe -> quantity.equals(PROBE + probe.name()), part);
        };
    return new Chart(
        quantity, plot, position, quantity.equals(IMPEDANCE) || quantity.startsWith(PROBE), 0);
  }

  @Override
  public List<String> subjects() {
    return runs.conductors();
  }

  @Override
  public Chart along(String subject, ComplexPart part, double position, Optional<Line> profile) {
    String label =
        new SweepPresentation(runs.reference())
            .currentsAt(position)
            .map(CurrentSnapshot::label)
            .orElse("");
    return new Chart(
        "current at " + label,
        runs.currents(SweepPresentation::new, subject, part, position),
        Double.NaN,
        true,
        0);
  }

  /** Returns the frequency of the largest error, or else the highest that is solved. */
  @Override
  public double positionOfInterest(boolean complete) {
    List<Sample> samples = runs.reference().samples();
    double highest = samples.isEmpty() ? 0 : samples.get(samples.size() - 1).frequency();
    return complete ? new SweepComparison(runs.shown()).worstFrequency().orElse(highest) : highest;
  }

  @Override
  public Optional<String> comparisonQuantity() {
    return runs.shown().size() > 1 ? Optional.of(RMS_ERROR) : Optional.empty();
  }

  @Override
  public Map<String, String> erringStrategies(String quantity, double position) {
    Map<String, String> strategies = new LinkedHashMap<>();
    Function<Deviation, OptionalDouble> measure =
        quantity.equals(RMS_ERROR) ? Deviation::rmsPercent : Deviation::impedancePercent;
    ToDoubleFunction<Errors> there =
        each ->
            each.deviations().stream()
                .filter(point -> point.frequency() == position)
                .mapToDouble(point -> measure.apply(point).orElse(0))
                .sum();
    for (Labelled<List<SweepResult>> run : runs.runs()) {
      if (run.value().equals(runs.shown())
          && List.of(RMS_ERROR, IMPEDANCE_ERROR).contains(quantity)) {
        new SweepComparison(run.value())
            .errors().stream()
                .sorted(Comparator.comparingDouble(there).reversed())
                .forEach(each -> strategies.put(label(run, each), each.label()));
      }
    }
    return strategies;
  }

  private static String label(Labelled<List<SweepResult>> run, Errors errors) {
    return run.label() + errors.label() + " vs " + run.value().get(0).strategy().id();
  }

  /** A strategy's errors have the colour of its other curves. */
  private List<Errors> errors() {
    List<Errors> errors = new ArrayList<>();
    int firstColour = 0;
    for (Labelled<List<SweepResult>> run : runs.runs()) {

      for (Errors each : new SweepComparison(run.value()).errors()) {
        errors.add(
            new Errors(
                label(run, each), each.deviations(), firstColour + each.colour(), errors.size()));
      }
      firstColour += run.value().size();
    }
    return errors;
  }
}
