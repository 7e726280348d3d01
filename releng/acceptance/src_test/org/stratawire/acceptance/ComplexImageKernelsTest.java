package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.stratawire.green.ComplexImage;
import org.stratawire.green.DeclinedException;
import org.stratawire.green.EarthLayer;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.Kernel;
import org.stratawire.green.KernelValues;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Medium;
import org.stratawire.green.Soil;
import org.stratawire.green.Vacuum;
import org.stratawire.solver.Solver;

/** The kernels of complex-image against those of exact, in seeded random earths. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class ComplexImageKernelsTest {
  /** An earth at one frequency, and two points in it that are up to four wavelengths apart. */
  private static final class Trial {
    final Medium medium;
    final LayerPair layers;
    final double rho;
    final double z;
    final double sourceZ;
    private final Random random;

    Trial(long seed) {
      random = new Random(seed);
      random.nextInt();
      List<EarthLayer> soils = new ArrayList<>();
      for (int left = random.nextInt(4); left >= 0; left--) {
        Soil soil = Soil.constant(1 / between(1, 30_000), between(3, 40));
        soils.add(new EarthLayer(between(0.05, 30), soil));
      }
      if (random.nextInt(10) == 0) {
        soils.add(new EarthLayer(0, Soil.PERFECT));
      }
      double hertz = random.nextInt(8) == 0 ? 0 : between(10, 3e8);
      // A transient study adds a real part.
      double damping = hertz > 0 && random.nextInt(5) == 0 ? between(1e3, 1e6) : 0;
      medium = new LayeredEarth(soils).at(Solver.complexFrequency(hertz).add(damping));
      int count = medium.earth().layerCount();
      layers = new LayerPair(random.nextInt(count), random.nextInt(count));
      rho = Math.min(between(0.005, 2000), between(0.2, 4) * 3e8 / Math.sqrt(40) / hertz);
      z = height(layers.observer());
      sourceZ = height(layers.source());
    }

    private double between(double low, double high) {
      return low * Math.pow(high / low, random.nextDouble());
    }

    /** One point in four lies on an interface. */
    private double height(int layer) {
      double inside = random.nextInt(4) == 0 ? 0 : between(0.01, 15);
      return layer == 0
          ? inside
          : Math.max(medium.earth().top(layer) - inside, medium.earth().bottom(layer));
    }

    GreenFunction green(String id) {
      return Project.strategy(id).greenFunction(medium);
    }

    KernelValues total(GreenFunction green) {
      return green.total(layers, rho, z, sourceZ);
    }

    /**
     * Returns the size that an error counts against, as in docs/theory.md: the kernel itself, or
     * the static one if that is larger.
     */
    double size(Kernel kernel, KernelValues values) {
      double distance = Math.hypot(rho, z - sourceZ);
      double largest =
          IntStream.range(0, medium.earth().layerCount())
              .mapToDouble(layer -> medium.permittivity(layer).abs())
              .reduce(0, Math::max);
      double own =
          Math.max(
              medium.permittivity(layers.observer()).abs(),
              medium.permittivity(layers.source()).abs());
      double weight =
          switch (kernel) {
            case HORIZONTAL, VERTICAL -> Vacuum.PERMEABILITY / distance;
            case COUPLING, COUPLING_SWAPPED -> Vacuum.PERMEABILITY * 10;
            case CHARGE -> 1 / (Math.min(largest, 100 * own) * distance);
          };
      return Math.max(values.get(kernel).abs(), weight / (4 * Math.PI));
    }
  }

  @Property(seed = "19", tries = 40)
  void theKernelsAreThoseOfExact(@ForAll long seed) {
    var trial = new Trial(seed);
    KernelValues wanted = trial.total(trial.green("exact"));
    KernelValues got = trial.total(trial.green("complex-image"));
    for (Kernel kernel : Kernel.values()) {
      double error = got.get(kernel).subtract(wanted.get(kernel)).abs();
      assertEquals(0, error / trial.size(kernel, wanted), 2e-3, kernel.name());
    }
  }

  /** So the values are spherical waves and nothing else. */
  @Property(seed = "20", tries = 12)
  void theListedImagesAddUpToTheKernels(@ForAll long seed) {
    var trial = new Trial(seed);
    GreenFunction green = trial.green("complex-image");
    var sum = new KernelValues();
    for (ComplexImage image : green.allImages(trial.layers, trial.rho, trial.z, trial.sourceZ)) {
      sum.add(image.kernel(), image.value(trial.rho, trial.z));
    }
    KernelValues total = trial.total(green);
    for (Kernel kernel : Kernel.values()) {
      double error = sum.get(kernel).subtract(total.get(kernel)).abs();
      assertEquals(0, error / trial.size(kernel, total), 1e-6, kernel.name());
    }
  }

  /** A new choice of depths at each height would leave steps as large as the fit's error. */
  @Test
  void betweenTwoLayersTheKernelsAreSmoothInBothHeights() {
    Medium medium =
        new LayeredEarth(new Structure(100, 3, 1000).layers).at(Solver.complexFrequency(1e7));
    GreenFunction green = Project.strategy("complex-image").greenFunction(medium);
    double[] fourthDifference = {1, -4, 6, -4, 1};
    for (Kernel kernel : Kernel.values()) {
      Complex rough = Complex.ZERO;
      Complex value = Complex.ZERO;
      for (int k = 0; k < fourthDifference.length; k++) {
        value = green.total(new LayerPair(2, 0), 2, -4 - 0.01 * k, 1 + 0.01 * k).get(kernel);
        rough = rough.add(value.multiply(fourthDifference[k]));
      }
      assertEquals(0, rough.abs() / value.abs(), 1e-6, kernel.name());
    }
  }

  /** K_h has fallen to a four-hundredth of the static kernel there. */
  @Test
  void farAlongTheSurfaceTheHorizontalKernelKeepsItsDigits() {
    Medium medium = new LayeredEarth(new Structure(100).layers).at(Solver.complexFrequency(1e7));
    Function<String, Complex> kernel =
        id ->
            Project.strategy(id)
                .greenFunction(medium)
                .total(new LayerPair(1, 1), 189, 0, 0)
                .get(Kernel.HORIZONTAL);
    assertEquals(
        0, kernel.apply("complex-image").divide(kernel.apply("exact")).subtract(1).abs(), 5e-3);
  }

  /** Ice on sea water guides waves without loss, here for 1,000 wavelengths. */
  @Test
  void aDistanceThatCannotBeFittedIsDeclined() {
    Medium medium =
        new LayeredEarth(new Structure(1e9, 5, 0.25).layers).at(Solver.complexFrequency(1e8));
    GreenFunction green = Project.strategy("complex-image").greenFunction(medium);
    assertThrows(DeclinedException.class, () -> green.total(new LayerPair(1, 1), 1000, -1, -2));
  }
}
