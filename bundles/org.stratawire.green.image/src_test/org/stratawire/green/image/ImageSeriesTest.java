package org.stratawire.green.image;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.green.EarthLayer;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.Kernel;
import org.stratawire.green.KernelValues;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Medium;
import org.stratawire.green.QuasiStaticImages;
import org.stratawire.green.Soil;

class ImageSeriesTest {
  private static Medium twoLayers(double upper, double lower, double hertz) {
    return new LayeredEarth(
            List.of(
                new EarthLayer(3, Soil.constant(upper, 10)),
                new EarthLayer(0, Soil.constant(lower, 10))))
        .at(new Complex(0, 2 * Math.PI * hertz));
  }

  /** Two independent routes to the same kernels, for all nine pairs of layers. */
  @ParameterizedTest
  @CsvSource({"0.01, 0.001, 50", "0.001, 0.01, 1e6", "0.01, 0.001, 1e8", "0.01, Infinity, 1e7"})
  void seriesEqualsSpectralIntegral(double upper, double lower, double hertz) {
    Medium medium = twoLayers(upper, lower, hertz);
    double[] heights = {0.7, -1.1, -4.5};
    for (int observer = 0; observer < medium.earth().layerCount(); observer++) {
      for (int source = 0; source < medium.earth().layerCount(); source++) {
        var layers = new LayerPair(observer, source);
        KernelValues series =
            new ImageSeries(medium).total(layers, 1.3, heights[observer], heights[source] - 0.2);
        KernelValues integral =
            new ImageSpectrum(medium).total(layers, 1.3, heights[observer], heights[source] - 0.2);
        for (Kernel kernel : List.of(Kernel.HORIZONTAL, Kernel.VERTICAL, Kernel.CHARGE)) {
          assertEquals(
              0,
              series.get(kernel).divide(integral.get(kernel)).subtract(1).abs(),
              1e-5,
              layers + " " + kernel);
        }
      }
    }
  }

  /** The expected value is (27) of the paper, which has no misprint. */
  @Test
  void vectorPotentialInTheUpperLayer() {
    Medium medium = twoLayers(0.01, 0.001, 1e6);
    var factors = new QuasiStaticImages(medium);
    Complex r10 = factors.reflection(1, 0);
    Complex ratio = r10.multiply(factors.reflection(1, 2));
    DoubleFunction<Complex> g =
        h -> medium.propagation(1).multiply(-Math.hypot(2, h)).exp().divide(Math.hypot(2, h));
    double z = -1;
    double depth = 2.5;
    Complex sum = g.apply(z + depth).subtract(r10.multiply(g.apply(z - depth)));
    for (int p = 1; p < 200; p++) {
      Complex four =
          g.apply(6 * p + depth + z)
              .add(g.apply(6 * p - depth - z))
              .subtract(g.apply(6 * p - depth + z).divide(r10))
              .subtract(g.apply(6 * p + depth - z).multiply(r10));
      sum = sum.add(ratio.pow(p).multiply(four));
    }
    Complex got =
        new ImageSeries(medium).total(new LayerPair(1, 1), 2, z, -depth).get(Kernel.VERTICAL);
    assertEquals(0, got.divide(sum.multiply(1e-7)).subtract(1).abs(), 1e-6);
  }

  /** The contrasts are mild, so that the listed part of an endless series is nearly all of it. */
  @ParameterizedTest
  @CsvSource({"1", "2", "3"})
  void listedImagesAddUpToTheKernels(int soils) {
    List<EarthLayer> layers =
        List.of(
            new EarthLayer(1, Soil.constant(0.01, 10)),
            new EarthLayer(2, Soil.constant(0.012, 10)),
            new EarthLayer(0, Soil.constant(0.008, 10)));
    Medium medium = new LayeredEarth(layers.subList(0, soils)).at(new Complex(0, 1e6));
    GreenFunction green = new ImageStrategy().greenFunction(medium);
    double[] heights = {0.7, -0.4, -2.5, -4};
    for (int observer = 0; observer <= soils; observer++) {
      for (int source = 0; source <= soils; source++) {
        var pair = new LayerPair(observer, source);
        double z = heights[observer];
        double sourceZ = heights[source] - 0.2;
        var sum = new KernelValues();
        green
            .allImages(pair, 1.3, z, sourceZ)
            .forEach(image -> sum.add(image.kernel(), image.value(1.3, z)));
        KernelValues total = green.total(pair, 1.3, z, sourceZ);
        for (Kernel kernel : Kernel.values()) {
          Complex wanted = total.get(kernel);
          assertEquals(
              0, sum.get(kernel).subtract(wanted).abs(), 1e-5 * wanted.abs(), pair + " " + kernel);
        }
      }
    }
  }
}
