package org.stratawire.green.spectral;

import org.apache.commons.math3.complex.Complex;

/**
 * A spectral function of z and z′, as the coefficients of four products of plane waves.
 *
 * <p>At the observer the rising wave is exp(-γ(z - bottom)) and the falling one exp(-γ(top - z)),
 * with the interfaces of the observer's layer. The source sends exp(-γ′(top′ - z′)) up to the top
 * of its layer and exp(-γ′(z′ - bottom′)) down to its bottom. A coefficient is ignored if its
 * interface does not exist. The wave that goes straight to an observer in the same layer is not
 * among the four.
 *
 * @param upRising sent upwards, arrives rising
 * @param upFalling sent upwards, arrives falling
 * @param downRising sent downwards, arrives rising
 * @param downFalling sent downwards, arrives falling
 */
public record Waves(Complex upRising, Complex upFalling, Complex downRising, Complex downFalling) {
  /** No waves. */
  public static final Waves NONE =
      new Waves(Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO);

  /** Returns the waves scaled by a factor. */
  public Waves times(Complex factor) {
    double re = factor.getReal();
    double im = factor.getImaginary();
    return new Waves(
        times(upRising, re, im),
        times(upFalling, re, im),
        times(downRising, re, im),
        times(downFalling, re, im));
  }

  /** Returns the difference. */
  public Waves minus(Waves other) {
    return new Waves(
        upRising.subtract(other.upRising),
        upFalling.subtract(other.upFalling),
        downRising.subtract(other.downRising),
        downFalling.subtract(other.downFalling));
  }

  /** Negates the falling waves: this turns a line's voltage into its upward current over Y. */
  public Waves asCurrent() {
    return new Waves(upRising, upFalling.negate(), downRising, downFalling.negate());
  }

  /** Negates the waves sent downwards: this turns a shunt source into a series source. */
  public Waves fromSeriesSource() {
    return new Waves(upRising, upFalling, downRising.negate(), downFalling.negate());
  }

  /** Complex.multiply spends most of its time testing for infinities. */
  private static Complex times(Complex value, double re, double im) {
    return new Complex(
        value.getReal() * re - value.getImaginary() * im,
        value.getReal() * im + value.getImaginary() * re);
  }
}
