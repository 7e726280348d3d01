package org.stratawire.study.lines;

import java.util.List;
import org.stratawire.model.value.Quantity;

/** A value that the impedances of a line are computed from. */
public enum LineDimension {
  /** The number of spans. It does not change the impedances of one. */
  SPANS("Number of spans", "", 1, 10_000),
  /** From one tower to the next, or from one earthed point of a cable to the next. */
  SPAN_LENGTH("Length of a span", "m", 1, 1e6),
  /** That of the network. */
  FREQUENCY("Frequency", "Hz", 1, 1000),
  /** That of the soil some hundred metres down, where the current returns. */
  SOIL("Resistivity of the deep soil", "Ω·m", 0.1, 1e6),
  /** That of one earth wire or one screen. */
  RESISTANCE("Resistance of one wire or screen", "Ω/km", 1e-3, 100),
  /** That of an earth wire, or the mean one of a screen. */
  DIAMETER("Its diameter", "mm", 1, 500),
  /** That of an earth wire. */
  PERMEABILITY("Its permeability: 1, or about 75 for steel", "", 1, 1000),
  /** That of the earth wires above the ground. */
  WIRE_HEIGHT("Height of the earth wire", "m", 0, 300),
  /** Between two earth wires on either side of the tower's axis. */
  WIRE_SPACING("Between two earth wires, or 0 for one", "m", 0, 100),
  /** That of the faulted phase. The phase furthest from the earth wires is the worst. */
  PHASE_HEIGHT("Height of the furthest phase", "m", 0, 300),
  /** That of the same phase. */
  PHASE_OFFSET("Its distance from the tower's axis", "m", 0, 100),
  /** Between the axes of three single-core cables in a triangle. */
  CORE_SPACING("Between three cables, or 0 for one", "mm", 0, 5000);

  private final String label;
  private final Quantity quantity;

  LineDimension(String label, String unit, double minimum, double maximum) {
    this.label = label;
    quantity = new Quantity(unit, minimum, maximum, List.of());
  }

  /** Returns its name for people. */
  public String label() {
    return label;
  }

  /** Returns its unit and its range. */
  public Quantity quantity() {
    return quantity;
  }
}
