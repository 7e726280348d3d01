package org.stratawire.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stratawire.geometry.Line;
import org.stratawire.results.plot.ComplexPart;
import org.stratawire.results.plot.HeatMap;
import org.stratawire.results.plot.Plot;

/**
 * The two charts that the workbench offers for a run: a quantity against frequency or time, and a
 * subject along a conductor or a line. A position is a frequency in Hz or a time in seconds.
 */
public interface RunCharts {
  /**
   * A plot, and how to show it.
   *
   * @param title what it shows, without the case's name
   * @param cursor the x of the chosen position, or NaN
   * @param complex whether the user may choose the part of the values that is drawn
   * @param heldTop the vertical axis reaches this value at least, so that it stands still as the
   *     position moves; or 0
   * @param map is drawn in place of the plot, which then only gives the table of numbers
   */
  record Chart(
      String title,
      Plot plot,
      double cursor,
      boolean complex,
      double heldTop,
      Optional<HeatMap> map) {
    /** Creates a chart of curves. */
    public Chart(String title, Plot plot, double cursor, boolean complex, double heldTop) {
      this(title, plot, cursor, complex, heldTop, Optional.empty());
    }
  }

  /**
   * Returns what the first chart can show, with the usual one first. It is empty if a verdict takes
   * that chart's place.
   */
  List<String> quantities();

  /** Returns the first chart for one of the quantities. */
  Chart quantity(String quantity, ComplexPart part, double position);

  /** Returns what the second chart can show. */
  List<String> subjects();

  /**
   * Returns the second chart for one of the subjects.
   *
   * @param profile the line that the user chose, in place of {@link Presentation#profileLine}
   */
  Chart along(String subject, ComplexPart part, double position, Optional<Line> profile);

  /**
   * Returns the position to show first. The results of a run that is not complete are not compared.
   */
  double positionOfInterest(boolean complete);

  /** Returns the position that an x of the first chart stands for. */
  default double positionAt(double x) {
    return x;
  }

  /**
   * Returns the quantity to turn to, if the run compares strategies and has one that shows their
   * errors.
   */
  default Optional<String> comparisonQuantity() {
    return Optional.empty();
  }

  /**
   * Returns the id of the strategy behind each curve, by the curve's label, if a quantity is an
   * error against frequency. The strategy that errs most at a position comes first. Pinned runs are
   * left out.
   */
  default Map<String, String> erringStrategies(String quantity, double position) {
    return Map.of();
  }

  /** Returns the subject to turn to when the line of the profile changes. */
  default Optional<String> profileSubject() {
    return Optional.empty();
  }
}
