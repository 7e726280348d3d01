package org.stratawire.solver.internal.field;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.green.PointImage;
import org.stratawire.numerics.GradedRule;

class StaticMomentsTest {
  private static final PointImage DIRECT =
      new PointImage(false, 0, Complex.ZERO, Complex.ONE, Complex.ONE, Complex.ONE);

  private static double[] moments(Line observer, Line source) {
    return new StaticMoments()
        .between(
            new Element(0, observer, 0.01, 0),
            new Element(1, source, 0.01, 0),
            DIRECT,
            new GradedRule(1e-7));
  }

  /** Expected values: SciPy's quad over the elliptic-integral form of the tube kernel. */
  @ParameterizedTest
  @CsvSource({"0.01, 113.40794958", "1, 8.62199953"})
  void selfTermOfATube(double length, double expected) {
    var axis = new Line(new Point(0, 0, 0), new Point(0, length, 0));
    assertEquals(1, moments(axis, axis)[0] / expected, 1e-6);
  }

  /** Expected values: the midpoint rule. Collinear tubes differ from it by (radius / distance)². */
  @ParameterizedTest
  @CsvSource({"0.2, 0.3, 0.1, 0.9, -0.4, 0.3", "1.5, 0, 0, 2.2, 0, 0", "2.2, 0, 0, 1.5, 0, 0"})
  void rampedMeans(double x0, double y0, double z0, double x1, double y1, double z1) {
    var observer = new Line(new Point(0, 0, 0), new Point(1, 0, 0));
    var source = new Line(new Point(x0, y0, z0), new Point(x1, y1, z1));
    double[] expected = new double[4];
    int steps = 600;
    for (int i = 0; i < steps; i++) {
      for (int j = 0; j < steps; j++) {
        double t = (i + 0.5) / steps;
        double u = (j + 0.5) / steps;
        double value =
            1
                / Math.hypot(observer.at(t).distance(source.at(u * source.length())), 0.01)
                / (steps * steps);
        expected[0] += value;
        expected[1] += value * (1 - t);
        expected[2] += value * (1 - u);
        expected[3] += value * (1 - t) * (1 - u);
      }
    }
    assertArrayEquals(expected, moments(observer, source), 1e-4);
  }
}
