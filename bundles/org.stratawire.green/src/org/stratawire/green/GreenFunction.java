package org.stratawire.green;

import java.util.List;
import java.util.function.Function;

/**
 * The kernels of one earth at one frequency, each as a sum of point images and a remainder.
 *
 * <p>Only {@link #remainder} must be written: with no images named, it is the whole kernel. The
 * solver samples it for interpolation tables, so it may be slow, but it must be smooth within a
 * pair of layers and safe to call from several threads.
 */
@FunctionalInterface
public interface GreenFunction {
  /**
   * Adds the kernels, less the images, to {@code out}.
   *
   * @param layers the layers that hold the two points; a point may lie on its layer's boundary
   * @param rho the horizontal distance, which is positive
   * @param z the observer's height
   * @param sourceZ the source's height
   */
  void remainder(LayerPair layers, double rho, double z, double sourceZ, KernelValues out);

  /** Returns the function that is nothing but some images for each pair of layers. */
  static GreenFunction ofImages(Function<LayerPair, List<PointImage>> images) {
    return new GreenFunction() {
      @Override
      public void remainder(
          LayerPair layers, double rho, double z, double sourceZ, KernelValues out) {
        // There is none.
      }

      @Override
      public List<PointImage> images(LayerPair layers) {
        return images.apply(layers);
      }

      @Override
      public boolean hasRemainder(LayerPair layers) {
        return false;
      }
    };
  }

  /** Returns the singular part. The list should be short: the source and its nearest images. */
  default List<PointImage> images(LayerPair layers) {
    return List.of();
  }

  /** Returns false if the images are the whole kernel, which saves the tables. */
  default boolean hasRemainder(LayerPair layers) {
    return true;
  }

  /** Adds the remainder at all points of a grid. Override it if the points can share work. */
  default void sample(KernelGrid grid) {
    grid.add((rho, z, sourceZ, out) -> remainder(grid.layers(), rho, z, sourceZ, out));
  }

  /**
   * Returns all the images whose sum is the {@link #total} at one pair of points, or an empty list
   * if the kernels are not made of images. It serves to list and draw them; the solver does not
   * call it. A series without end is cut after its first terms.
   *
   * <p>Override it if the remainder is a sum of images too.
   *
   * @param rho the horizontal distance. The images also hold at all shorter distances.
   */
  default List<ComplexImage> allImages(LayerPair layers, double rho, double z, double sourceZ) {
    return hasRemainder(layers)
        ? List.of()
        : images(layers).stream().flatMap(image -> image.at(sourceZ).stream()).toList();
  }

  /** Returns the whole kernels at one pair of points: images and remainder. */
  default KernelValues total(LayerPair layers, double rho, double z, double sourceZ) {
    var values = new KernelValues();
    images(layers).forEach(image -> image.addTo(rho, z, sourceZ, values));
    if (hasRemainder(layers)) {
      remainder(layers, rho, z, sourceZ, values);
    }
    return values;
  }
}
