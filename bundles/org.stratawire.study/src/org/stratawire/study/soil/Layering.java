package org.stratawire.study.soil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.model.CaseFactory;
import org.stratawire.model.Layer;
import org.stratawire.model.value.Literals;
import org.stratawire.numerics.Exponential;

/**
 * Resistivities and thicknesses, from the surface down.
 *
 * @param resistivities in Ω·m
 * @param thicknesses in metres, for all layers but the last
 */
public record Layering(double[] resistivities, double[] thicknesses) {
  /** Returns the layering of the logarithms of the resistivities and then of the thicknesses. */
  static Layering ofLogarithms(double[] logarithms) {
    double[] values = Arrays.stream(logarithms).map(Math::exp).toArray();
    int layers = (values.length + 1) / 2;
    return new Layering(
        Arrays.copyOf(values, layers), Arrays.copyOfRange(values, layers, values.length));
  }

  /** Returns the layers of a case, to four digits. */
  public List<Layer> toLayers() {
    List<Layer> layers = new ArrayList<>();
    for (int k = 0; k < resistivities.length; k++) {
      Layer layer = CaseFactory.eINSTANCE.createLayer();
      layer.setResistivity(Literals.parseReal(Literals.format(resistivities[k], 4)));
      if (k < thicknesses.length) {
        layer.setThickness(Literals.parseReal(Literals.format(thicknesses[k], 4)));
      }
      layers.add(layer);
    }
    return layers;
  }

  /**
   * Returns the spectrum T(λ) of the potential between two points at one depth: 1 / (Y up + Y
   * down).
   */
  Complex transform(Complex lambda, double depth) {
    Complex up = Complex.ZERO;
    int layer = 0;
    double top = 0;
    for (;
        layer < thicknesses.length && top + thicknesses[layer] < depth;
        top += thicknesses[layer++]) {
      up = through(layer, thicknesses[layer], up, lambda);
    }
    up = depth > top ? through(layer, depth - top, up, lambda) : up;
    Complex down = new Complex(1 / resistivities[thicknesses.length]);
    for (int k = thicknesses.length - 1; k >= layer; k--) {
      down = through(k, k == layer ? top + thicknesses[k] - depth : thicknesses[k], down, lambda);
    }
    return up.add(down).reciprocal();
  }

  /** Returns an admittance as it is seen through part of a layer. */
  private Complex through(int layer, double thickness, Complex beyond, Complex lambda) {
    double own = 1 / resistivities[layer];
    double[] decay = new double[2];
    Exponential.of(
        -2 * thickness * lambda.getReal(), -2 * thickness * lambda.getImaginary(), decay, 0);
    Complex echo = beyond.negate().add(own).multiply(new Complex(decay[0], decay[1]));
    return beyond.add(own).subtract(echo).divide(beyond.add(own).add(echo)).multiply(own);
  }
}
