package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.exchange.table.SoundingTable;
import org.stratawire.exchange.table.TextFiles;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.Kernel;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.model.CaseFactory;
import org.stratawire.model.Sounding;
import org.stratawire.model.value.RealList;
import org.stratawire.solver.Solver;
import org.stratawire.study.soil.Layering;
import org.stratawire.study.soil.SoilFit;
import org.stratawire.study.soil.SoundingData;
import org.stratawire.study.soil.Spreads;

class SoilFitTest {
  private static final double[] SPACINGS = {0.5, 1, 2, 4, 8, 16, 32, 64, 128};

  private static Spreads wenner(double depth) {
    return new Spreads(SPACINGS, Arrays.stream(SPACINGS).map(a -> 2 * a).toArray(), depth);
  }

  private static SoundingData data(double[] apparent) {
    Sounding sounding = CaseFactory.eINSTANCE.createSounding();
    sounding.setSpacings(new RealList(Arrays.stream(SPACINGS).boxed().toList()));
    sounding.setResistivities(new RealList(Arrays.stream(apparent).boxed().toList()));
    return SoundingData.of(sounding);
  }

  /** The best published misfits are 3.16 % and 3.44 %. */
  @ParameterizedTest
  @CsvSource({"A, 2.7", "B, 3.45"})
  void fieldSoundings(String name, double misfit) {
    SoundingData data =
        SoundingData.of(
            SoundingTable.read(
                TextFiles.read(Project.REFERENCE.resolve("safety/sounding-" + name + ".csv")),
                false));
    assertTrue(SoilFit.of(data, 3).misfitPercent() <= misfit);
    assertEquals(3, SoilFit.of(data).layers());
    assertFalse(SoilFit.of(data, 5).warnings().isEmpty());
  }

  /** Tagg's series of images. */
  @Property(seed = "32", tries = 20)
  void twoLayers(
      @ForAll @DoubleRange(min = -0.99, max = 0.99) double reflection,
      @ForAll @DoubleRange(min = 0.1, max = 30) double depth) {
    double[] apparent =
        wenner(0)
            .over(
                new Layering(
                    new double[] {100, 100 * (1 + reflection) / (1 - reflection)},
                    new double[] {depth}));
    for (int k = 0; k < SPACINGS.length; k++) {
      double ratio = 2 * depth / SPACINGS[k];
      double series =
          IntStream.rangeClosed(1, 3000)
              .mapToDouble(
                  n ->
                      Math.pow(reflection, n)
                          * (1 / Math.hypot(1, n * ratio) - 1 / Math.hypot(2, n * ratio)))
              .sum();
      assertEquals(1, apparent[k] / (100 * (1 + 4 * series)), 1e-4);
    }
  }

  /** The origin is the exact strategy, whose K_φ at 0 Hz is the same potential. */
  @Test
  void probesBelowTheFirstInterface() {
    Complex s = Solver.complexFrequency(0);
    GreenFunction green =
        Project.strategy("exact")
            .greenFunction(new LayeredEarth(new Structure(300, 0.2, 50, 4, 900).layers).at(s));
    DoubleUnaryOperator potential =
        rho ->
            green
                .total(new LayerPair(2, 2), rho, -0.3, -0.3)
                .get(Kernel.CHARGE)
                .divide(s)
                .getReal();
    Spreads spreads = wenner(0.3);
    double resistance =
        spreads.over(new Layering(new double[] {300, 50, 900}, new double[] {0.2, 4}))[2]
            / spreads.geometricFactor(2);
    assertEquals(
        1, resistance / (2 * (potential.applyAsDouble(2) - potential.applyAsDouble(4))), 1e-4);
  }

  @Property(seed = "33", tries = 6, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void exactReadingsAreFittedExactly(@ForAll long seed) {
    var random = new Random(seed);
    var soil =
        new Layering(
            random.doubles(3, 3, 8).map(Math::exp).toArray(),
            new double[] {1 + random.nextDouble(), 5 + 10 * random.nextDouble()});
    SoilFit fit = SoilFit.of(data(wenner(0).over(soil)), 3);
    assertTrue(fit.misfitPercent() < 0.05, "" + fit.misfitPercent());
    assertEquals(1, fit.soil().resistivities()[0] / soil.resistivities()[0], 0.01);
  }

  @Test
  void aReadingThatIsLeftOutDoesNotCount() {
    double[] apparent = wenner(0).over(new Layering(new double[] {100, 400}, new double[] {3}));
    apparent[4] *= 3;
    SoundingData data = data(apparent);
    assertTrue(
        SoilFit.of(data, 2).warnings().stream().anyMatch(each -> each.contains("fit poorly")));
    data.used()[4] = false;
    assertEquals(3, SoilFit.of(data, 2).soil().thicknesses()[0], 0.01);
  }
}
