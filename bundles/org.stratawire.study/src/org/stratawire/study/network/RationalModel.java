package org.stratawire.study.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;

/**
 * A symmetric impedance matrix as a constant and partial fractions, r / (s - p).
 *
 * @param poles in rad/s, in the left half plane. One with a positive imaginary part stands for a
 *     pair
 * @param coefficients for each row and column, the weights of {@link #basis}
 * @param lowest the frequency that it is fitted from, in Hz
 * @param highest the frequency that it is fitted to
 * @param error its largest relative error in that band
 */
public record RationalModel(
    List<Complex> poles, double[][][] coefficients, double lowest, double highest, double error) {
  /** Returns the number of poles, counting both of a pair. */
  public int order() {
    return coefficients[0][0].length - 1;
  }

  /** Returns the impedance at infinite frequency. */
  public double constant(int row, int column) {
    return coefficients[row][column][order()];
  }

  /** Returns the residue of one of the {@link #poles}. */
  public Complex residue(int pole, int row, int column) {
    int at = poles.stream().limit(pole).mapToInt(RationalModel::width).sum();
    double[] weights = coefficients[row][column];
    return new Complex(weights[at], width(poles.get(pole)) == 2 ? weights[at + 1] : 0)
        .multiply(poles.get(pole).abs());
  }

  /** Returns the matrix at an angular frequency. */
  public Complex[][] at(double omega) {
    double[][] basis = basis(poles, omega);
    return Stream.of(coefficients)
        .map(
            row ->
                Stream.of(row)
                    .map(
                        weights ->
                            new Complex(
                                MathArrays.linearCombination(weights, basis[0]),
                                MathArrays.linearCombination(weights, basis[1])))
                    .toArray(Complex[]::new))
        .toArray(Complex[][]::new);
  }

  static int width(Complex pole) {
    return pole.getImaginary() == 0 ? 1 : 2;
  }

  /**
   * Returns the real and the imaginary parts of functions whose weights are real: one for each
   * pole, and then 1.
   */
  static double[][] basis(List<Complex> poles, double omega) {
    var s = new Complex(0, omega);
    List<Complex> functions = new ArrayList<>();
    for (Complex pole : poles) {
      Complex own = s.subtract(pole).reciprocal().multiply(pole.abs());
      Complex mirror = s.subtract(pole.conjugate()).reciprocal().multiply(pole.abs());
      functions.addAll(
          width(pole) == 1
              ? List.of(own)
              : List.of(own.add(mirror), own.subtract(mirror).multiply(Complex.I)));
    }
    functions.add(Complex.ONE);
    return new double[][] {
      functions.stream().mapToDouble(Complex::getReal).toArray(),
      functions.stream().mapToDouble(Complex::getImaginary).toArray()
    };
  }
}
