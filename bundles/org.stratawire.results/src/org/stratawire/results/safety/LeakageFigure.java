package org.stratawire.results.safety;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stratawire.geometry.Line;
import org.stratawire.model.value.Literals;
import org.stratawire.results.plot.PlanFigure;
import org.stratawire.solver.Currents;
import org.stratawire.study.safety.SafetyResult;

/** The plan, coloured by the current that passes between each metre of metal and the soil. */
final class LeakageFigure extends PlanFigure {
  /** They grow darker and warmer with the leakage, so the order survives a grey print. */
  private static final int[] BANDS = {
    0x9AD4E8, 0x5FB7C9, 0x4FA87A, 0xB59B25, 0xDB6F1E, 0xC23B2B, 0x8A1540, 0x3D0A38
  };

  /**
   * This share of the current may leak beyond each end of the scale, as the leakage soars at a
   * wire's tip.
   */
  private static final double OUTLIERS = 0.03;

  private static final Color DRY = new Color(0xBBBBBB);

  private final List<Stroke> strokes;
  private final double low;
  private final double ratio;

  /**
   * A stretch of wire, or all upright metal at one place, with its length and its leakage in A/m.
   */
  record Stroke(Line axis, double length, double leakage) {}

  LeakageFigure(String caseName, SafetyResult result) {
    super(caseName + ": leakage", result.yard().extent());
    strokes = strokes(result.yard().survey().solution().currents());
    double high = quantile(1 - OUTLIERS);
    low = Math.min(high / 1.2, quantile(OUTLIERS));
    ratio = high / low;
  }

  /** Returns what is drawn, from the least leakage up. Metal in the air has none. */
  static List<Stroke> strokes(Currents currents) {
    List<Stroke> strokes = new ArrayList<>();
    Map<List<Long>, Stroke> rods = new LinkedHashMap<>();
    for (int k = 0; k < currents.segments().size(); k++) {
      Line axis = currents.segments().get(k).axis();
      boolean buried = axis.start().z() + axis.end().z() <= 0;
      var stroke = new Stroke(axis, axis.length(), buried ? currents.leakage(k).abs() : 0);
      if (buried && isUpright(axis)) {
        rods.merge(
            List.of(Math.round(100 * axis.start().x()), Math.round(100 * axis.start().y())),
            stroke,
            LeakageFigure::mean);
      } else {
        strokes.add(stroke);
      }
    }
    strokes.addAll(rods.values());
    strokes.sort(Comparator.comparingDouble(Stroke::leakage));
    return strokes;
  }

  private static Stroke mean(Stroke one, Stroke other) {
    double length = one.length + other.length;
    return new Stroke(
        one.axis, length, (one.leakage * one.length + other.leakage * other.length) / length);
  }

  private double quantile(double share) {
    double left = share * strokes.stream().mapToDouble(each -> each.length * each.leakage).sum();
    for (Stroke stroke : strokes) {
      left -= stroke.length * stroke.leakage;
      if (left < 0) {
        return stroke.leakage;
      }
    }
    return 1;
  }

  @Override
  protected void paintPlan(Graphics2D pen) {
    double bold = Math.max(0.3, Math.min(1, 40 / Math.sqrt(strokes.size())));
    for (boolean upright : new boolean[] {false, true}) {
      for (Stroke stroke : strokes) {
        if (isUpright(stroke.axis) == upright && !(upright && stroke.leakage == 0)) {
          int band = (int) (BANDS.length * Math.log(stroke.leakage / low) / Math.log(ratio));
          pen.setColor(
              stroke.leakage > 0
                  ? new Color(BANDS[Math.max(0, Math.min(BANDS.length - 1, band))])
                  : DRY);
          pen.setStroke(
              new BasicStroke(
                  stroke.leakage > 0 ? (float) (4 * bold) : 1,
                  BasicStroke.CAP_ROUND,
                  BasicStroke.JOIN_ROUND));
          wire(pen, stroke.axis, 5.5 * bold);
        }
      }
    }
  }

  @Override
  protected void paintLegend(Graphics2D pen, int left) {
    int bottom =
        colourScale(
            pen,
            left,
            BANDS,
            edge ->
                edge == 0
                    ? "less"
                    : edge == BANDS.length
                        ? "more"
                        : Literals.format(low * Math.pow(ratio, (double) edge / BANDS.length), 3)
                            + " A/m");
    if (strokes.get(0).leakage == 0) {
      label(pen, "none", left, bottom + 30);
      pen.setColor(DRY);
      pen.drawLine(left, bottom + 30, left + 20, bottom + 30);
    }
  }

  @Override
  protected int legendHeight() {
    return 350;
  }
}
