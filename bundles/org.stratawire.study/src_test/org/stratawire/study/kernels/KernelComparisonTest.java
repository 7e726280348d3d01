package org.stratawire.study.kernels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.stratawire.green.CaseOutline;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.Kernel;
import org.stratawire.green.Medium;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.model.Case;
import org.stratawire.model.CaseFactory;
import org.stratawire.model.Layer;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.kernels.KernelSample.Status;

class KernelComparisonTest {
  private static final GreenStrategy ONES =
      medium -> (layers, rho, z, sourceZ, out) -> out.add(Kernel.HORIZONTAL, 1, 0);

  /** Returns a site with no wires, whose layers all differ. */
  private static KernelSite site(double... thicknesses) {
    Case model = CaseFactory.eINSTANCE.createCase();
    model.setEarth(CaseFactory.eINSTANCE.createEarth());
    for (int k = 0; k <= thicknesses.length; k++) {
      Layer layer = CaseFactory.eINSTANCE.createLayer();
      layer.setResistivity(100 + k);
      if (k < thicknesses.length) {
        layer.setThickness(thicknesses[k]);
      }
      model.getEarth().getLayers().add(layer);
    }
    return new KernelSite(model);
  }

  private static KernelComparison sample(GreenStrategy strategy, RunMonitor monitor) {
    KernelSite site = site();
    KernelCut cut =
        site.cut(
            KernelArgument.FREQUENCY, Map.of(), OptionalDouble.of(1), OptionalDouble.of(1e4), 5);
    return KernelComparison.sample(
        site,
        cut,
        List.of(
            new StrategyDescriptor("ones", "", "", "test", () -> ONES),
            new StrategyDescriptor("other", "", "", "test", () -> strategy)),
        monitor);
  }

  @Test
  void aFaultAtOnePointSpoilsNoOther() {
    GreenStrategy moody =
        new GreenStrategy() {
          @Override
          public Optional<String> declines(CaseOutline outline) {
            return Optional.of("Too high.").filter(any -> outline.highestFrequency() > 5000);
          }

          @Override
          public GreenFunction greenFunction(Medium medium) {
            long hertz = Math.round(medium.s().abs() / (2 * Math.PI));
            if (hertz == 10) {
              throw new IllegalStateException("no fit");
            }
            return (layers, rho, z, sourceZ, out) -> {
              out.add(Kernel.HORIZONTAL, hertz == 100 ? Double.NaN : 1, 0.03);
              out.add(Kernel.VERTICAL, 1, 0);
            };
          }
        };
    KernelComparison kernels = sample(moody, RunMonitor.NONE);
    KernelCurves other = kernels.others().get(0);
    assertEquals(
        List.of(Status.OK, Status.FAILED, Status.FAILED, Status.OK, Status.DECLINED),
        other.samples().stream().map(KernelSample::status).toList());
    assertTrue(other.samples().get(1).reason().contains("no fit"));
    // |1 + 0.03j - 1| is 3 % of 1. Nothing is measured against a zero, but two zeros agree.
    assertEquals(3, kernels.errorPercent(other, Kernel.HORIZONTAL, 3), 1e-12);
    assertEquals(Double.NaN, kernels.errorPercent(other, Kernel.VERTICAL, 3));
    assertEquals(0, kernels.errorPercent(other, Kernel.CHARGE, 3));
    assertEquals(Double.NaN, kernels.errorPercent(other, Kernel.CHARGE, 4));
  }

  @Test
  void aStrategyThatHangsIsCancelled() {
    var entered = new AtomicBoolean();
    var release = new Semaphore(0);
    GreenStrategy stuck =
        medium -> {
          entered.set(true);
          release.acquireUninterruptibly();
          return ONES.greenFunction(medium);
        };
    var monitor =
        new RunMonitor() {
          @Override
          public boolean isCancelled() {
            return entered.get();
          }
        };
    assertThrows(CancellationException.class, () -> sample(stuck, monitor));
    release.release();
  }

  @Property(tries = 100, seed = "19")
  void heightsRiseAndEachInterfaceIsSeenFromBothSides(
      @ForAll @DoubleRange(min = 0.1, max = 2) double upper,
      @ForAll @DoubleRange(min = 0.1, max = 2) double lower,
      @ForAll @IntRange(min = 2, max = 101) int count) {
    KernelCut cut =
        site(upper, lower)
            .cut(
                KernelArgument.HEIGHT,
                Map.of(),
                OptionalDouble.of(-5),
                OptionalDouble.of(5),
                count);
    List<KernelPoint> points = cut.points();
    int crossings = 0;
    for (int k = 1; k < points.size(); k++) {
      double z = points.get(k).get(KernelArgument.HEIGHT);
      double step = z - points.get(k - 1).get(KernelArgument.HEIGHT);
      int layer = points.get(k).layers().observer();
      assertTrue(z >= cut.earth().bottom(layer) && z <= cut.earth().top(layer));
      if (layer == points.get(k - 1).layers().observer()) {
        assertTrue(step > 1e-9);
      } else {
        assertEquals(0, step);
        crossings++;
      }
    }
    assertEquals(3, crossings);
  }

  /** A section of 70 mm² has a radius of 4.72 mm. */
  @Test
  void theDistancesStartAtTheRadiusOfAWireThatIsGivenByItsSize() throws IOException {
    var site =
        new KernelSite(
            CaseFiles.parse(
                "<sw:Case xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:sw='urn:stratawire:case:1'><earth><layers resistivity='100'/></earth>"
                    + "<conductors xsi:type='sw:Wire' name='a' start='0 0 -1' end='10 0 -1' size='70 mm2'/></sw:Case>"));
    KernelCut cut =
        site.cut(
            KernelArgument.DISTANCE, Map.of(), OptionalDouble.empty(), OptionalDouble.empty(), 5);
    assertEquals(0.00472, cut.from(), 1e-5);
  }
}
