package org.stratawire.results.soil;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.Soil;
import org.stratawire.green.Vacuum;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.text.UserText;
import org.stratawire.model.value.Literals;
import org.stratawire.results.files.StagedFiles;
import org.stratawire.results.plot.Figure;
import org.stratawire.results.plot.Plot;
import org.stratawire.results.plot.Plot.Axis;
import org.stratawire.results.plot.Plot.Curve;
import org.stratawire.results.plot.SoundingPlot;
import org.stratawire.results.table.Csv;
import org.stratawire.results.table.Summary;
import org.stratawire.solver.Solver;
import org.stratawire.study.soil.SoundingData;
import org.stratawire.study.soil.SurveyFit;
import org.stratawire.study.soil.Traverse;
import org.stratawire.study.soil.TraverseFit;

/** The plots and files about soil. */
public final class SoilOutputs {
  private SoilOutputs() {}

  /** Returns the resistivity and the relative permittivity of a soil, from 100 Hz to 10 MHz. */
  public static List<Plot> dispersion(Soil soil) {
    double[] hertz =
        IntStream.rangeClosed(20, 70).mapToDouble(k -> Math.pow(10, k / 10.0)).toArray();
    DoubleFunction<Complex> permittivity = f -> soil.permittivity(Solver.complexFrequency(f));
    double[] resistivities =
        Arrays.stream(hertz)
            .map(f -> -1 / (2 * Math.PI * f * permittivity.apply(f).getImaginary()))
            .toArray();
    double[] relative =
        Arrays.stream(hertz)
            .map(f -> permittivity.apply(f).getReal() / Vacuum.PERMITTIVITY)
            .toArray();
    var x = new Axis("Frequency", "Hz", true);
    return List.of(
        new Plot(
            x,
            new Axis("Resistivity", "Ω·m", false),
            List.of(new Curve("Resistivity", hertz, resistivities, 0, 0)),
            List.of()),
        new Plot(
            x,
            new Axis("Permittivity", "ε0", true),
            List.of(new Curve("Permittivity", hertz, relative, 1, 0)),
            List.of()));
  }

  /** Returns the layers of a fit. */
  public static Summary.Table layers(SurveyFit fit) {
    return new Summary.Table(
        0, List.of("layer", "thickness (m)", "resistivity (Ω·m)"), rows(fit, 4));
  }

  /** Returns how well the layers of a fit suit each of some traverses. */
  public static Summary.Table traverses(List<Traverse> shown, SurveyFit fit) {
    return new Summary.Table(
        2,
        List.of("traverse", "fitted", "readings", "misfit (%)"),
        shown.stream()
            .map(
                each ->
                    List.of(
                        UserText.line(each.name()),
                        fit.includes(each) ? "yes" : "no",
                        "" + each.data().usedPoints().length,
                        each.data().usedPoints().length == 0
                            ? ""
                            : NumberText.fixed(fit.misfitPercent(fit.against(each)), 2)))
            .toList());
  }

  /** Returns what a fit is, in one line. */
  public static String headline(SurveyFit fit) {
    List<TraverseFit> fitted = fit.traverses();
    return fit.layers()
        + " layers from "
        + fitted.stream().mapToInt(each -> each.data().usedPoints().length).sum()
        + " "
        + fitted.stream()
            .map(each -> each.data().wenner() ? "Wenner" : "Schlumberger")
            .distinct()
            .collect(Collectors.joining(" and "))
        + " readings"
        + (fitted.size() > 1 ? " of " + fitted.size() + " traverses" : "")
        + ", rms misfit "
        + NumberText.fixed(fit.misfitPercent(), 2)
        + " %";
  }

  /**
   * Writes a fit into a folder: its layers, the readings of all traverses, and perhaps their plot.
   */
  public static void write(
      List<Traverse> shown, SurveyFit fit, String title, boolean plot, Path folder)
      throws IOException {
    try (var staging = new StagedFiles(folder)) {
      staging.write(
          "soil.csv",
          out -> {
            try (CSVPrinter table = Csv.open(out, "layer", "thickness_m", "resistivity_ohm_m")) {
              table.printRecords(rows(fit, 6));
            }
          });
      staging.write(
          "soil-fit.csv",
          out -> {
            try (CSVPrinter table =
                Csv.open(
                    out,
                    "spacing_m",
                    "measured_ohm_m",
                    "fitted_ohm_m",
                    "used",
                    "traverse",
                    "inner_spacing_m",
                    "shift_factor")) {
              for (Traverse traverse : shown) {
                printReadings(table, traverse, fit);
              }
            }
          });
      staging.remove("soil.png");
      if (plot) {
        staging.write(
            "soil.png",
            new Figure(UserText.line(title), List.of(SoundingPlot.of(shown, Optional.of(fit))))
                ::writePng);
      }
      staging.commit();
    }
  }

  private static void printReadings(CSVPrinter table, Traverse traverse, SurveyFit fit)
      throws IOException {
    SoundingData data = traverse.data();
    TraverseFit compared = fit.against(traverse);
    double[] fitted = compared.fitted(fit.soil());
    boolean inner = data.hasInnerSpacings();
    for (int k = 0; k < fitted.length; k++) {
      table.printRecord(
          Csv.number(data.spacings()[k]),
          Csv.number(data.apparent()[k]),
          Csv.number(fitted[k], 6),
          Csv.flag(data.used()[k] && fit.includes(traverse)),
          UserText.cell(traverse.name()),
          inner ? Csv.number(data.spreads().innerSpacing(k), 6) : "",
          Csv.number(compared.factors()[k], 6));
    }
  }

  private static List<List<String>> rows(SurveyFit fit, int digits) {
    return IntStream.range(0, fit.layers())
        .mapToObj(
            k ->
                List.of(
                    "" + (k + 1),
                    k < fit.layers() - 1
                        ? Literals.format(fit.soil().thicknesses()[k], digits)
                        : "",
                    Literals.format(fit.soil().resistivities()[k], digits)))
        .toList();
  }
}
