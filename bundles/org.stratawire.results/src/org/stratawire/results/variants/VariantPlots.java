package org.stratawire.results.variants;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawire.results.plot.HeatMap;
import org.stratawire.results.plot.Plot;
import org.stratawire.study.variants.DrawStatistics;
import org.stratawire.study.variants.Measure;
import org.stratawire.study.variants.VariantResults;

/**
 * The curves and heat maps of a parameter study. A point shows the worst value of all the variants
 * and frequencies that fall on it.
 */
final class VariantPlots {
  /** A heat map has at most so many cells each way, and neighbours share one beyond that. */
  private static final int MOST_CELLS = 200;

  private final VariantResults results;
  private final List<Direction> directions;

  VariantPlots(VariantResults results) {
    this.results = results;
    directions = Direction.of(results);
  }

  List<Direction> directions() {
    return directions;
  }

  /** Returns the name of a result for people. */
  String label(String column) {
    return measure(column).label();
  }

  /** Returns what a title must add if a chart with some directions leaves others out. */
  String remark(int shown) {
    return directions.size() > shown || results.variants().isRandom() ? ", at its worst" : "";
  }

  /** Returns a result along the first direction, with a curve for each place of a short second. */
  Plot curves(String column) {
    return isSecondShown()
        ? curves(column, directions.get(0), directions.get(1))
        : curve(column, directions.get(0), results.strategy().id());
  }

  boolean isSecondShown() {
    return directions.size() > 1 && directions.get(1).size() <= Plot.COLOURS.size();
  }

  /** Returns a result along one direction, as one curve with a name. */
  Plot curve(String column, Direction along, String name) {
    double[] values = worst(column, along, along.size(), along, 1)[0];
    return plot(column, along, List.of(curve(name, along, values, 0)));
  }

  /** Returns the numbers of the heat map as curves. */
  Plot mapCurves(String column) {
    List<Direction> sides = sides();
    return curves(column, sides.get(0), sides.get(1));
  }

  /** Returns a result over the first two directions. */
  HeatMap heatMap(String column) {
    HeatMap.Side x = side(sides().get(0));
    HeatMap.Side y = side(sides().get(1));
    double[][] values =
        worst(column, sides().get(0), x.labels().size(), sides().get(1), y.labels().size());
    String title = axis(column).title();
    return column.endsWith(Measure.MARGIN)
        ? HeatMap.bySign(x, y, title, values)
        : HeatMap.bySize(x, y, title, values);
  }

  /** Returns the share of the draws whose main result is below each value. */
  Plot distribution(String name) {
    double[] sorted =
        Arrays.stream(results.statistics().orElseThrow().results()).sorted().toArray();
    double[] shares =
        IntStream.range(0, sorted.length)
            .mapToDouble(k -> 100 * (k + 0.5) / sorted.length)
            .toArray();
    return new Plot(
        axis(results.tally().plotted().get(0)),
        new Plot.Axis("Draws below this value", "%", false),
        List.of(new Plot.Curve(name, sorted, shares, 0, 0)),
        List.of());
  }

  /** Returns the main result of each draw against one input. */
  Plot scatter(DrawStatistics.Influence influence, String name) {
    return new Plot(
        Plot.Axis.fitting(
            influence.input().heading(),
            influence.input().unit(),
            Arrays.stream(influence.values()),
            Arrays.stream(influence.values()).allMatch(each -> each > 0)
                ? 20
                : Double.POSITIVE_INFINITY),
        axis(results.tally().plotted().get(0)),
        List.of(
            new Plot.Curve(
                name,
                influence.values(),
                results.statistics().orElseThrow().results(),
                0,
                Plot.Curve.POINTS)),
        List.of());
  }

  /** Frequency runs from left to right, as in every other chart. */
  private List<Direction> sides() {
    return directions.get(1).isFrequency()
        ? List.of(directions.get(1), directions.get(0))
        : directions.subList(0, 2);
  }

  private Plot curves(String column, Direction along, Direction across) {
    List<String> labels = side(across).labels();
    double[][] values = worst(column, along, along.size(), across, labels.size());
    return plot(
        column,
        along,
        IntStream.range(0, labels.size())
            .mapToObj(
                k ->
                    curve(
                        across.axis().quantity()
                            + " = "
                            + labels.get(k)
                            + (across.isFrequency() ? " Hz" : ""),
                        along,
                        values[k],
                        k))
            .toList());
  }

  private static Plot.Curve curve(String name, Direction along, double[] values, int colour) {
    return new Plot.Curve(
        name, along.numbers(), values, colour, along.isContinuous() ? 0 : Plot.Curve.POINTS);
  }

  private Plot plot(String column, Direction along, List<Plot.Curve> curves) {
    return new Plot(along.axis(), axis(column), curves, List.of());
  }

  private Plot.Axis axis(String column) {
    return new Plot.Axis(label(column), measure(column).unit().replace("ohm", "Ω"), false);
  }

  private Measure measure(String column) {
    return results.tally().columns().get(column).highest();
  }

  private static HeatMap.Side side(Direction direction) {
    int cells = Math.min(MOST_CELLS, direction.size());
    return new HeatMap.Side(
        direction.axis().title(),
        IntStream.range(0, cells)
            .mapToObj(cell -> direction.label((cell * direction.size() + cells - 1) / cells))
            .toList());
  }

  private double[][] worst(String column, Direction x, int columns, Direction y, int rows) {
    double[][] cells = new double[rows][columns];
    Stream.of(cells).forEach(row -> Arrays.fill(row, Double.NaN));
    boolean swept = x.isFrequency() || y.isFrequency();
    double[] hertz = results.tally().frequencies();
    // A run that is under way may have finished rows that the tally has not seen.
    results
        .rows()
        .filter(row -> !swept || Arrays.equals(row.frequencies(), hertz))
        .forEach(
            row -> {
              int[] steps = results.variants().steps(row.index());
              double[] values =
                  row.outcome().measure(column).map(Measure::values).orElse(new double[0]);
              for (int k = 0; k < values.length; k++) {
                double[] line = cells[(int) ((long) y.place(steps, k) * rows / y.size())];
                int cell = (int) ((long) x.place(steps, k) * columns / x.size());
                line[cell] =
                    Measure.isWorse(column, values[k], line[cell]) ? values[k] : line[cell];
              }
            });
    return cells;
  }
}
