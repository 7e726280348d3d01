package org.stratawire.ui.common.chart;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IAxisTick;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.stratawire.model.value.Literals;
import org.stratawire.results.plot.AxisRange;
import org.stratawire.results.plot.Plot;
import org.stratawire.ui.common.Palette;

/**
 * One axis of a chart.
 *
 * <p>SWTChart's logarithmic axes skip decades. So its axis stays linear here and holds log10 of the
 * values, with a tick step that never exceeds a decade.
 */
final class ChartAxis {
  private static final int TITLE_MARGIN = 4;
  private static final int MOST_TITLE_LINES = 3;

  private final IAxis axis;
  private final boolean vertical;
  private Plot.Axis scale = new Plot.Axis("", "", false);

  ChartAxis(IAxis axis, boolean vertical) {
    this.axis = axis;
    this.vertical = vertical;
    // SWTChart turns a picture of a vertical title, which blurs at 200 %. So that one only keeps
    // the place free.
    axis.getTitle().setForeground(vertical ? Palette.paper() : Palette.ink());
    axis.getTitle().setFont(JFaceResources.getDialogFont());
    axis.getTick().setForeground(Palette.shade(0.8));
    axis.getGrid().setForeground(Palette.shade(0.14));
    axis.getGrid().setStyle(LineStyle.SOLID);
    axis.getTick().setFormat(new Labels());
  }

  /** Returns whether the axis now shows something else, so that a zoom no longer applies. */
  boolean describe(Plot.Axis wanted) {
    boolean changed = !wanted.equals(scale);
    scale = wanted;
    // SWTChart's titles take no mnemonics, so a name needs no escaping.
    axis.getTitle().setText(wanted.title());
    return changed;
  }

  /** Breaks the title into as many lines as it needs to fit a length in pixels. */
  void wrapTitle(Control chart, int length) {
    var gc = new GC(chart);
    gc.setFont(JFaceResources.getDialogFont());
    int room = vertical ? length - 2 * TITLE_MARGIN : length + 2 * TITLE_MARGIN;
    List<String> lines = new ArrayList<>();
    for (String word : scale.title().split(" ")) {
      int last = lines.size() - 1;
      if (last >= 0
          && (lines.size() == MOST_TITLE_LINES
              || gc.stringExtent(lines.get(last) + " " + word).x <= room)) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    gc.dispose();
    String wrapped = String.join("\n", lines);
    if (!wrapped.equals(axis.getTitle().getText())) {
      axis.getTitle().setText(wrapped);
    }
  }

  /** Paints the title of a vertical axis at the left edge of a chart, near a row of pixels. */
  void paintTitle(GC gc, int row, int height) {
    gc.setFont(JFaceResources.getDialogFont());
    gc.setForeground(Palette.ink());
    String title = axis.getTitle().getText();
    var size = gc.textExtent(title);
    int middle = Math.min(Math.max(row, size.x / 2 + TITLE_MARGIN), height - size.x / 2);
    // The edge of SWTChart's picture would show as a faint line.
    gc.setBackground(Palette.paper());
    gc.fillRectangle(0, 0, size.y + TITLE_MARGIN + 3, height);
    var before = new Transform(gc.getDevice());
    var turned = new Transform(gc.getDevice());
    gc.getTransform(before);
    gc.getTransform(turned);
    turned.translate(TITLE_MARGIN, middle + size.x / 2);
    turned.rotate(-90);
    gc.setTransform(turned);
    int top = 0;
    for (String line : title.split("\n")) {
      var extent = gc.stringExtent(line);
      gc.drawString(line, (size.x - extent.x) / 2, top, true);
      top += extent.y;
    }
    gc.setTransform(before);
    turned.dispose();
    before.dispose();
  }

  void fit(DoubleStream values) {
    AxisRange range = AxisRange.around(scale, values, vertical);
    axis.setRange(new Range(coordinate(range.low()), coordinate(range.high())));
  }

  double place(double value) {
    return coordinate(scale.drawn(value));
  }

  private double coordinate(double value) {
    return scale.logarithmic() ? Math.log10(value) : value;
  }

  int pixel(double value) {
    return axis.getPixelCoordinate(place(value));
  }

  void zoom(int aboutPixel, double factor) {
    double centre = axis.getDataCoordinate(aboutPixel);
    Range range = axis.getRange();
    move(centre + factor * (range.lower - centre), centre + factor * (range.upper - centre));
  }

  void pan(int fromPixel, int toPixel) {
    double step = axis.getDataCoordinate(fromPixel) - axis.getDataCoordinate(toPixel);
    move(axis.getRange().lower + step, axis.getRange().upper + step);
  }

  /** Chooses the tick spacing for a length in pixels. */
  void space(int pixels) {
    Range range = axis.getRange();
    double decade = pixels / (range.upper - range.lower);
    double wanted = vertical ? 44 : 70;
    axis.getTick()
        .setTickMarkStepHint(
            (int)
                Math.max(
                    IAxisTick.MIN_GRID_STEP_HINT,
                    scale.logarithmic() && decade < pixels ? decade : wanted));
  }

  private void move(double lower, double upper) {
    boolean resolvable = upper - lower > 1e-4 * Math.max(Math.abs(lower), Math.abs(upper));
    if (resolvable
        && Math.max(-lower, upper) < (scale.logarithmic() ? 40 : 1e30)
        && upper - lower > 1e-30) {
      axis.setRange(new Range(lower, upper));
    }
  }

  private final class Labels extends Format {
    private static final long serialVersionUID = 1L;

    @Override
    public StringBuffer format(Object value, StringBuffer out, FieldPosition position) {
      double number = ((Number) value).doubleValue();
      return out.append(
          scale.label(
              scale.logarithmic()
                  ? Literals.parseReal(Literals.format(Math.pow(10, number), 4))
                  : number));
    }

    /** Failing tells SWTChart that the labels are text, which it then leaves as they are. */
    @Override
    public Object parseObject(String text, ParsePosition position) {
      return null;
    }
  }
}
