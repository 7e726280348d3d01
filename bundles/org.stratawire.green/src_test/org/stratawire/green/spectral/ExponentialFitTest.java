package org.stratawire.green.spectral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;

/** The expected values are the closed forms of the functions that are fitted. */
class ExponentialFitTest {
  /** Six decades along a ray at 30 degrees. */
  private static final List<Complex> POINTS = ray(1e-3, 1.08, 180, 30);

  private static final double[] WEIGHTS =
      DoubleStream.generate(() -> 1).limit(POINTS.size()).toArray();

  private static final List<Complex> CANDIDATES =
      Stream.of(-60, -30, 0).flatMap(angle -> ray(1e-4, 1.5, 45, angle).stream()).toList();

  private static List<Complex> ray(double first, double ratio, int count, double degrees) {
    return IntStream.range(0, count)
        .mapToObj(
            k -> ComplexUtils.polar2Complex(first * Math.pow(ratio, k), Math.toRadians(degrees)))
        .toList();
  }

  private static List<Complex> values(UnaryOperator<Complex> function) {
    return POINTS.stream().map(function).toList();
  }

  private static Complex value(ExponentialFit fit, ExponentialFit.Sum sum, Complex x) {
    return IntStream.range(0, fit.exponents().size())
        .mapToObj(
            n ->
                sum.amplitudes().get(n).multiply(fit.exponents().get(n).multiply(x).negate().exp()))
        .reduce(Complex.ZERO, Complex::add);
  }

  @Test
  void aCandidateIsFoundWithItsAmplitude() {
    Complex exponent = CANDIDATES.get(70);
    var amplitude = new Complex(2, -3);
    List<Complex> values = values(x -> x.multiply(exponent).negate().exp().multiply(amplitude));
    var fit = ExponentialFit.of(POINTS, WEIGHTS, List.of(values), CANDIDATES, 1e-6);
    assertEquals(List.of(exponent), fit.exponents());
    assertEquals(0, fit.sum(values).amplitudes().get(0).subtract(amplitude).abs(), 1e-9);
  }

  @Test
  void theExponentsServeAFunctionBetweenThoseTheyWereChosenFor() {
    List<List<Complex>> family =
        Stream.of(1.0, 1.3, 1.7, 2.2).map(h -> values(x -> x.add(h).reciprocal())).toList();
    var fit = ExponentialFit.of(POINTS, WEIGHTS, family, CANDIDATES, 1e-4);
    assertTrue(fit.exponents().size() < 40, fit.exponents().size() + " terms");
    ExponentialFit.Sum sum = fit.sum(values(x -> x.add(1.5).reciprocal()));
    assertEquals(0, sum.residual(), 2e-4);
    for (Complex x : ray(2e-3, 1.9, 20, 30)) {
      assertEquals(0, value(fit, sum, x).subtract(x.add(1.5).reciprocal()).abs(), 1e-4);
    }
  }

  @Test
  void theResidualShowsAnErrorAtAPointThatIsNotFitted() {
    List<Complex> values = new ArrayList<>(values(x -> x.add(1).reciprocal()));
    values.set(91, values.get(91).add(0.25));
    var fit = ExponentialFit.of(POINTS, WEIGHTS, List.of(values), CANDIDATES, 1e-4);
    assertEquals(0.25, fit.sum(values).residual(), 1e-3);
  }

  @Test
  void withNoCandidateTheResidualIsTheWholeFunction() {
    List<Complex> ones = values(x -> Complex.ONE);
    var fit = ExponentialFit.of(POINTS, WEIGHTS, List.of(ones), List.of(), 1e-4);
    assertEquals(Math.sqrt(POINTS.size()), fit.sum(ones).residual(), 1e-12);
    assertThrows(IllegalArgumentException.class, () -> fit.sum(ones.subList(1, ones.size())));
  }
}
