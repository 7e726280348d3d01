package org.stratawire.ui.common.chart;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.stratawire.model.value.Literals;
import org.stratawire.results.plot.Plot;
import org.stratawire.study.Frequency;
import org.stratawire.ui.common.Palette;

/** Draws a plot on SWTChart, with zoom, a readout and picking. */
public final class PlotChart {
  private static final LineStyle[] DASHES = {
    LineStyle.SOLID, LineStyle.DASH, LineStyle.DOT, LineStyle.DASHDOT
  };
  private static final ILineSeries.PlotSymbolType[] MARKS = {
    ILineSeries.PlotSymbolType.CIRCLE,
    ILineSeries.PlotSymbolType.CROSS,
    ILineSeries.PlotSymbolType.PLUS,
    ILineSeries.PlotSymbolType.TRIANGLE,
    ILineSeries.PlotSymbolType.DIAMOND
  };
  private static final int MARKED_POINTS = 25;
  private static final int MOST_GAPS = 500;
  private static final int CLICK_SLACK = 3;

  /** A click within so many pixels of a point is on its curve. */
  private static final int CURVE_REACH = 10;

  /** About so many pixels go to the vertical axis, with its labels and its title. */
  private static final int AXIS_WIDTH = 75;

  private final Chart chart;
  private final Control area;
  private final ChartAxis x;
  private final ChartAxis y;
  private final Consumer<String> readout;
  private final DoubleConsumer picked;
  private BiConsumer<Double, Double> pointPicked;
  private ObjDoubleConsumer<Plot.Curve> curvePicked;
  private boolean embedded;
  private double held;
  private Plot plot;
  private double cursor = Double.NaN;
  private boolean zoomed;
  private Hit hover;
  private Event pressed;
  private boolean dragged;

  private record Hit(Plot.Curve curve, int index) {}

  /**
   * Creates a chart that tells of the point under the mouse, and of the x of one that is clicked.
   */
  public PlotChart(Composite parent, Consumer<String> readout, DoubleConsumer picked) {
    this.readout = readout;
    this.picked = picked;
    chart = new Chart(parent, SWT.NONE);
    area = chart.getPlotArea().getControl();
    chart.getTitle().setVisible(false);
    chart.setBackground(Palette.paper());
    chart.getPlotArea().setBackground(Palette.paper());
    chart.getLegend().setPosition(SWT.BOTTOM);
    chart.getLegend().setBackground(Palette.paper());
    chart.getLegend().setForeground(Palette.ink());
    x = new ChartAxis(chart.getAxisSet().getXAxis(0), false);
    y = new ChartAxis(chart.getAxisSet().getYAxis(0), true);
    area.addListener(SWT.Resize, event -> area.getDisplay().asyncExec(this::redraw));
    chart.addPaintListener(
        event ->
            y.paintTitle(
                event.gc, area.getBounds().y + area.getBounds().height / 2, heightAboveLegend()));
    area.addListener(SWT.MouseDown, this::press);
    area.addListener(SWT.MouseMove, this::move);
    area.addListener(SWT.MouseUp, this::release);
    area.addListener(SWT.MouseExit, event -> point(null));
    area.addListener(SWT.MouseDoubleClick, event -> fit());
    area.addListener(
        SWT.MouseWheel,
        event -> zoom(event.x, event.y, Math.pow(0.8, Integer.signum(event.count))));
    chart
        .getPlotArea()
        .addCustomPaintListener(
            new ICustomPaintListener() {
              @Override
              public void paintControl(PaintEvent event) {
                annotate(event.gc);
              }

              @Override
              public boolean drawBehindSeries() {
                return false;
              }
            });
  }

  /** Returns its control. */
  public Control control() {
    return chart;
  }

  /** Fits it for a form: it has no legend, and the wheel scrolls the form. */
  public void embed() {
    embedded = true;
    chart.getLegend().setVisible(false);
  }

  /** Calls a listener with the x and y of a click on a curve that is points alone. */
  public void onPoint(BiConsumer<Double, Double> listener) {
    pointPicked = listener;
  }

  /**
   * Calls a listener with the curve and the x of a click right on a curve, or with null none. A
   * peak near the click is preferred.
   */
  public void onCurve(ObjDoubleConsumer<Plot.Curve> listener) {
    curvePicked = listener;
  }

  /** Keeps the vertical axis up to a value at least. */
  public void hold(double top) {
    held = top;
  }

  /** Shows a plot, with a line at one x unless that is NaN. A zoom stays while the axes do. */
  public void show(Plot shown, double cursorAt) {
    plot = shown;
    cursor = cursorAt;
    hover = null;
    chart.suspendUpdate(true);
    for (ISeries<?> old : chart.getSeriesSet().getSeries()) {
      chart.getSeriesSet().deleteSeries(old.getId());
    }
    zoomed &= !(x.describe(plot.x()) | y.describe(plot.y()));
    plot.curves().stream().map(this::bridged).forEach(this::add);
    chart.suspendUpdate(false);
    if (zoomed) {
      redraw();
    } else {
      fit();
    }
  }

  /** Shows the whole plot. */
  public void fit() {
    zoomed = false;
    if (plot != null) {
      x.fit(plot.xValues());
      y.fit(DoubleStream.concat(plot.yValues(), DoubleStream.of(held).filter(top -> top > 0)));
      redraw();
    }
  }

  /**
   * Thousands of series, one for each pile of a farm, would freeze the window. Their gaps are under
   * a pixel wide.
   */
  private Plot.Curve bridged(Plot.Curve curve) {
    int[] shown = IntStream.range(0, curve.x().length).filter(k -> isShown(curve, k)).toArray();
    if (IntStream.range(1, shown.length).filter(k -> shown[k] > shown[k - 1] + 1).count()
        <= MOST_GAPS) {
      return curve;
    }
    return new Plot.Curve(
        curve.label(),
        IntStream.of(shown).mapToDouble(k -> curve.x()[k]).toArray(),
        IntStream.of(shown).mapToDouble(k -> curve.y()[k]).toArray(),
        curve.colour(),
        curve.dashes());
  }

  /** SWTChart cannot break a line, so each unbroken piece of a curve is a series. */
  private void add(Plot.Curve curve) {
    boolean first = true;
    for (int from = 0, to = 0; from < curve.x().length; from = ++to) {
      while (to < curve.x().length && isShown(curve, to)) {
        to++;
      }
      if (to > from) {
        var series =
            (ILineSeries<?>)
                chart
                    .getSeriesSet()
                    .createSeries(
                        ISeries.SeriesType.LINE,
                        "series " + chart.getSeriesSet().getSeries().length);
        series.setXSeries(Arrays.stream(curve.x(), from, to).map(x::place).toArray());
        series.setYSeries(Arrays.stream(curve.y(), from, to).map(y::place).toArray());
        series.setDescription(curve.label());
        series.setVisibleInLegend(first);
        series.setLineColor(Palette.curve(curve.colour()));
        series.setSymbolColor(Palette.curve(curve.colour()));
        series.setLineStyle(
            curve.isPoints() ? LineStyle.NONE : DASHES[curve.dashes() % DASHES.length]);
        series.setLineWidth(2);
        series.setAntialias(SWT.ON);
        series.setSymbolSize(curve.mark() == 0 ? 3 : 5);
        boolean marked =
            curve.isPoints()
                || plot.x().unit().equals("Hz")
                    && (to - from == 1 || curve.x().length <= MARKED_POINTS);
        series.setSymbolType(
            marked ? MARKS[curve.mark() % MARKS.length] : ILineSeries.PlotSymbolType.NONE);
        first = false;
      }
    }
  }

  private boolean isShown(Plot.Curve curve, int index) {
    return plot.x().shows(curve.x()[index]) && plot.y().shows(curve.y()[index]);
  }

  private void redraw() {
    if (!chart.isDisposed()) {
      y.wrapTitle(chart, heightAboveLegend());
      // The plot's own width depends on the wrapped title, so the layout might never settle with
      // it.
      x.wrapTitle(chart, chart.getSize().x - AXIS_WIDTH);
      x.space(area.getSize().x);
      y.space(area.getSize().y);
      chart.updateLayout();
      chart.redraw();
    }
  }

  private int heightAboveLegend() {
    return !embedded && chart.getLegend() instanceof Control legend && legend.getSize().y > 0
        ? legend.getLocation().y
        : chart.getSize().y;
  }

  private void annotate(GC gc) {
    if (plot == null) {
      return;
    }
    int height = area.getSize().y;
    gc.setLineWidth(1);
    gc.setLineStyle(SWT.LINE_DASH);
    gc.setForeground(Palette.shade(0.65));
    for (double position : plot.interfaces()) {
      gc.drawLine(x.pixel(position), 0, x.pixel(position), height);
    }
    if (!plot.interfaces().isEmpty()) {
      int width = gc.textExtent("interface").x + 3;
      int last = x.pixel(Collections.max(plot.interfaces()));
      gc.drawText("interface", last + width < area.getSize().x ? last + 3 : last - width, 1, true);
    }
    gc.setLineStyle(SWT.LINE_SOLID);
    if (plot.x().shows(cursor)) {
      gc.drawLine(x.pixel(cursor), 0, x.pixel(cursor), height);
    }
    if (hover != null) {
      gc.setForeground(Palette.ink());
      gc.drawOval(
          x.pixel(hover.curve.x()[hover.index]) - 4,
          y.pixel(hover.curve.y()[hover.index]) - 4,
          8,
          8);
    }
  }

  private void zoom(int aboutX, int aboutY, double factor) {
    if (embedded) {
      return;
    }
    x.zoom(aboutX, factor);
    y.zoom(aboutY, factor);
    zoomed = true;
    redraw();
  }

  private void press(Event event) {
    pressed = event;
    dragged = false;
  }

  private void move(Event event) {
    if (pressed == null) {
      point(nearest(event));
    } else if (dragged || Math.hypot(event.x - pressed.x, event.y - pressed.y) > CLICK_SLACK) {
      x.pan(pressed.x, event.x);
      y.pan(pressed.y, event.y);
      pressed = event;
      dragged = true;
      zoomed = true;
      redraw();
    }
  }

  private void release(Event event) {
    Hit hit = nearest(event);
    pressed = null;
    if (!dragged && hit != null) {
      // Read first, as picking may change the listener.
      ObjDoubleConsumer<Plot.Curve> listener = isOnCurve(hit, event) ? curvePicked : null;
      picked.accept(hit.curve.x()[hit.index]);
      if (listener != null) {
        listener.accept(hit.curve, hit.curve.x()[hit.index]);
      }
      if (pointPicked != null) {
        pointPicked.accept(hit.curve.x()[hit.index], hit.curve.y()[hit.index]);
      }
    }
  }

  private void point(Hit hit) {
    hover = hit;
    area.redraw();
    if (hit == null) {
      readout.accept("");
      return;
    }
    double at = hit.curve.x()[hit.index];
    String where =
        plot.x().unit().equals("Hz")
            ? Frequency.format(at)
            : Literals.format(at, 4) + " " + plot.x().unit();
    readout.accept(
        hit.curve.label()
            + ": "
            + Literals.format(hit.curve.y()[hit.index], 5)
            + " "
            + plot.y().unit()
            + " at "
            + where);
  }

  private boolean isOnCurve(Hit hit, Event event) {
    return isShown(hit.curve, hit.index)
        && Math.hypot(
                x.pixel(hit.curve.x()[hit.index]) - event.x,
                y.pixel(hit.curve.y()[hit.index]) - event.y)
            <= CURVE_REACH;
  }

  private boolean isPeak(Plot.Curve curve, int index) {
    double[] values = curve.y();
    return index > 0
        && index < values.length - 1
        && plot.y().drawn(values[index])
            > plot.y().drawn(Math.max(values[index - 1], values[index + 1]));
  }

  /** Distance along x counts most, so that the readout follows the cursor's column. */
  private Hit nearest(Event event) {
    Hit best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Plot.Curve curve : plot == null ? List.<Plot.Curve>of() : plot.curves()) {
      for (int k = 0; k < curve.x().length; k++) {
        double distance =
            isShown(curve, k) && (pointPicked == null || curve.isPoints())
                ? Math.hypot(
                    x.pixel(curve.x()[k]) - event.x, 0.1 * (y.pixel(curve.y()[k]) - event.y))
                : least;
        if (curvePicked != null && isPeak(curve, k) && isOnCurve(new Hit(curve, k), event)) {
          distance -= CURVE_REACH;
        }
        if (distance < least) {
          least = distance;
          best = new Hit(curve, k);
        }
      }
    }
    return best;
  }
}
