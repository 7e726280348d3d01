package org.stratawire.green;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The images of a point source when each interface reflects with a constant factor.
 *
 * <p>These are the limit of the exact kernels at short range, and the whole of the image model.
 */
public final class QuasiStaticImages {
  private final Medium medium;
  private final LayeredEarth earth;

  /**
   * One path from source to observer.
   *
   * @param mirrored whether it has an odd number of reflections
   * @param offset as in {@link PointImage}
   * @param amplitude the product of its factors for the potential of a charge
   */
  public record Ray(boolean mirrored, double offset, Complex amplitude) {}

  /** Creates the images of a medium. */
  public QuasiStaticImages(Medium medium) {
    this.medium = medium;
    earth = medium.earth();
  }

  /** Returns (ε - ε′) / (ε + ε′) from within a layer towards a neighbour; -1 on perfect ground. */
  public Complex reflection(int layer, int neighbour) {
    if (neighbour == earth.layerCount()) {
      return Complex.ONE.negate();
    }
    Complex own = medium.permittivity(layer);
    Complex other = medium.permittivity(neighbour);
    return own.subtract(other).divide(own.add(other));
  }

  /** Returns one plus the reflection factor, with no loss of digits from air into earth. */
  public Complex transmission(int layer, int neighbour) {
    Complex own = medium.permittivity(layer);
    return own.multiply(2).divide(own.add(medium.permittivity(neighbour)));
  }

  /**
   * Returns the rays that can be singular: the straight one and, within one layer, the reflection
   * in each of its interfaces.
   */
  public List<Ray> nearest(LayerPair layers) {
    int step = Integer.signum(layers.observer() - layers.source());
    Complex amplitude = Complex.ONE;
    for (int layer = layers.source(); layer != layers.observer(); layer += step) {
      amplitude = amplitude.multiply(transmission(layer, layer + step));
    }
    List<Ray> rays = new ArrayList<>(List.of(new Ray(false, 0, amplitude)));
    int layer = layers.source();
    if (layers.isSame() && layer > 0) {
      rays.add(new Ray(true, 2 * earth.top(layer), reflection(layer, layer - 1)));
    }
    if (layers.isSame() && Double.isFinite(earth.bottom(layer))) {
      rays.add(new Ray(true, 2 * earth.bottom(layer), reflection(layer, layer + 1)));
    }
    return rays;
  }

  /**
   * Returns a ray as an image in the potentials of a vertical dipole, G_V for K_φ and G_A for K_v.
   * K_h is μ ε G_V, and the wave travels in the observer's soil.
   */
  public PointImage dipoleImage(LayerPair layers, Ray ray) {
    Complex charge = ray.amplitude().divide(medium.permittivity(layers.source()));
    Complex current =
        charge.multiply(medium.permittivity(layers.observer())).multiply(Vacuum.PERMEABILITY);
    return new PointImage(
        ray.mirrored(),
        ray.offset(),
        medium.propagation(layers.observer()),
        current,
        ray.mirrored() ? current.negate() : current,
        charge);
  }

  /** Returns the {@link #nearest} rays, each as a {@link #dipoleImage}. */
  public List<PointImage> nearestDipoleImages(LayerPair layers) {
    return nearest(layers).stream().map(ray -> dipoleImage(layers, ray)).toList();
  }

  /**
   * Returns one of the {@link #nearest} rays as the image that the exact kernels tend to at short
   * range.
   *
   * @param gamma the γ of its wave, which makes no difference at short range
   */
  public PointImage exactImage(LayerPair layers, Ray ray, Complex gamma) {
    var mu = new Complex(Vacuum.PERMEABILITY);
    Complex charge = ray.amplitude().divide(medium.permittivity(layers.source()));
    if (!ray.mirrored()) {
      return new PointImage(false, 0, gamma, mu, mu, charge);
    }
    // At short range currents see no interface, as μ is the same everywhere, unless it is perfect.

    boolean perfect = ray.offset() == 2 * earth.bottom(earth.layerCount() - 1);
    Complex current = perfect ? mu : Complex.ZERO;
    return new PointImage(true, ray.offset(), gamma, current.negate(), current, charge);
  }
}
