package org.stratawire.results.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * Panels that share their horizontal axis and their legend, drawn by JFreeChart with no display.
 *
 * @param title the line above them
 * @param panels from the top down
 */
public record Figure(String title, List<Plot> panels) implements Picture {
  private static final int MARKED_POINTS = 25;
  private static final float[][] DASHES = {{9, 5}, {2, 4}, {9, 4, 2, 4}};

  /** The first three can be told apart even where they lie on each other. */
  private static final List<Shape> MARKS =
      List.of(
          new Ellipse2D.Double(-3, -3, 6, 6),
          ShapeUtils.createDiagonalCross(5, 0.6f),
          ShapeUtils.createRegularCross(7, 0.8f),
          ShapeUtils.createUpTriangle(4),
          ShapeUtils.createDiamond(4));

  @Override
  public void paint(Graphics2D pen) {
    String texts =
        title
            + panels.stream()
                .flatMap(
                    panel ->
                        Stream.concat(
                            Stream.of(panel.x().title(), panel.y().title()),
                            panel.curves().stream().map(Plot.Curve::label)))
                .collect(Collectors.joining());
    chart(Typeface.of(texts, 12)).draw(pen, new Rectangle(WIDTH, height()));
  }

  /** Loads the fonts and the chart library by drawing once. A core that is idle can do so ahead. */
  public static void rehearse() {
    double[] values = {1, 10};
    var panel =
        new Plot(
            new Plot.Axis("Frequency", "Hz", true),
            new Plot.Axis("Impedance", "Ω", false),
            List.of(new Plot.Curve("", values, values, 0, 1)),
            List.of());
    new Figure("", List.of(panel))
        .chart(Typeface.of("", 12))
        .createBufferedImage(WIDTH / 3, WIDTH / 4, BufferedImage.TYPE_INT_RGB, null);
  }

  /** Writes an SVG image. It names no font, as its reader may not have ours. */
  @Override
  public void writeSvg(OutputStream out) throws IOException {
    SvgCanvas.write(
        WIDTH,
        height(),
        graphics ->
            chart(new Font(Font.SANS_SERIF, Font.PLAIN, 12))
                .draw(graphics, new Rectangle(WIDTH, height())),
        out);
  }

  @Override
  public int height() {
    return 280 + 210 * panels.size() + 6 * panels.get(0).curves().size();
  }

  private JFreeChart chart(Font font) {
    Plot first = panels.get(0);
    ValueAxis shared = axis(first.x(), panels.stream().flatMapToDouble(Plot::xValues), false, font);
    var stack = new CombinedDomainXYPlot(shared);
    stack.setGap(18);
    panels.forEach(panel -> stack.add(panel(panel, panel == first, font)));
    var chart = new JFreeChart(title, font.deriveFont(16f), stack, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(8, 8, 8, 20));
    chart.getLegend().setItemFont(font.deriveFont(13f));
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 16));
    if (first.hidesZero()) {
      chart.addSubtitle(
          new TextTitle(
              "0 Hz is not on the logarithmic axis: see the table", font.deriveFont(12f)));
    }
    return chart;
  }

  private static XYPlot panel(Plot panel, boolean inLegend, Font font) {
    var data = new DefaultXYDataset();
    var renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-14, 0, 14, 0));
    renderer.setLegendItemLabelGenerator((dataset, series) -> panel.curves().get(series).label());
    for (Plot.Curve curve : panel.curves()) {
      int series = data.getSeriesCount();
      int[] shown =
          IntStream.range(0, curve.x().length).filter(k -> panel.x().shows(curve.x()[k])).toArray();
      data.addSeries(
          series,
          new double[][] {
            Arrays.stream(shown).mapToDouble(k -> curve.x()[k]).toArray(),
            Arrays.stream(shown)
                .mapToDouble(
                    k -> panel.y().shows(curve.y()[k]) ? panel.y().drawn(curve.y()[k]) : Double.NaN)
                .toArray()
          });
      renderer.setSeriesPaint(
          series, new Color(Plot.COLOURS.get(curve.colour() % Plot.COLOURS.size())));
      renderer.setSeriesStroke(series, stroke(2, Math.max(0, curve.dashes())));
      renderer.setSeriesShape(series, MARKS.get(curve.mark() % MARKS.size()));
      renderer.setSeriesShapesVisible(
          series,
          curve.isPoints() || shown.length <= MARKED_POINTS && panel.x().unit().equals("Hz"));
      renderer.setSeriesLinesVisible(series, !curve.isPoints());
      renderer.setSeriesVisibleInLegend(series, inLegend);
    }
    var plot = new XYPlot(data, null, axis(panel.y(), panel.yValues(), true, font), renderer);
    plot.setDomainGridlinePaint(new Color(0xDDDDDD));
    plot.setRangeGridlinePaint(new Color(0xDDDDDD));
    plot.setDomainGridlineStroke(stroke(1, 0));
    plot.setRangeGridlineStroke(stroke(1, 0));
    for (double position : panel.interfaces()) {
      var marker = new ValueMarker(position, Color.DARK_GRAY, stroke(1, 1));
      marker.setLabel(
          inLegend && position == Collections.max(panel.interfaces()) ? "interface" : null);
      marker.setLabelFont(font.deriveFont(11f));
      marker.setLabelBackgroundColor(new Color(255, 255, 255, 0));
      marker.setLabelAnchor(RectangleAnchor.TOP_RIGHT);
      marker.setLabelTextAnchor(TextAnchor.TOP_LEFT);
      plot.addDomainMarker(marker);
    }
    return plot;
  }

  private static ValueAxis axis(
      Plot.Axis wanted, DoubleStream values, boolean vertical, Font font) {
    AxisRange range = AxisRange.around(wanted, values, vertical);
    ValueAxis axis;
    if (wanted.logarithmic()) {
      var logarithmic = new LogAxis(wanted.title());
      logarithmic.setSmallestValue(Double.MIN_NORMAL);
      logarithmic.setNumberFormatOverride(new TickFormat(wanted));
      logarithmic.setTickUnit(
          new NumberTickUnit(range.decadesPerTick(), new TickFormat(wanted), 9));
      logarithmic.setMinorTickMarksVisible(range.decadesPerTick() == 1);
      axis = logarithmic;
    } else {
      var linear = new NumberAxis(wanted.title());
      linear.setTickUnit(new NumberTickUnit(range.step(vertical ? 5 : 9), new TickFormat(wanted)));
      axis = linear;
    }
    axis.setRange(range.low(), range.high());
    axis.setLabelFont(font.deriveFont(13f));
    axis.setTickLabelFont(font.deriveFont(12f));
    return axis;
  }

  private static BasicStroke stroke(float width, int dashes) {
    return dashes == 0
        ? new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND)
        : new BasicStroke(
            width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            DASHES[(dashes - 1) % DASHES.length],
            0);
  }

  @NonNullByDefault({})
  private static final class TickFormat extends NumberFormat {
    private static final long serialVersionUID = 1L;
    private final transient Plot.Axis axis;

    TickFormat(Plot.Axis axis) {
      this.axis = axis;
    }

    @Override
    public StringBuffer format(double value, StringBuffer out, FieldPosition position) {
      return out.append(axis.label(value));
    }

    @Override
    public StringBuffer format(long value, StringBuffer out, FieldPosition position) {
      return format((double) value, out, position);
    }

    @Override
    public Number parse(String text, ParsePosition position) {
      throw new UnsupportedOperationException("Tick labels are only written");
    }
  }
}
