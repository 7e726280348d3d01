package org.stratawire.green.image;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Medium;
import org.stratawire.green.PointImage;
import org.stratawire.green.QuasiStaticImages;
import org.stratawire.green.QuasiStaticImages.Ray;

/**
 * Follows the rays of a source through any layers, one reflection at a time. Rays that seem to come
 * from the same point are joined, so that their number does not grow exponentially.
 */
final class RayTracer {
  private final LayeredEarth earth;
  private final QuasiStaticImages factors;
  private final LayerPair pair;
  private final Map<Origin, Ray> arrived = new LinkedHashMap<>();

  /** The point that a ray seems to come from. The offset is in nanometres, to drop rounding. */
  private record Origin(boolean mirrored, long offset) {
    static Origin of(Ray ray) {
      return new Origin(ray.mirrored(), Math.round(ray.offset() * 1e9));
    }
  }

  /** Where a ray sets out after a reflection. It goes downwards if {@code step} is 1. */
  private record Departure(int layer, int step, Origin origin) {}

  private RayTracer(Medium medium, LayerPair pair) {
    earth = medium.earth();
    factors = new QuasiStaticImages(medium);
    this.pair = pair;
  }

  /**
   * Returns the images beyond the {@link QuasiStaticImages#nearest} ones.
   *
   * @param reflections the most reflections of a ray
   * @param enough no further reflection is followed once there are so many images
   */
  static List<PointImage> fartherImages(
      Medium medium, LayerPair pair, int reflections, int enough) {
    var tracer = new RayTracer(medium, pair);
    var straight = new Ray(false, 0, Complex.ONE);
    Map<Departure, Ray> rays = new LinkedHashMap<>();
    rays.put(new Departure(pair.source(), 1, Origin.of(straight)), straight);
    rays.put(new Departure(pair.source(), -1, Origin.of(straight)), straight);
    for (int reflected = 0;
        reflected <= reflections && tracer.arrived.size() < enough;
        reflected++) {
      rays = tracer.follow(rays, reflected);
    }
    return tracer.arrived.values().stream()
        .map(ray -> tracer.factors.dipoleImage(pair, ray))
        .toList();
  }

  /** Takes rays through all layers ahead of them, and returns their reflections. */
  private Map<Departure, Ray> follow(Map<Departure, Ray> rays, int reflected) {
    Map<Departure, Ray> echoes = new LinkedHashMap<>();
    rays.forEach(
        (from, start) -> {
          Ray ray = start;
          for (int layer = from.layer(); layer < earth.layerCount(); layer += from.step()) {
            boolean amongNearest =
                reflected == 0 || reflected == 1 && layer == from.layer() && layer == pair.source();
            if (layer == pair.observer() && !amongNearest) {
              arrived.merge(from.origin(), ray, RayTracer::join);
            }
            double mirror = from.step() > 0 ? earth.bottom(layer) : earth.top(layer);
            if (Double.isInfinite(mirror)) {
              break;
            }
            int next = layer + from.step();
            Complex amplitude = ray.amplitude().multiply(factors.reflection(layer, next));
            var echo = new Ray(!ray.mirrored(), 2 * mirror - ray.offset(), amplitude);
            echoes.merge(
                new Departure(layer, -from.step(), Origin.of(echo)), echo, RayTracer::join);
            if (next < earth.layerCount()) {
              Complex passed = ray.amplitude().multiply(factors.transmission(layer, next));
              ray = new Ray(ray.mirrored(), ray.offset(), passed);
            }
          }
        });
    return echoes;
  }

  private static Ray join(Ray one, Ray other) {
    return new Ray(one.mirrored(), one.offset(), one.amplitude().add(other.amplitude()));
  }
}
