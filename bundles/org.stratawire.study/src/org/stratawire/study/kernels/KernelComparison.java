package org.stratawire.study.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.Kernel;
import org.stratawire.green.Vacuum;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.solver.Solver;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.internal.Batch;

/**
 * The kernels of some strategies at the same points.
 *
 * @param points those of the cut
 * @param curves those of the reference, and then those of each other strategy
 */
public record KernelComparison(KernelCut cut, List<KernelPoint> points, List<KernelCurves> curves) {
  /**
   * A kernel below this share of its undamped size is no measure for an error. The Sommerfeld
   * integrals allow for noise of 1e-12 of that size.
   */
  private static final double NEGLIGIBLE = 1e-9;

  /**
   * Samples some strategies side by side. The first is the reference.
   *
   * @throws CancellationException if the monitor cancels, even while a strategy hangs
   */
  public static KernelComparison sample(
      KernelSite site, KernelCut cut, List<StrategyDescriptor> strategies, RunMonitor monitor) {
    List<Function<RunMonitor, KernelCurves>> parts = new ArrayList<>();
    strategies.stream()
        .distinct()
        .forEach(each -> parts.add(own -> new KernelSampler(site, each).sample(cut, own)));
    return new KernelComparison(cut, cut.points(), Batch.run(parts, monitor));
  }

  /** Returns the curves that errors are measured against. */
  public KernelCurves reference() {
    return curves.get(0);
  }

  /** Returns the curves of the other strategies. */
  public List<KernelCurves> others() {
    return curves.subList(1, curves.size());
  }

  /** Returns the coordinate that runs, at each point. */
  public double[] positions() {
    return points.stream().mapToDouble(each -> each.get(cut.along())).toArray();
  }

  /**
   * Returns 100 |K - K_ref| / |K_ref| at a point. It is 0 if the two are equal, and otherwise NaN
   * if either is missing or the reference is {@link #isNegligible negligible}.
   */
  public double errorPercent(KernelCurves curve, Kernel kernel, int index) {
    Complex wanted = reference().samples().get(index).get(kernel);
    double miss = curve.samples().get(index).get(kernel).subtract(wanted).abs();
    return miss == 0 ? 0 : isNegligible(kernel, index) ? Double.NaN : 100 * miss / wanted.abs();
  }

  /**
   * Returns whether the reference is zero at a point, or so small that it may be rounding noise.
   */
  public boolean isNegligible(Kernel kernel, int index) {
    KernelPoint point = points.get(index);
    double wave = 1 / (4 * Math.PI * point.separation());
    double undamped =
        switch (kernel) {
          case HORIZONTAL, VERTICAL -> Vacuum.PERMEABILITY * wave;
          case COUPLING, COUPLING_SWAPPED -> Vacuum.PERMEABILITY / (4 * Math.PI);
          case CHARGE ->
              wave
                  / Math.max(
                      permittivity(point, point.layers().observer()),
                      permittivity(point, point.layers().source()));
        };
    return reference().samples().get(index).get(kernel).abs() < NEGLIGIBLE * undamped;
  }

  private double permittivity(KernelPoint point, int layer) {
    return cut.earth()
        .soil(layer)
        .permittivity(Solver.complexFrequency(point.get(KernelArgument.FREQUENCY)))
        .abs();
  }
}
