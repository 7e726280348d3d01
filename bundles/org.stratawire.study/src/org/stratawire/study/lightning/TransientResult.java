package org.stratawire.study.lightning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.Currents;
import org.stratawire.solver.Excitation;
import org.stratawire.study.Frequency;
import org.stratawire.study.Reading;
import org.stratawire.study.StudyResult;

/** The voltages and currents of a transient study, against time. */
public final class TransientResult implements StudyResult {
  private static final int MOST_PEAKS = 4;

  /** What the curves between the solved frequencies may add to a signal's error. */
  private static final double CURVE_ERROR = 1e-3;

  private final Transient study;
  private final StrategyDescriptor strategy;
  private final Synthesis synthesis;
  private final DirectResistances resistances;
  private final List<Double> uncertainties = new ArrayList<>();
  private final List<Signal> signals;
  private final List<Double> truncationErrors;
  private final List<String> bandWarnings;
  private volatile double largestCurrent = Double.NaN;

  /**
   * One quantity against time.
   *
   * @param name that of its source or probe
   * @param unit V or A
   * @param values one for each of the result's times
   */
  public record Signal(String name, String unit, double[] values) {
    /** Returns the index of the value of largest size. */
    public int peakRow() {
      return IntStream.range(0, values.length)
          .reduce((a, b) -> Math.abs(values[b]) > Math.abs(values[a]) ? b : a)
          .orElseThrow();
    }

    /** Returns that value. */
    public double peak() {
      return values[peakRow()];
    }

    /** Returns "voltage" or "current". */
    public String quantity() {
      return unit.equals("V") ? "voltage" : "current";
    }
  }

  TransientResult(
      Transient study,
      StrategyDescriptor strategy,
      JudgedSignals judged,
      SignalMeshErrors meshErrors,
      DirectResistances resistances,
      List<String> bandWarnings) {
    this.study = study;
    this.strategy = strategy;
    this.resistances = resistances;
    this.bandWarnings = bandWarnings;
    synthesis = judged.synthesis();
    signals = judged.signals();
    truncationErrors = judged.errors();
    for (int k = 0; k < signals.size(); k++) {
      double error =
          (Math.hypot(meshErrors.of(k), truncationErrors.get(k))
                  + (meshErrors.of(k) > 0 ? CURVE_ERROR : 0))
              * judged.scale(k);
      uncertainties.add(error > 0 ? Math.min(1, error / Math.abs(signals.get(k).peak())) : 0);
    }
  }

  /** Returns the study with the band and the mesh of this result, which it changes no further. */
  @Override
  public Transient computation() {
    return study;
  }

  @Override
  public StrategyDescriptor strategy() {
    return strategy;
  }

  /** Returns the last time. */
  public double duration() {
    return synthesis.grid().duration();
  }

  /** Returns the times, in equal steps from 0 to the duration. */
  public double[] times() {
    return IntStream.range(0, synthesis.grid().rows())
        .mapToDouble(k -> k * synthesis.grid().step())
        .toArray();
  }

  /** Returns each source's voltage and current, and then each probe. */
  public List<Signal> signals() {
    return Collections.unmodifiableList(signals);
  }

  /**
   * Returns, for each of {@link #signals}, how far the limited bandwidth and the time step may move
   * it, as a share of its peak. A steep edge may also be spread over the inverse of the bandwidth.
   */
  public List<Double> truncationErrors() {
    return truncationErrors;
  }

  /** Returns the currents along the wires at a time. They are real. */
  public Currents currentsAt(double time) {
    return synthesis.currentsAt(time);
  }

  /**
   * Returns the largest current in any wire when the first few currents peak: a scale for all
   * times.
   */
  public double largestCurrent() {
    if (Double.isNaN(largestCurrent)) {
      largestCurrent =
          signals.stream()
              .filter(signal -> signal.unit().equals("A"))
              .limit(MOST_PEAKS)
              .mapToDouble(
                  signal -> currentsAt(signal.peakRow() * synthesis.grid().step()).largest())
              .max()
              .orElse(0);
    }
    return largestCurrent;
  }

  /** Returns how many complex frequencies were solved. */
  public int solves() {
    return synthesis.response().solved().size();
  }

  @Override
  public List<Reading> readings() {
    List<Reading> readings = new ArrayList<>();
    int sources = resistances.ohms().size();
    for (int k = 0; k < sources; k++) {
      Signal voltage = signals.get(2 * k);
      Signal current = signals.get(2 * k + 1);
      boolean injects = study.problem().excitations().get(k) instanceof Excitation.Current;
      double impedance =
          current.peak() == 0 || voltage.peak() == 0
              ? Double.NaN
              : Math.abs(voltage.peak() / current.peak());
      double ohms = resistances.ohms().get(k);
      double ofOhms = 100 * resistances.uncertainties().get(k);
      double ofVoltage = 100 * uncertainties.get(2 * k);
      double ofCurrent = 100 * uncertainties.get(2 * k + 1);
      String name = voltage.name();
      readings.add(
          new Reading(
              injects ? "peak_potential_rise" : "peak_voltage",
              name,
              "V",
              voltage.peak(),
              ofVoltage));
      readings.add(new Reading("peak_current", name, "A", current.peak(), ofCurrent));
      // A limited band lowers both peaks, and a coarse mesh raises both impedances.
      double ofImpedance = Math.hypot(ofVoltage, ofCurrent);
      readings.add(new Reading("impulse_impedance", name, "ohm", impedance, ofImpedance));
      readings.add(new Reading("resistance", name, "ohm", ohms, ofOhms));
      readings.add(
          new Reading(
              "impulse_coefficient", name, "", impedance / ohms, Math.hypot(ofImpedance, ofOhms)));
    }
    for (int k = 2 * sources; k < signals.size(); k++) {
      Signal probe = signals.get(k);
      readings.add(
          new Reading(
              "probe_peak", probe.name(), probe.unit(), probe.peak(), 100 * uncertainties.get(k)));
    }
    return readings;
  }

  @Override
  public Map<String, String> method() {
    LaplaceGrid grid = synthesis.grid();
    Map<String, String> method = new LinkedHashMap<>();
    method.put("mesh", study.finestMesh().segments().size() + " segments");
    method.put("matrix", study.finestMesh().matrixForm(grid.bandwidth()).toString());
    method.put("solves", solves() + " complex frequencies");
    method.put("bandwidth", Frequency.format(grid.bandwidth()));
    method.put("step", Literals.format(grid.step(), 4) + " s");
    method.put("damping", Literals.format(grid.damping(), 4) + " 1/s");
    method.put("window", grid.flat() > 0 ? "Tukey, flat to half the bandwidth" : "Hann");
    return method;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(bandWarnings);
    signals.stream()
        .filter(each -> each.peak() != 0 && each.peakRow() >= 0.99 * each.values().length)
        .findFirst()
        .ifPresent(
            each ->
                warnings.add(
                    "the "
                        + each.quantity()
                        + " of "
                        + Literals.quote(each.name())
                        + " still rises at the end, so its peak may be higher. Lengthen the duration"));
    return warnings;
  }
}
