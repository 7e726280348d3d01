package org.stratawire.results.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.results.plot.ComplexPart;
import org.stratawire.results.plot.CurrentPlots;
import org.stratawire.results.plot.Labelled;
import org.stratawire.results.plot.Plot;
import org.stratawire.results.plot.Plot.Axis;
import org.stratawire.results.plot.Plot.Curve;
import org.stratawire.solver.Currents;
import org.stratawire.solver.Excitation;
import org.stratawire.solver.Observation;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Solution;
import org.stratawire.study.Deviation;
import org.stratawire.study.Sample;
import org.stratawire.study.SweepResult;

/** Makes the plots of results against frequency. */
public final class SweepPlots {
  /** More curves than this for one result cannot be told apart; the tables hold them all. */
  private static final int MOST_CURVES = 7;

  private SweepPlots() {}

  /** The errors of a strategy, with the colour and dashes of its curve. */
  public record Errors(String label, List<Deviation> deviations, int colour, int dashes) {}

  /** Returns the impedance of each source against frequency. */
  public static Plot impedance(List<Labelled<SweepResult>> results, ComplexPart part) {
    List<Curve> curves = new ArrayList<>();
    for (int run = 0; run < results.size(); run++) {
      Labelled<SweepResult> each = results.get(run);
      List<Excitation> sources = each.value().sweep().problem().excitations();
      for (int k = 0; k < Math.min(MOST_CURVES, sources.size()); k++) {
        int source = k;
        String label =
            sources.size() == 1 ? each.label() : sources.get(k).name() + ", " + each.label();
        curves.add(
            curve(
                label,
                each.value(),
                solution ->
                    part.of(solution.terminals().get(source).impedance().orElse(Complex.NaN)),
                sources.size() == 1 ? run : k,
                run));
      }
    }
    return againstFrequency(part.axis("Impedance", "Ω", curves, 20), curves);
  }

  /** Returns the probes that meet a test against frequency. They must be of one kind. */
  public static Plot probes(
      List<Labelled<SweepResult>> results, Predicate<Observation> wanted, ComplexPart part) {
    List<Curve> curves = new ArrayList<>();
    boolean currents = false;
    for (int run = 0; run < results.size(); run++) {
      Labelled<SweepResult> each = results.get(run);
      List<Observation> probes = each.value().sweep().problem().observations();
      int[] chosen =
          IntStream.range(0, probes.size())
              .filter(k -> wanted.test(probes.get(k)))
              .limit(MOST_CURVES)
              .toArray();
      for (int k = 0; k < chosen.length; k++) {
        int probe = chosen[k];
        currents = probes.get(probe) instanceof Observation.Current;
        curves.add(
            curve(
                probes.get(probe).name() + ", " + each.label(),
                each.value(),
                solution -> part.of(solution.observations().get(probe)),
                chosen.length == 1 ? run : k,
                run));
      }
    }
    return againstFrequency(
        part.axis(currents ? "Current" : "Voltage", currents ? "A" : "V", curves, 20), curves);
  }

  /** Returns the largest uncertainty of the impedances, and of the probes, against frequency. */
  public static Plot uncertainty(List<Labelled<SweepResult>> results) {
    List<Curve> curves = new ArrayList<>();
    for (int run = 0; run < results.size(); run++) {
      Labelled<SweepResult> each = results.get(run);
      curves.add(
          curve(
              "Impedance, " + each.label(),
              each.value(),
              solution -> 100 * Collections.max(solution.uncertainty().terminals()),
              0,
              run));
      if (!each.value().sweep().problem().observations().isEmpty()) {
        curves.add(
            curve(
                "Probes, " + each.label(),
                each.value(),
                solution -> 100 * Collections.max(solution.uncertainty().observations()),
                1,
                run));
      }
    }
    return againstFrequency(new Axis("Uncertainty", "%", false), curves);
  }

  /** Returns the rms error of the current against frequency. */
  public static Plot rmsError(List<Errors> errors) {
    return errors("Rms error of the current", errors, Deviation::rmsPercent);
  }

  /** Returns the error of the impedance against frequency. */
  public static Plot impedanceError(List<Errors> errors) {
    return errors("Error of the impedance", errors, Deviation::impedancePercent);
  }

  /** Returns the magnitude and the phase of the impedances. */
  static List<Plot> impedancePanels(List<SweepResult> results) {
    List<Labelled<SweepResult>> runs = results.stream().map(Labelled::byStrategy).toList();
    return List.of(impedance(runs, ComplexPart.MAGNITUDE), impedance(runs, ComplexPart.PHASE));
  }

  /** Returns the magnitude and the phase of the current along the fed conductor. */
  static List<Plot> currentPanels(Problem problem, List<Labelled<Currents>> solutions) {
    String conductor =
        CurrentPlots.fedConductor(
            problem, solutions.isEmpty() ? List.of() : solutions.get(0).value().segments());
    return Stream.of(ComplexPart.MAGNITUDE, ComplexPart.PHASE)
        .map(part -> CurrentPlots.along(problem, conductor, part, solutions))
        .toList();
  }

  private static Plot errors(
      String quantity, List<Errors> errors, Function<Deviation, OptionalDouble> measure) {
    List<Curve> curves =
        errors.stream()
            .map(
                each ->
                    new Curve(
                        each.label(),
                        each.deviations().stream().mapToDouble(Deviation::frequency).toArray(),
                        each.deviations().stream()
                            .mapToDouble(point -> measure.apply(point).orElse(Double.NaN))
                            .toArray(),
                        each.colour(),
                        each.dashes()))
            .toList();
    return againstFrequency(Axis.ofErrors(quantity), curves);
  }

  private static Curve curve(
      String label, SweepResult result, ToDoubleFunction<Solution> value, int colour, int dashes) {
    return new Curve(
        label,
        result.samples().stream().mapToDouble(Sample::frequency).toArray(),
        result.samples().stream().map(Sample::solution).mapToDouble(value).toArray(),
        colour,
        dashes);
  }

  private static Plot againstFrequency(Axis y, List<Curve> curves) {
    DoubleStream frequencies = curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.x()));
    return new Plot(Axis.fitting("Frequency", "Hz", frequencies, 20), y, curves, List.of());
  }
}
