package org.stratawire.green.compleximage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.ComplexImage;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.Kernel;
import org.stratawire.green.KernelGrid;
import org.stratawire.green.KernelValues;
import org.stratawire.green.LayerPair;
import org.stratawire.green.Medium;
import org.stratawire.green.PointImage;
import org.stratawire.green.QuasiStaticImages;

/**
 * The kernels as the nearest images and a sum of complex images. Each fit is made when it is first
 * needed, and depends on nothing but the request.
 *
 * <p>The images of two layers travel in the one with the longer waves. If that is the source's, the
 * points are swapped, which reciprocity allows.
 */
final class ComplexImageFunction implements GreenFunction {
  private final Medium medium;
  private final Map<Sampling, SampledSpectrum> spectra = new ConcurrentHashMap<>();
  private final Map<Request, KernelFit> fits = new ConcurrentHashMap<>();

  private record Sampling(LayerPair layers, Coverage coverage, Fineness fineness) {}

  private record Request(LayerPair layers, Coverage coverage, Kernel kernel) {}

  ComplexImageFunction(Medium medium) {
    this.medium = medium;
  }

  @Override
  public List<PointImage> images(LayerPair layers) {
    var factors = new QuasiStaticImages(medium);
    Complex gamma = medium.propagation(carrier(layers));
    return factors.nearest(layers).stream()
        .map(ray -> factors.exactImage(layers, ray, gamma))
        .toList();
  }

  /** In free space and over bare perfect ground, the nearest images are exact. */
  @Override
  public boolean hasRemainder(LayerPair layers) {
    return medium.earth().layerCount() > 1;
  }

  @Override
  public void remainder(LayerPair layers, double rho, double z, double sourceZ, KernelValues out) {
    for (Kernel kernel : Kernel.values()) {
      var grid =
          new KernelGrid(
              layers,
              List.of(kernel),
              new double[] {rho},
              new double[] {z},
              new double[] {sourceZ});
      sample(grid);
      out.add(kernel, grid.values()[0], grid.values()[1]);
    }
  }

  /** All points of a grid take the same fit, so that the values are smooth over it. */
  @Override
  public void sample(KernelGrid grid) {
    double[] rho = grid.rho();
    double[] z = grid.z();
    double[] sourceZ = grid.sourceZ();
    int kernels = grid.kernels().size();
    for (int k = 0; k < kernels; k++) {
      Kernel kernel = grid.kernels().get(k);
      boolean swap = swaps(grid.layers(), kernel);
      KernelFit fit = fit(grid.layers(), kernel, rho, z, sourceZ);
      double[] values = swap ? fit.values(rho, sourceZ, z) : fit.values(rho, z, sourceZ);
      int plane = z.length * sourceZ.length;
      for (int point = 0; point < rho.length * plane; point++) {
        int place = point % plane;
        int from =
            swap
                ? point - place + place % sourceZ.length * z.length + place / sourceZ.length
                : point;
        grid.values()[2 * (point * kernels + k)] += values[2 * from];
        grid.values()[2 * (point * kernels + k) + 1] += values[2 * from + 1];
      }
    }
  }

  @Override
  public List<ComplexImage> allImages(LayerPair layers, double rho, double z, double sourceZ) {
    List<ComplexImage> all = new ArrayList<>();
    images(layers).forEach(image -> all.addAll(image.at(sourceZ)));
    for (Kernel kernel : hasRemainder(layers) ? Kernel.values() : new Kernel[0]) {
      KernelFit fit =
          fit(layers, kernel, new double[] {rho}, new double[] {z}, new double[] {sourceZ});
      all.addAll(
          swaps(layers, kernel)
              ? fit.images(kernel, sourceZ, z, true)
              : fit.images(kernel, z, sourceZ, false));
    }
    return all;
  }

  /** Returns the layer in which the images' waves travel. It does not depend on the order. */
  private int carrier(LayerPair layers) {
    int upper = Math.min(layers.observer(), layers.source());
    int lower = Math.max(layers.observer(), layers.source());
    return medium.propagation(lower).abs() < medium.propagation(upper).abs() ? lower : upper;
  }

  private boolean swaps(LayerPair layers, Kernel kernel) {
    return layers.isSame()
        ? kernel == Kernel.COUPLING_SWAPPED
        : carrier(layers) != layers.observer();
  }

  /** Returns the fit for some points. It takes them in the other order if they are swapped. */
  private KernelFit fit(
      LayerPair layers, Kernel kernel, double[] rho, double[] z, double[] sourceZ) {
    Request request = new Request(layers, Coverage.of(medium, layers, rho, z, sourceZ), kernel);
    if (swaps(layers, kernel)) {
      var swapped = new LayerPair(layers.source(), layers.observer());
      Kernel twin =
          switch (kernel) {
            case COUPLING -> Kernel.COUPLING_SWAPPED;
            case COUPLING_SWAPPED -> Kernel.COUPLING;
            case HORIZONTAL, VERTICAL, CHARGE -> kernel;
          };
      request = new Request(swapped, Coverage.of(medium, swapped, rho, sourceZ, z), twin);
    }
    return fits.computeIfAbsent(request, this::bestFit);
  }

  private KernelFit bestFit(Request request) {
    KernelFit lean = fit(request, Fineness.LEAN);
    if (lean.isGood()) {
      return lean;
    }
    KernelFit rich = fit(request, Fineness.RICH);
    return lean.residual() < rich.residual() ? lean : rich;
  }

  private KernelFit fit(Request request, Fineness fineness) {
    SampledSpectrum sampled =
        spectra.computeIfAbsent(
            new Sampling(request.layers(), request.coverage(), fineness),
            key -> new SampledSpectrum(medium, key.layers(), key.coverage(), key.fineness()));
    return new KernelFit(sampled, request.kernel(), images(request.layers()));
  }
}
