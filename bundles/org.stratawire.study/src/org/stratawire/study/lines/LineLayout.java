package org.stratawire.study.lines;

import static org.stratawire.study.lines.LineDimension.CORE_SPACING;
import static org.stratawire.study.lines.LineDimension.DIAMETER;
import static org.stratawire.study.lines.LineDimension.FREQUENCY;
import static org.stratawire.study.lines.LineDimension.PERMEABILITY;
import static org.stratawire.study.lines.LineDimension.PHASE_HEIGHT;
import static org.stratawire.study.lines.LineDimension.PHASE_OFFSET;
import static org.stratawire.study.lines.LineDimension.RESISTANCE;
import static org.stratawire.study.lines.LineDimension.SOIL;
import static org.stratawire.study.lines.LineDimension.SPANS;
import static org.stratawire.study.lines.LineDimension.SPAN_LENGTH;
import static org.stratawire.study.lines.LineDimension.WIRE_HEIGHT;
import static org.stratawire.study.lines.LineDimension.WIRE_SPACING;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.InputException;

/** The ways in which a line is built. Each gives the impedances of a span from its dimensions. */
public enum LineLayout {
  /** One earth wire on the tower's axis, or two on either side of it. */
  OVERHEAD(PERMEABILITY, WIRE_HEIGHT, WIRE_SPACING, PHASE_HEIGHT, PHASE_OFFSET),
  /** One screen around all cores, or three single-core cables, with no steel armour. */
  CABLE(CORE_SPACING);

  private static final double MILLIMETRE = 1e-3;

  private final Set<LineDimension> dimensions =
      EnumSet.of(SPANS, SPAN_LENGTH, FREQUENCY, SOIL, RESISTANCE, DIAMETER);

  LineLayout(LineDimension... own) {
    dimensions.addAll(List.of(own));
  }

  /** Returns what it needs to know. */
  public List<LineDimension> dimensions() {
    return List.copyOf(dimensions);
  }

  /**
   * Returns the impedances of one span.
   *
   * @param values one for each of its dimensions, in the unit of that dimension
   * @throws InputException if a value is out of its range, or conductors would overlap
   */
  public SpanImpedances impedances(Map<LineDimension, Double> values) {
    for (LineDimension each : dimensions) {
      require(
          each.quantity().allows(values.get(each)),
          "give a value " + each.quantity().describe() + " for " + Literals.quote(each.label()));
    }
    require(values.get(SPANS) % 1 == 0, "the number of spans must be a whole number");
    var carson = new Carson(values.get(FREQUENCY), values.get(SOIL));
    SpanImpedances perKilometre =
        this == OVERHEAD ? overhead(carson, values) : cable(carson, values);
    double kilometres = values.get(SPAN_LENGTH) / 1000;
    return new SpanImpedances(
        perKilometre.self().multiply(kilometres), perKilometre.mutual().multiply(kilometres));
  }

  private static SpanImpedances overhead(Carson carson, Map<LineDimension, Double> values) {
    double diameter = values.get(DIAMETER) * MILLIMETRE;
    double spacing = values.get(WIRE_SPACING);
    double drop = values.get(WIRE_HEIGHT) - values.get(PHASE_HEIGHT);
    double near = Math.hypot(drop, values.get(PHASE_OFFSET) - spacing / 2);
    double far = Math.hypot(drop, values.get(PHASE_OFFSET) + spacing / 2);
    require(
        spacing == 0 || spacing > diameter,
        "the two earth wires overlap. Move them apart, or give 0 for one wire");
    require(
        near > diameter,
        "the phase lies on an earth wire. Change its height or its distance from the axis");
    require(
        far < carson.returnDepth() / 2,
        "the phase is too far from the earth wire for Carson's formulas in this soil. Check the heights and the resistivity");
    // The field inside a round wire counts as if its radius were smaller by exp(-μ/4).
    Complex one =
        carson.self(values.get(RESISTANCE), diameter / 2 * Math.exp(-values.get(PERMEABILITY) / 4));
    // Two wires share the return path, so together they have more than half the impedance of one.
    return new SpanImpedances(
        spacing == 0 ? one : one.add(carson.mutual(spacing)).divide(2),
        carson.mutual(Math.sqrt(near * far)));
  }

  /** A core within a thin screen links all the flux that the screen does. */
  private static SpanImpedances cable(Carson carson, Map<LineDimension, Double> values) {
    double radius = values.get(DIAMETER) * MILLIMETRE / 2;
    double spacing = values.get(CORE_SPACING) * MILLIMETRE;
    require(
        spacing == 0 || spacing >= 2 * radius,
        "the cables overlap. Give the distance between their axes, or 0 for one cable");
    double meanRadius = spacing == 0 ? radius : Math.cbrt(radius * spacing * spacing);
    return new SpanImpedances(
        carson.self(values.get(RESISTANCE) / (spacing == 0 ? 1 : 3), meanRadius),
        carson.mutual(meanRadius));
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new InputException(problem);
    }
  }
}
