package org.stratawire.study.lines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.solver.InputException;

/** The impedances of a span from its dimensions. */
class LineLayoutTest {
  private static SpanImpedances span(TypicalLine line, Map<LineDimension, Double> changes) {
    Map<LineDimension, Double> values = new HashMap<>(line.values());
    values.putAll(
        Map.of(
            LineDimension.SPANS,
            1.0,
            LineDimension.SPAN_LENGTH,
            1000.0,
            LineDimension.FREQUENCY,
            50.0,
            LineDimension.SOIL,
            100.0));
    values.putAll(changes);
    return line.layout().impedances(values);
  }

  /** Computed from Carson's formulas: three screens of 0.727 Ω/km with a mean radius of 31.5 mm. */
  @Test
  void theReductionFactorOfThreeScreens() {
    Map<LineDimension, Double> bundle =
        Map.of(LineDimension.DIAMETER, 31.5, LineDimension.CORE_SPACING, 31.5 * Math.sqrt(2));
    assertEquals(0.342, span(TypicalLine.ALL.get(4), bundle).reductionFactor(), 6e-4);
  }

  /**
   * By hand: De is 931.3 m and the earth adds 0.04935 Ω/km. One wire has a mean radius of 8.489 mm
   * and 0.7292 Ω/km of reactance, the two have 0.2553 between them, and the phase is at a mean of
   * 17.18 m.
   */
  @Test
  void twoEarthWiresHaveMoreThanHalfTheImpedanceOfOne() {
    SpanImpedances two = span(TypicalLine.ALL.get(2), Map.of());
    assertEquals(
        0, two.self().subtract(new Complex(0.06 + 0.04935, (0.7292 + 0.2553) / 2)).abs(), 1e-4);
    assertEquals(0, two.mutual().subtract(new Complex(0.04935, 0.2509)).abs(), 1e-4);
  }

  @Test
  void everyTypicalLineLeavesAPartOfTheCurrentToTheSoil() {
    for (TypicalLine line : TypicalLine.ALL) {
      double factor = span(line, Map.of()).reductionFactor();
      assertTrue(factor > 0.3 && factor < 1, line.name() + ": " + factor);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, RESISTANCE, -1",
    "0, SPANS, 1.5",
    "0, WIRE_SPACING, 0.001",
    "4, CORE_SPACING, 10",
    "2, SOIL, 0.1"
  })
  void impossibleDimensionsAreRefused(int line, LineDimension dimension, double value) {
    assertThrows(
        InputException.class, () -> span(TypicalLine.ALL.get(line), Map.of(dimension, value)));
  }
}
