package org.stratawire.green.image;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.KernelValues;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Medium;
import org.stratawire.green.PointImage;
import org.stratawire.green.QuasiStaticImages;
import org.stratawire.green.QuasiStaticImages.Ray;

/**
 * The image model for up to two interfaces, as the series (27) to (33) of the paper.
 *
 * <p>The terms come from following each ray through its reflections, not from the printed forms,
 * which have misprints. That gives all nine pairs of layers alike.
 */
final class ImageSeries implements GreenFunction {
  private static final double TOLERANCE = 1e-7;

  private final LayeredEarth earth;
  private final QuasiStaticImages factors;
  private final int reflections;
  private final Map<LayerPair, List<PointImage>> farther = new ConcurrentHashMap<>();

  ImageSeries(Medium medium) {
    earth = medium.earth();
    factors = new QuasiStaticImages(medium);
    reflections = 2 * roundTrips(medium) + 2;
  }

  /** Returns how many round trips in the upper layer the series needs, or the largest int. */
  static int roundTrips(Medium medium) {
    LayeredEarth earth = medium.earth();
    int interfaces = earth.layerCount() - (earth.hasPerfectGround() ? 0 : 1);
    if (interfaces != 2) {
      return interfaces < 2 ? 0 : Integer.MAX_VALUE;
    }
    var factors = new QuasiStaticImages(medium);
    double ratio = factors.reflection(1, 0).multiply(factors.reflection(1, 2)).abs();
    return ratio >= 1 ? Integer.MAX_VALUE : (int) Math.ceil(Math.log(TOLERANCE) / Math.log(ratio));
  }

  @Override
  public List<PointImage> images(LayerPair layers) {
    return factors.nearestDipoleImages(layers);
  }

  @Override
  public boolean hasRemainder(LayerPair layers) {
    return !fartherImages(layers).isEmpty();
  }

  @Override
  public void remainder(LayerPair layers, double rho, double z, double sourceZ, KernelValues out) {
    for (PointImage image : fartherImages(layers)) {
      image.addTo(rho, z, sourceZ, out);
    }
  }

  private List<PointImage> fartherImages(LayerPair layers) {
    return farther.computeIfAbsent(
        layers,
        pair -> {
          List<PointImage> images = new ArrayList<>();
          var straight = new Ray(false, 0, Complex.ONE);
          follow(pair, straight, pair.source(), 1, 0, 0, images);
          follow(pair, straight, pair.source(), -1, 0, 0, images);
          return images;
        });
  }

  /** Follows a ray that travels through a layer, downwards if {@code step} is 1. */
  private void follow(
      LayerPair pair,
      Ray ray,
      int layer,
      int step,
      int reflected,
      int crossed,
      List<PointImage> images) {
    boolean amongNearest = reflected == 0 || reflected == 1 && crossed == 0;
    if (layer == pair.observer() && !amongNearest) {
      images.add(factors.dipoleImage(pair, ray));
    }
    double mirror = step > 0 ? earth.bottom(layer) : earth.top(layer);
    if (Double.isInfinite(mirror)) {
      return;
    }
    int next = layer + step;
    if (next < earth.layerCount()) {
      Complex amplitude = ray.amplitude().multiply(factors.transmission(layer, next));
      follow(
          pair,
          new Ray(ray.mirrored(), ray.offset(), amplitude),
          next,
          step,
          reflected,
          crossed + 1,
          images);
    }
    if (reflected < reflections) {
      Complex amplitude = ray.amplitude().multiply(factors.reflection(layer, next));
      follow(
          pair,
          new Ray(!ray.mirrored(), 2 * mirror - ray.offset(), amplitude),
          layer,
          -step,
          reflected + 1,
          crossed,
          images);
    }
  }
}
