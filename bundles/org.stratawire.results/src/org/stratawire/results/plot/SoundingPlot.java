package org.stratawire.results.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawire.model.text.UserText;
import org.stratawire.results.plot.Plot.Axis;
import org.stratawire.results.plot.Plot.Curve;
import org.stratawire.study.soil.SoundingData;
import org.stratawire.study.soil.SurveyFit;
import org.stratawire.study.soil.Traverse;
import org.stratawire.study.soil.TraverseFit;

/** The plot of soundings, with the curve and the layers that are fitted to them. */
public final class SoundingPlot {
  private static final int FITTED = 0;
  private static final int LAYERS = 2;
  private static final int LEFT_OUT = 6;
  private static final int[] MEASURED = {1, 3, 4, 5, 0, 2};

  /** The staircase goes on by this ratio beyond all interfaces and readings. */
  private static final double OVERHANG = 1.3;

  private SoundingPlot() {}

  /** Returns the plot of some traverses, and of a fit to any of them. */
  public static Plot of(List<Traverse> shown, Optional<SurveyFit> fit) {
    List<Curve> curves = new ArrayList<>();
    fit.ifPresent(
        found -> {
          curves.add(staircase(found));
          curves.addAll(fitted(found));
        });
    for (int t = 0; t < shown.size(); t++) {
      Traverse traverse = shown.get(t);
      curves.add(
          points(
              shown.size() > 1 ? UserText.line(traverse.name()) : "Measured",
              List.of(traverse),
              true,
              MEASURED[t % MEASURED.length]));
    }
    curves.add(points("Left out", shown, false, LEFT_OUT));
    curves.removeIf(curve -> curve.x().length == 0);
    String spacing =
        shown.stream()
            .map(each -> each.data().wenner() ? "a" : "AB/2")
            .distinct()
            .collect(Collectors.joining(" or "));
    return new Plot(
        new Axis(
            "Spacing " + spacing + (fit.isPresent() ? ", and depth of the layers" : ""), "m", true),
        Axis.fitting(
            "Resistivity",
            "Ω·m",
            curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.y())),
            10),
        curves,
        List.of());
  }

  /** Traverses with the same arrays and no shifts share one curve. */
  private static List<Curve> fitted(SurveyFit fit) {
    List<double[][]> distinct = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (TraverseFit traverse : fit.traverses()) {
      double[][] curve = traverse.curve(fit.soil());
      if (distinct.stream().noneMatch(each -> Arrays.deepEquals(each, curve))) {
        distinct.add(curve);
        names.add(UserText.line(traverse.traverse().name()));
      }
    }
    return IntStream.range(0, distinct.size())
        .mapToObj(
            k ->
                new Curve(
                    distinct.size() > 1 ? "Fitted, " + names.get(k) : "Fitted",
                    distinct.get(k)[0],
                    distinct.get(k)[1],
                    FITTED,
                    k))
        .toList();
  }

  private static Curve staircase(SurveyFit fit) {
    DoubleSummaryStatistics spacings =
        fit.traverses().stream()
            .flatMapToDouble(each -> Arrays.stream(each.data().spacings()))
            .summaryStatistics();
    double[] depths = new double[2 * fit.layers()];
    double[] resistivities = new double[depths.length];
    Arrays.setAll(resistivities, k -> fit.soil().resistivities()[k / 2]);
    double depth = 0;
    for (int k = 1; k < fit.layers(); k++) {
      depth += fit.soil().thicknesses()[k - 1];
      depths[2 * k - 1] = depth;
      depths[2 * k] = depth;
    }
    depths[0] =
        Math.min(spacings.getMin(), fit.layers() > 1 ? depths[1] : spacings.getMin()) / OVERHANG;
    depths[depths.length - 1] = Math.max(spacings.getMax(), depth) * OVERHANG;
    // The axis is labelled only at whole decades, and needs two labels to be read.
    if (Math.floor(Math.log10(depths[depths.length - 1])) <= Math.ceil(Math.log10(depths[0]))) {
      depths[0] = Math.pow(10, Math.floor(Math.log10(depths[0])));
    }
    return new Curve("Layers", depths, resistivities, LAYERS, 0);
  }

  private static Curve points(String label, List<Traverse> traverses, boolean used, int colour) {
    DoubleStream.Builder spacings = DoubleStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    for (Traverse traverse : traverses) {
      SoundingData data = traverse.data();
      for (int k = 0; k < data.used().length; k++) {
        if (data.used()[k] == used) {
          spacings.add(data.spacings()[k]);
          values.add(data.apparent()[k]);
        }
      }
    }
    return new Curve(
        label, spacings.build().toArray(), values.build().toArray(), colour, Curve.POINTS);
  }
}
