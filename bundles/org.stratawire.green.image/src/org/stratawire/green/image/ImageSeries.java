package org.stratawire.green.image;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.stratawire.green.ComplexImage;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.KernelValues;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Medium;
import org.stratawire.green.PointImage;
import org.stratawire.green.QuasiStaticImages;

/**
 * The image model for up to two interfaces, as the series (27) to (33) of the paper.
 *
 * <p>The terms come from following each ray through its reflections, not from the printed forms,
 * which have misprints. That gives all nine pairs of layers alike.
 */
final class ImageSeries implements GreenFunction {
  private static final double TOLERANCE = 1e-7;

  private final Medium medium;
  private final QuasiStaticImages factors;
  private final int reflections;
  private final Map<LayerPair, List<PointImage>> farther = new ConcurrentHashMap<>();

  ImageSeries(Medium medium) {
    this.medium = medium;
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

  @Override
  public List<ComplexImage> allImages(LayerPair layers, double rho, double z, double sourceZ) {
    return Stream.concat(images(layers).stream(), fartherImages(layers).stream())
        .flatMap(image -> image.at(sourceZ).stream())
        .toList();
  }

  private List<PointImage> fartherImages(LayerPair layers) {
    return farther.computeIfAbsent(
        layers, pair -> RayTracer.fartherImages(medium, pair, reflections, Integer.MAX_VALUE));
  }
}
