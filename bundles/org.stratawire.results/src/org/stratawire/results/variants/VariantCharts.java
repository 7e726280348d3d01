package org.stratawire.results.variants;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.stratawire.geometry.Line;
import org.stratawire.results.OverlaidRuns;
import org.stratawire.results.RunCharts;
import org.stratawire.results.plot.ComplexPart;
import org.stratawire.results.plot.Labelled;
import org.stratawire.results.plot.Plot;
import org.stratawire.study.variants.DrawStatistics;
import org.stratawire.study.variants.Measure;
import org.stratawire.study.variants.VariantResults;

/** The charts of parameter studies. The summary takes the place of the first one. */
final class VariantCharts implements RunCharts {
  /** A case with many probes or conductors offers only its first results. */
  private static final int MOST_COLUMNS = 16;

  private final OverlaidRuns<VariantResults> runs;

  /** The charts of a comparison's errors, by their subjects. */
  private final Map<String, Supplier<Chart>> errors;

  private final Map<String, Supplier<Chart>> charts;

  VariantCharts(OverlaidRuns<VariantResults> runs) {
    this.runs = runs;
    charts = offered(runs.reference(), column -> true);
    errors =
        runs.reference()
            .comparison()
            .filter(any -> runs.shown().size() > 1)
            .map(each -> offered(each, column -> column.endsWith("_percent")))
            .orElse(Map.of());
  }

  @Override
  public List<String> quantities() {
    return List.of();
  }

  @Override
  public Chart quantity(String quantity, ComplexPart part, double position) {
    throw new IllegalArgumentException("a parameter study has no quantity " + quantity);
  }

  @Override
  public List<String> subjects() {
    return Stream.concat(errors.keySet().stream(), charts.keySet().stream()).toList();
  }

  @Override
  public Chart along(String subject, ComplexPart part, double position, Optional<Line> profile) {
    Chart own = (errors.containsKey(subject) ? errors : charts).get(subject).get();
    if (errors.containsKey(subject) || own.map().isPresent()) {
      return own;
    }
    List<Plot.Curve> curves = new ArrayList<>();
    for (Labelled<VariantResults> run : runs.results()) {
      Optional.ofNullable(offered(run.value(), column -> true).get(subject))
          .map(chart -> run.value() == runs.reference() ? own.plot() : chart.get().plot())
          .filter(plot -> plot.x().names().equals(own.plot().x().names()))
          .map(plot -> plot.curves().get(0))
          .ifPresent(
              curve ->
                  curves.add(
                      new Plot.Curve(
                          run.label(), curve.x(), curve.y(), curves.size(), curve.dashes())));
    }
    return chart(own.title(), new Plot(own.plot().x(), own.plot().y(), curves, List.of()));
  }

  @Override
  public double positionOfInterest(boolean complete) {
    return 0;
  }

  private static Map<String, Supplier<Chart>> offered(
      VariantResults results, Predicate<String> wanted) {
    Map<String, Supplier<Chart>> charts = new LinkedHashMap<>();
    var plots = new VariantPlots(results);
    List<String> columns =
        Stream.concat(
                results.tally().plotted().stream(), results.tally().columns().keySet().stream())
            .distinct()
            .filter(wanted)
            .filter(column -> !column.equals(Measure.VERDICT))
            .limit(MOST_COLUMNS)
            .toList();
    if (results.statistics().isPresent() && !columns.isEmpty()) {
      String label = plots.label(columns.get(0));
      offer(charts, label + ": distribution", () -> plots.distribution(label));
      for (DrawStatistics.Influence each : results.statistics().get().influences()) {
        offer(
            charts, label + " against " + each.input().heading(), () -> plots.scatter(each, label));
      }
    }
    for (String column : columns) {
      String label = plots.label(column);
      if (plots.directions().size() > 1) {
        String subject = label + plots.remark(2) + ": heat map";
        charts.put(
            subject,
            () ->
                new Chart(
                    subject,
                    plots.mapCurves(column),
                    Double.NaN,
                    false,
                    0,
                    Optional.of(plots.heatMap(column))));
      }
      for (Direction along : plots.directions()) {
        offer(
            charts,
            label
                + plots.remark(1)
                + (plots.remark(1).isEmpty() ? "" : ",")
                + " against "
                + along.axis().quantity(),
            () -> plots.curve(column, along, label));
      }
    }
    return charts;
  }

  private static void offer(
      Map<String, Supplier<Chart>> charts, String subject, Supplier<Plot> plot) {
    charts.put(subject, () -> chart(subject, plot.get()));
  }

  private static Chart chart(String title, Plot plot) {
    return new Chart(title, plot, Double.NaN, false, 0);
  }
}
