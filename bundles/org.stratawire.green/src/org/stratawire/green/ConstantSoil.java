package org.stratawire.green;

import org.apache.commons.math3.complex.Complex;

record ConstantSoil(double conductivity, double relativePermittivity) implements Soil {
  @Override
  public Complex permittivity(Complex s) {
    return s.reciprocal().multiply(conductivity).add(Vacuum.PERMITTIVITY * relativePermittivity);
  }
}
