package org.stratawire.green;

import org.apache.commons.math3.complex.Complex;

/**
 * A soil whose conductivity and permittivity change with frequency. Each model is continued
 * analytically in s, so it is causal.
 *
 * @param law the model
 * @param conductivity at low frequency, in S/m
 */
public record DispersiveSoil(Law law, double conductivity) implements Soil {
  private static final double[] DEBYE_STRENGTHS = {
    3.4e6, 2.74e5, 2.58e4, 3380, 526, 133, 27.2, 12.5, 4.8, 2.17, 0.98, 0.392, 0.173
  };

  /** The models. docs/theory.md has their formulas. */
  public enum Law {
    /** Alipio and Visacro's mean set, which CIGRE TB 781 adopts. */
    ALIPIO_VISACRO,
    /** Their relatively conservative set. */
    ALIPIO_VISACRO_RELATIVELY_CONSERVATIVE,
    /** Their conservative set. */
    ALIPIO_VISACRO_CONSERVATIVE,
    /** Longmire and Smith's thirteen relaxations. */
    LONGMIRE_SMITH,
    /** Messier's square-root law. */
    MESSIER
  }

  @Override
  public Complex permittivity(Complex s) {
    Complex relative =
        switch (law) {
          case ALIPIO_VISACRO -> alipioVisacro(s, 1.26, 0.54, 12);
          case ALIPIO_VISACRO_RELATIVELY_CONSERVATIVE -> alipioVisacro(s, 0.95, 0.58, 8);
          case ALIPIO_VISACRO_CONSERVATIVE -> alipioVisacro(s, 0.70, 0.62, 4);
          case LONGMIRE_SMITH -> longmireSmith(s);
          case MESSIER ->
              s.reciprocal().multiply(32 * conductivity / Vacuum.PERMITTIVITY).sqrt().add(8);
        };
    return relative.multiply(Vacuum.PERMITTIVITY).add(s.reciprocal().multiply(conductivity));
  }

  private Complex alipioVisacro(Complex s, double strength, double exponent, double limit) {
    double gain =
        conductivity
            * strength
            * Math.pow(1000 * conductivity, -0.73)
            / Math.cos(Math.PI * exponent / 2);
    return s.divide(2e6 * Math.PI)
        .pow(exponent)
        .multiply(gain / Vacuum.PERMITTIVITY)
        .divide(s)
        .add(limit);
  }

  private Complex longmireSmith(Complex s) {
    Complex sum = new Complex(5);
    double corner = 2 * Math.PI * Math.pow(125 * conductivity, 0.8312);
    for (double strength : DEBYE_STRENGTHS) {
      sum = sum.add(s.divide(corner).add(1).reciprocal().multiply(strength));
      corner *= 10;
    }
    return sum;
  }
}
