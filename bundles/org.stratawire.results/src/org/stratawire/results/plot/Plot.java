package org.stratawire.results.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.stratawire.model.value.Literals;
import org.stratawire.study.Frequency;

/**
 * One panel of curves, whatever draws it.
 *
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param curves what is drawn
 * @param interfaces the values of x at which the wire crosses an interface
 */
public record Plot(Axis x, Axis y, List<Curve> curves, List<Double> interfaces) {
  /** The palette of Okabe and Ito, which the colour-blind can tell apart, as RGB values. */
  public static final List<Integer> COLOURS =
      List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x777777);

  /**
   * An axis.
   *
   * @param quantity what it shows
   * @param unit its unit
   * @param logarithmic whether its scale is; values that are not positive are then left out
   * @param floor a positive value at which all smaller ones are drawn, zero among them; or 0
   * @param names what stands at 1, 2 and so on, if it shows things that are not numbers
   */
  public record Axis(
      String quantity, String unit, boolean logarithmic, double floor, List<String> names) {
    /** In percent. Smaller errors are mostly those of tables and interpolation. */
    private static final double LEAST_ERROR = 1e-3;

    /** Creates an axis of numbers. */
    public Axis(String quantity, String unit, boolean logarithmic, double floor) {
      this(quantity, unit, logarithmic, floor, List.of());
    }

    /** Creates an axis with no floor. */
    public Axis(String quantity, String unit, boolean logarithmic) {
      this(quantity, unit, logarithmic, 0);
    }

    /** Returns a logarithmic axis for errors in percent. An error of zero lies on its floor. */
    public static Axis ofErrors(String quantity) {
      return new Axis(quantity, "%", true, LEAST_ERROR);
    }

    /** Returns where a value is drawn, which is never below the floor. */
    public double drawn(double value) {
      return floor > 0 ? Math.max(floor, value) : value;
    }

    /** Returns an axis that is logarithmic if the positive values span more than a ratio. */
    public static Axis fitting(String quantity, String unit, DoubleStream values, double ratio) {
      DoubleSummaryStatistics positive =
          values.filter(value -> value > 0 && Double.isFinite(value)).summaryStatistics();
      return new Axis(
          quantity, unit, positive.getCount() > 1 && positive.getMax() > ratio * positive.getMin());
    }

    /** Returns the quantity with its unit. */
    public String title() {
      return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
    }

    /** Returns whether a value has a place on this axis. */
    public boolean shows(double value) {
      return Double.isFinite(value) && (drawn(value) > 0 || !logarithmic);
    }

    /** Returns the label of a tick. Frequencies and large decades get a prefix, as in 10 M. */
    public String label(double value) {
      if (!names.isEmpty()) {
        int number = (int) Math.round(value);
        return Math.abs(value - number) < 1e-6 && number >= 1 && number <= names.size()
            ? names.get(number - 1)
            : "";
      } else if (floor > 0 && value < 1.001 * floor) {
        return value < floor / 1.001 ? "" : "≤ " + Literals.format(floor, 6);
      }
      return unit.equals("Hz") || logarithmic && value > 999 && value < 1e12
          ? Frequency.format(value).replace("Hz", "").strip()
          : Literals.format(value, 6);
    }
  }

  /**
   * A curve. A NaN breaks it.
   *
   * @param label its name in the legend
   * @param colour an index into {@link #COLOURS}, which wraps around
   * @param dashes 0 for a solid line, and a higher number for each other pattern
   */
  public record Curve(String label, double[] x, double[] y, int colour, int dashes) {
    /** In place of dashes: the points are marked, and no line joins them. */
    public static final int POINTS = -1;

    /**
     * Returns which mark the points have: 0 for {@link #POINTS}, and one more for each number below
     * it.
     */
    public int mark() {
      return Math.max(0, POINTS - dashes);
    }

    /** Returns whether no line joins the points. */
    public boolean isPoints() {
      return dashes <= POINTS;
    }
  }

  /** Returns the x of all points. */
  public DoubleStream xValues() {
    return curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.x()));
  }

  /** Returns the y of all points. */
  public DoubleStream yValues() {
    return curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.y()));
  }

  /** Returns whether a curve has a point at 0 Hz that the axis cannot show. */
  public boolean hidesZero() {
    return x.logarithmic() && xValues().anyMatch(value -> value == 0);
  }
}
