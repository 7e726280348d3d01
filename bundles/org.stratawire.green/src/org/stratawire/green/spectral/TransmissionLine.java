package org.stratawire.green.spectral;

import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Medium;

/**
 * The layers as a transmission line along z, at one radial wavenumber.
 *
 * <p>Its answers are voltage waves for a source that sends a wave of amplitude 1 each way. Divide
 * by twice the source layer's admittance for V_i, the voltage due to a unit shunt current. Only
 * decaying exponentials occur, so nothing overflows in thick or wet layers.
 */
public final class TransmissionLine {
  private final Medium medium;
  private final int count;
  private final Complex[] gammas;
  private final Complex[] transits;

  private TransmissionLine(Medium medium, IntFunction<Complex> gamma) {
    this.medium = medium;
    LayeredEarth earth = medium.earth();
    count = earth.layerCount();
    gammas = new Complex[count];
    transits = new Complex[count];
    for (int layer = 0; layer < count; layer++) {
      double thickness = earth.top(layer) - earth.bottom(layer);
      gammas[layer] = gamma.apply(layer);
      transits[layer] =
          Double.isFinite(thickness) ? gammas[layer].multiply(-thickness).exp() : Complex.ZERO;
    }
  }

  /** Returns the line in which each layer has its own γ = sqrt(kρ² + s² μ ε). */
  public static TransmissionLine exact(Medium medium, Complex kRho) {
    Complex square = kRho.multiply(kRho);
    return new TransmissionLine(
        medium, layer -> square.add(medium.propagationSquared(layer)).sqrt());
  }

  /** Returns the line in which every layer has the γ of one, so that reflections are constant. */
  public static TransmissionLine quasiStatic(Medium medium, Complex kRho, int layer) {
    Complex gamma = kRho.multiply(kRho).add(medium.propagationSquared(layer)).sqrt();
    return new TransmissionLine(medium, any -> gamma);
  }

  /** Returns the vertical propagation constant of a layer. */
  public Complex gamma(int layer) {
    return gammas[layer];
  }

  /** Returns the TM waves, for which the admittance is s ε / γ. */
  public Waves transverseMagnetic(LayerPair layers) {
    Complex[] admittances = new Complex[count];
    for (int layer = 0; layer < count; layer++) {
      admittances[layer] = medium.permittivity(layer).divide(gammas[layer]);
    }
    return waves(admittances, layers);
  }

  /** Returns the TE waves, for which the admittance is γ / (s μ). */
  public Waves transverseElectric(LayerPair layers) {
    return waves(gammas, layers);
  }

  /** Only ratios of admittances count, so a common factor is left out. */
  private Waves waves(Complex[] admittances, LayerPair layers) {
    int source = layers.source();
    Passage up = new Passage(admittances, layers, -1);
    Passage down = new Passage(admittances, layers, 1);
    Complex viaTop = up.atSource.multiply(transits[source]);
    Complex viaBottom = down.atSource.multiply(transits[source]);
    Complex resonance = Complex.ONE.subtract(viaTop.multiply(viaBottom)).reciprocal();
    if (layers.isSame()) {
      Complex rising = down.atSource.multiply(resonance);
      Complex falling = up.atSource.multiply(resonance);
      return new Waves(rising.multiply(viaTop), falling, rising, falling.multiply(viaBottom));
    }
    if (layers.observer() > source) {
      Complex falling = down.transmitted.multiply(resonance);
      Complex rising = falling.multiply(down.echo);
      return new Waves(rising.multiply(viaTop), falling.multiply(viaTop), rising, falling);
    }
    Complex rising = up.transmitted.multiply(resonance);
    Complex falling = rising.multiply(up.echo);
    return new Waves(rising, falling, rising.multiply(viaBottom), falling.multiply(viaBottom));
  }

  /** What a wave meets on its way from the source's layer to one end of the line. */
  private final class Passage {
    /** The reflection factor at the source layer's interface, with all that lies behind it. */
    final Complex atSource;

    /** The wave that enters the observer's layer, for one that reaches that interface. */
    Complex transmitted = Complex.ONE;

    /** The wave reflected at the far side of the observer's layer, for one that enters it. */
    Complex echo = Complex.ZERO;

    Passage(Complex[] admittances, LayerPair layers, int step) {
      boolean shorted = step > 0 && medium.earth().hasPerfectGround();
      Complex reflection = shorted ? Complex.ONE.negate() : Complex.ZERO;
      for (int far = step > 0 ? count - 1 : 0; far != layers.source(); far -= step) {
        Complex own = admittances[far - step];
        Complex sum = own.add(admittances[far]);
        Complex local = own.subtract(admittances[far]).divide(sum);
        Complex returning = reflection.multiply(transits[far]).multiply(transits[far]);
        Complex denominator = local.multiply(returning).add(1);
        if (far == layers.observer()) {
          echo = reflection.multiply(transits[far]);
          transmitted = Complex.ONE;
        } else {
          transmitted = transmitted.multiply(transits[far]);
        }
        // 2Y/(Y + Y′) in place of 1 + local, which is all rounding error from air into earth.
        transmitted = transmitted.multiply(own.multiply(2)).divide(sum.multiply(denominator));
        reflection = local.add(returning).divide(denominator);
      }
      atSource = reflection;
    }
  }
}
