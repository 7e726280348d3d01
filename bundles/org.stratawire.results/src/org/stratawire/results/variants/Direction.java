package org.stratawire.results.variants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawire.model.text.UserText;
import org.stratawire.model.value.Literals;
import org.stratawire.results.plot.Plot;
import org.stratawire.study.variants.Dimension;
import org.stratawire.study.variants.VariantResults;

/** What a chart of variants can run along: a parameter, the scenarios, or the frequency. */
final class Direction {
  /** In place of a dimension's index. */
  private static final int FREQUENCY = -1;

  private static final int LONGEST_LABEL = 24;

  private final int dimension;
  private final Plot.Axis axis;

  /**
   * For each step, its place along the axis. Numbers are sorted, and other values keep their order.
   */
  private final int[] places;

  private final double[] numbers;

  private Direction(int dimension, Plot.Axis axis, double[] ofSteps) {
    this.dimension = dimension;
    this.axis = axis;
    numbers = Arrays.stream(ofSteps).sorted().distinct().toArray();
    places = Arrays.stream(ofSteps).mapToInt(each -> Arrays.binarySearch(numbers, each)).toArray();
  }

  /** Returns the directions in which some results have more than one step, apart from the draws. */
  static List<Direction> of(VariantResults results) {
    List<Direction> directions = new ArrayList<>();
    List<Dimension> dimensions = results.variants().dimensions();
    for (int k = results.variants().isRandom() ? 1 : 0; k < dimensions.size(); k++) {
      directions.add(of(k, dimensions.get(k)));
    }
    double[] hertz = results.tally().frequencies();
    directions.add(
        new Direction(
            FREQUENCY, Plot.Axis.fitting("Frequency", "Hz", Arrays.stream(hertz), 20), hertz));
    List<Direction> wide = directions.stream().filter(each -> each.size() > 1).toList();
    return wide.isEmpty() && !results.variants().isRandom() ? directions.subList(0, 1) : wide;
  }

  private static Direction of(int index, Dimension dimension) {
    try {
      double[] numbers = dimension.values().stream().mapToDouble(Literals::parseReal).toArray();
      if (Arrays.stream(numbers).allMatch(Double::isFinite)) {
        boolean ratios = Arrays.stream(numbers).allMatch(each -> each > 0);
        return new Direction(
            index,
            Plot.Axis.fitting(
                dimension.name(),
                dimension.unit(),
                Arrays.stream(numbers),
                ratios ? 20 : Double.POSITIVE_INFINITY),
            numbers);
      }
      return named(index, dimension);
    } catch (IllegalArgumentException notNumbers) {
      return named(index, dimension);
    }
  }

  private static Direction named(int index, Dimension dimension) {
    List<String> names =
        dimension.values().stream()
            .map(each -> UserText.shortened(UserText.line(each), LONGEST_LABEL))
            .toList();
    return new Direction(
        index,
        new Plot.Axis(dimension.name(), dimension.unit(), false, 0, names),
        IntStream.rangeClosed(1, names.size()).asDoubleStream().toArray());
  }

  Plot.Axis axis() {
    return axis;
  }

  int size() {
    return numbers.length;
  }

  /** Returns the x of each place. */
  double[] numbers() {
    return numbers;
  }

  boolean isFrequency() {
    return dimension == FREQUENCY;
  }

  /** Returns whether a line may join its places. */
  boolean isContinuous() {
    return axis.names().isEmpty() && size() > 1;
  }

  String label(int place) {
    return !axis.names().isEmpty()
        ? axis.names().get(place)
        : isFrequency() ? axis.label(numbers[place]) : Literals.format(numbers[place], 10);
  }

  /** Returns the place of a variant's value at the frequency with an index. */
  int place(int[] steps, int frequency) {
    return places[isFrequency() ? frequency : steps[dimension]];
  }
}
