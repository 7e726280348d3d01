package org.stratawire.study.lines;

import static org.stratawire.study.lines.LineDimension.CORE_SPACING;
import static org.stratawire.study.lines.LineDimension.DIAMETER;
import static org.stratawire.study.lines.LineDimension.PERMEABILITY;
import static org.stratawire.study.lines.LineDimension.PHASE_HEIGHT;
import static org.stratawire.study.lines.LineDimension.PHASE_OFFSET;
import static org.stratawire.study.lines.LineDimension.RESISTANCE;
import static org.stratawire.study.lines.LineDimension.SPANS;
import static org.stratawire.study.lines.LineDimension.SPAN_LENGTH;
import static org.stratawire.study.lines.LineDimension.WIRE_HEIGHT;
import static org.stratawire.study.lines.LineDimension.WIRE_SPACING;

import java.util.List;
import java.util.Map;

/**
 * Dimensions to start from. They are plausible round figures, and describe no real line.
 *
 * @param name what it is
 * @param layout how it is built
 * @param values its dimensions, but for those that come from the case
 */
public record TypicalLine(String name, LineLayout layout, Map<LineDimension, Double> values) {
  /** Those that the editor offers. */
  public static final List<TypicalLine> ALL =
      List.of(
          overhead(
              "110 kV tower, one aluminium-steel earth wire",
              300,
              new Strand(0.56, 11.7, 1),
              30,
              0,
              new Phase(18, 4)),
          overhead(
              "110 kV tower, one steel earth wire",
              300,
              new Strand(3, 9, 75),
              30,
              0,
              new Phase(18, 4)),
          overhead(
              "400 kV tower, two aluminium-steel earth wires",
              400,
              new Strand(0.12, 21.8, 1),
              40,
              16,
              new Phase(28, 12)),
          overhead(
              "Distribution pole with a neutral",
              80,
              new Strand(0.55, 10.1, 1),
              8,
              0,
              new Phase(10, 1.1)),
          cable("Three single-core cables, 25 mm² copper screens", 0.727, 28, 47),
          cable("Three-core cable, one 35 mm² copper screen", 0.524, 55, 0));

  private record Strand(double resistance, double diameter, double permeability) {}

  private record Phase(double height, double offset) {}

  private static TypicalLine overhead(
      String name, double span, Strand wire, double height, double spacing, Phase phase) {
    return new TypicalLine(
        name,
        LineLayout.OVERHEAD,
        Map.of(
            SPAN_LENGTH,
            span,
            RESISTANCE,
            wire.resistance(),
            DIAMETER,
            wire.diameter(),
            PERMEABILITY,
            wire.permeability(),
            WIRE_HEIGHT,
            height,
            WIRE_SPACING,
            spacing,
            PHASE_HEIGHT,
            phase.height(),
            PHASE_OFFSET,
            phase.offset()));
  }

  private static TypicalLine cable(
      String name, double resistance, double diameter, double spacing) {
    return new TypicalLine(
        name,
        LineLayout.CABLE,
        Map.of(
            SPANS,
            1.0,
            SPAN_LENGTH,
            2000.0,
            RESISTANCE,
            resistance,
            DIAMETER,
            diameter,
            CORE_SPACING,
            spacing));
  }
}
