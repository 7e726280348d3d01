package org.stratawire.ui.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stratawire.exchange.CurrentPlots;
import org.stratawire.exchange.Part;
import org.stratawire.exchange.Plot;
import org.stratawire.exchange.ResultPlots;
import org.stratawire.exchange.ResultPlots.Errors;
import org.stratawire.exchange.ResultPlots.Labelled;
import org.stratawire.solver.Currents;
import org.stratawire.study.Deviation;
import org.stratawire.study.Frequency;
import org.stratawire.study.SweepResult;

/** A run together with the pinned ones, as plots. */
final class Overlay {
  static final String IMPEDANCE = "Impedance";
  static final String RMS_ERROR = "Rms error";
  static final String IMPEDANCE_ERROR = "Error of Z";
  private static final String PROBE = "Probe ";

  private final Run run;

  /** Each run with the text that its curves' labels start with. */
  private final Map<Run, String> runs = new LinkedHashMap<>();

  Overlay(Run run, List<Run> pinned) {
    this.run = run;
    for (int k = 0; k < pinned.size(); k++) {
      Run pin = pinned.get(k);
      runs.put(pin, pin.caseName() + " (pin " + (k + 1) + "), ");
    }
    if (run != null) {
      runs.putIfAbsent(run, pinned.isEmpty() ? "" : run.caseName() + ", ");
    }
  }

  /** Returns what can be drawn against frequency. */
  List<String> quantities() {
    Set<String> offered = new LinkedHashSet<>(runs.isEmpty() ? List.of() : List.of(IMPEDANCE));
    if (runs.keySet().stream().anyMatch(each -> each.results().size() > 1)) {
      offered.addAll(List.of(RMS_ERROR, IMPEDANCE_ERROR));
    }
    runs.keySet()
        .forEach(
            each ->
                each.sweep()
                    .problem()
                    .observations()
                    .forEach(probe -> offered.add(PROBE + probe.name())));
    return List.copyOf(offered);
  }

  static boolean isError(String quantity) {
    return quantity.equals(RMS_ERROR) || quantity.equals(IMPEDANCE_ERROR);
  }

  Plot againstFrequency(String quantity, Part part) {
    if (isError(quantity)) {
      List<Errors> errors = new ArrayList<>();
      int style = 0;
      for (Map.Entry<Run, String> each : runs.entrySet()) {
        SweepResult reference = each.getKey().reference();
        for (SweepResult result : each.getKey().results()) {
          if (result != reference) {
            String label =
                each.getValue() + result.strategy().id() + " vs " + reference.strategy().id();
            errors.add(
                new Errors(label, Deviation.between(result, reference), style, errors.size()));
          }
          style++;
        }
      }
      return quantity.equals(RMS_ERROR)
          ? ResultPlots.rmsError(errors)
          : ResultPlots.impedanceError(errors);
    }
    return quantity.startsWith(PROBE)
        ? ResultPlots.probes(results(), probe -> quantity.equals(PROBE + probe.name()), part)
        : ResultPlots.impedance(results(), part);
  }

  /** A pinned run is drawn at its own nearest frequency, which its label then gives. */
  Plot currents(String conductor, Part part, double hertz) {
    List<Labelled<Currents>> curves = new ArrayList<>();
    for (Labelled<SweepResult> each : results()) {
      Run.nearest(each.value(), hertz)
          .filter(sample -> sample.frequency() == hertz || !run.results().contains(each.value()))
          .filter(
              sample ->
                  each.value().sweep().problem().conductors().stream()
                      .anyMatch(wires -> wires.name().equals(conductor)))
          .ifPresent(
              sample ->
                  curves.add(
                      new Labelled<>(
                          each.label()
                              + (sample.frequency() == hertz
                                  ? ""
                                  : " at " + Frequency.format(sample.frequency())),
                          sample.solution().currents())));
    }
    return CurrentPlots.along(run.sweep().problem(), conductor, part, curves);
  }

  private List<Labelled<SweepResult>> results() {
    List<Labelled<SweepResult>> results = new ArrayList<>();
    runs.forEach(
        (each, prefix) ->
            each.results()
                .forEach(
                    result ->
                        results.add(new Labelled<>(prefix + result.strategy().id(), result))));
    return results;
  }
}
