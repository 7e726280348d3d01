package org.stratawire.study.kernels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.green.CaseOutline;
import org.stratawire.green.DeclinedException;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyException;
import org.stratawire.numerics.ConvergenceException;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Solver;
import org.stratawire.study.RunMonitor;

/**
 * Asks one strategy for its kernels, point by point. A fault at one point spoils no other. One
 * thread uses it.
 */
final class KernelSampler {
  /**
   * A strategy is promised a positive distance, so this share of the vertical one stands for 0. The
   * kernels are even in the distance, so they move by its square.
   */
  private static final double ON_AXIS = 1e-6;

  private final KernelSite site;
  private final StrategyDescriptor strategy;
  private final Map<CaseOutline, Optional<String>> refusals = new HashMap<>();
  private @Nullable GreenFunction latest;
  private double latestHertz;

  KernelSampler(KernelSite site, StrategyDescriptor strategy) {
    this.site = site;
    this.strategy = strategy;
  }

  KernelCurves sample(KernelCut cut, RunMonitor monitor) {
    List<KernelPoint> points = cut.points();
    List<KernelSample> samples = new ArrayList<>();
    for (KernelPoint point : points) {
      if (monitor.isCancelled()) {
        throw new CancellationException();
      }
      samples.add(sample(point));
      monitor.progressed((double) samples.size() / points.size());
    }
    return new KernelCurves(strategy, samples, images(cut.origin()));
  }

  private ImageSet images(KernelPoint point) {
    KernelSample total = sample(point);
    if (total.status() != KernelSample.Status.OK) {
      return new ImageSet(point, total, List.of());
    }
    try {
      return new ImageSet(
          point,
          total,
          List.copyOf(
              green(point)
                  .allImages(
                      point.layers(),
                      rho(point),
                      point.get(KernelArgument.HEIGHT),
                      point.get(KernelArgument.SOURCE_HEIGHT))));
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      return new ImageSet(point, failed(e), List.of());
    }
  }

  private KernelSample sample(KernelPoint point) {
    if (point.separation() == 0) {
      return KernelSample.missing(
          KernelSample.Status.SINGULAR,
          "the observer lies on the source point, where the kernels are infinite");
    }
    try {
      Optional<String> refusal = refusals.computeIfAbsent(site.outline(point), strategy::declines);
      if (refusal.isPresent()) {
        return KernelSample.missing(KernelSample.Status.DECLINED, refusal.get());
      }

      return KernelSample.of(
          green(point)
              .total(
                  point.layers(),
                  rho(point),
                  point.get(KernelArgument.HEIGHT),
                  point.get(KernelArgument.SOURCE_HEIGHT)));
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      return failed(e);
    }
  }

  /** Points of one frequency share a function, which may keep a costly fit. */
  private GreenFunction green(KernelPoint point) {
    double hertz = point.get(KernelArgument.FREQUENCY);
    GreenFunction green = latest;
    if (green == null || hertz != latestHertz) {
      green = strategy.strategy().greenFunction(site.earth().at(Solver.complexFrequency(hertz)));
      latest = green;
      latestHertz = hertz;
    }
    return green;
  }

  private static double rho(KernelPoint point) {
    double rho = point.get(KernelArgument.DISTANCE);
    return rho > 0 ? rho : ON_AXIS * point.separation();
  }

  private static KernelSample failed(Throwable failure) {
    if (failure instanceof DeclinedException) {
      return KernelSample.missing(
          KernelSample.Status.DECLINED, String.valueOf(failure.getMessage()));
    }
    boolean worded =
        failure instanceof ConvergenceException
            || failure instanceof StrategyException
            || failure instanceof InputException;
    return KernelSample.missing(
        KernelSample.Status.FAILED,
        worded ? String.valueOf(failure.getMessage()) : failure.toString());
  }
}
