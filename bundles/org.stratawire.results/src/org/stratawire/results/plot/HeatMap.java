package org.stratawire.results.plot;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.stratawire.model.value.Literals;

/**
 * A value over two directions, in cells of equal size and bands of colour, whatever draws it.
 *
 * @param x the horizontal direction
 * @param y the vertical direction, from the bottom up
 * @param title the value's name and unit
 * @param values by the cell along y, and then along x; NaN where there is none
 * @param edges the values that divide the bands, ascending, with both ends
 * @param colours the RGB value of each band
 */
public record HeatMap(
    Side x, Side y, String title, double[][] values, double[] edges, int[] colours) {
  /** The colour of a cell with no value. */
  public static final int EMPTY = 0xE4E4E4;

  private static final int MOST_BANDS = 9;

  /** Light to dark, so that the order survives colour blindness and a grey print. */
  private static final int[] RISING = {0xFFFBDC, 0xFCD36B, 0xEE8336, 0xB93556, 0x4F1563};

  private static final int[] SAFE = {0xDAE9F4, 0x3E86BE};
  private static final int[] UNSAFE = {0xFBA56B, 0xB5123A};

  /** One direction, with the label of each cell along it. */
  public record Side(String title, List<String> labels) {
    /** Returns at most some cells to label, in equal steps that reach the last cell if they can. */
    public int[] ticks(int most) {
      int last = labels.size() - 1;
      int least = Math.max(1, (int) Math.ceil(last / Math.max(1, most - 1.0)));
      int step =
          IntStream.range(least, 2 * least)
              .filter(each -> last % each == 0)
              .findFirst()
              .orElse(least);
      return IntStream.iterate(0, cell -> cell <= last, cell -> cell + step).toArray();
    }
  }

  /** Colours values by their size. The bands have equal ratios if the values span decades. */
  public static HeatMap bySize(Side x, Side y, String title, double[][] values) {
    DoubleSummaryStatistics range = range(values);
    double[] edges =
        range.getMin() > 0 && range.getMax() > 100 * range.getMin() ? ratios(range) : steps(range);
    return new HeatMap(
        x,
        y,
        title,
        values,
        edges,
        IntStream.range(0, edges.length - 1)
            .map(band -> Colours.along(RISING, band / Math.max(1, edges.length - 2.0)))
            .toArray());
  }

  /** Colours margins: blue above zero, and red below. */
  public static HeatMap bySign(Side x, Side y, String title, double[][] values) {
    double[] edges = steps(range(values));
    double widest = Math.max(-edges[0], edges[edges.length - 1]);
    return new HeatMap(
        x,
        y,
        title,
        values,
        edges,
        IntStream.range(0, edges.length - 1)
            .mapToDouble(band -> (edges[band] + edges[band + 1]) / 2)
            .mapToInt(
                middle -> Colours.along(middle > 0 ? SAFE : UNSAFE, Math.abs(middle) / widest))
            .toArray());
  }

  /** Returns the RGB value of a cell. */
  public int colour(int column, int row) {
    double value = values[row][column];
    int band = 0;
    while (band + 1 < colours.length && value >= edges[band + 1]) {
      band++;
    }
    return Double.isFinite(value) ? colours[band] : EMPTY;
  }

  /** Returns the pixels of a cell in an area of some size, counted from its top left corner. */
  public Rectangle cell(int column, int row, int width, int height) {
    int columns = x.labels().size();
    int rows = y.labels().size();
    int left = column * width / columns;
    int top = height - (row + 1) * height / rows;
    return new Rectangle(
        left, top, (column + 1) * width / columns - left, height - row * height / rows - top);
  }

  /** Returns the value of a cell in a few digits, or a dash. */
  public String text(int column, int row) {
    return Double.isFinite(values[row][column]) ? Literals.format(values[row][column], 3) : "-";
  }

  /** Returns the label of an edge of the bands. */
  public String edge(int index) {
    return Literals.format(edges[index], 6);
  }

  private static DoubleSummaryStatistics range(double[][] values) {
    return Stream.of(values)
        .flatMapToDouble(Arrays::stream)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private static double[] steps(DoubleSummaryStatistics range) {
    if (range.getCount() == 0) {
      return new double[] {0, 1};
    }
    // Values that are all but equal get one band, and not the colours of their rounding.
    double width =
        Math.max(range.getMax() - range.getMin(), 1e-3 * Math.abs(range.getMax()) + 1e-12);
    double step = new AxisRange(0, width).step(MOST_BANDS - 1);
    return LongStream.rangeClosed(
            (long) Math.floor(range.getMin() / step), (long) Math.floor(range.getMax() / step) + 1)
        .mapToDouble(k -> k * step)
        .toArray();
  }

  /** Returns 1, 3, 10 and so on. The lowest band takes all that is far below the top. */
  private static double[] ratios(DoubleSummaryStatistics range) {
    int top = (int) Math.floor(2 * Math.log10(range.getMax())) + 1;
    top += halfDecade(top) < range.getMax() ? 1 : 0;
    int bottom = Math.max(top - MOST_BANDS, (int) Math.floor(2 * Math.log10(range.getMin())));
    double[] edges = IntStream.rangeClosed(bottom, top).mapToDouble(HeatMap::halfDecade).toArray();
    edges[0] = range.getMin() < edges[0] ? 0 : edges[0];
    return edges;
  }

  private static double halfDecade(int count) {
    return Math.pow(10, Math.floorDiv(count, 2)) * (count % 2 == 0 ? 1 : 3);
  }
}
