package org.stratawire.study.kernels;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.ComplexImage;
import org.stratawire.green.Kernel;
import org.stratawire.green.KernelValues;

/**
 * The images that a strategy names at one point.
 *
 * @param total the whole kernels there, or why the images are missing
 * @param all is empty if the strategy is not made of images
 */
public record ImageSet(KernelPoint point, KernelSample total, List<ComplexImage> all) {
  /** Returns what an image adds to its kernel at the point. */
  public Complex value(ComplexImage image) {
    return image.value(point.get(KernelArgument.DISTANCE), point.get(KernelArgument.HEIGHT));
  }

  /**
   * Returns the size of that, in percent of the whole kernel. Images that cancel each other can
   * exceed 100.
   */
  public double sharePercent(ComplexImage image) {
    return 100 * value(image).abs() / total.get(image.kernel()).abs();
  }

  /**
   * Returns the largest percentage of any kernel that the images leave out, as when a series is cut
   * short.
   */
  public double missingPercent() {
    var sum = new KernelValues();
    all.forEach(image -> sum.add(image.kernel(), value(image)));
    return Stream.of(Kernel.values())
        .mapToDouble(
            kernel ->
                100 * sum.get(kernel).subtract(total.get(kernel)).abs() / total.get(kernel).abs())
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }
}
