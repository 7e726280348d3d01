package org.stratawire.acceptance.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.complex.Complex;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.stratawire.green.EarthLayer;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.Kernel;
import org.stratawire.green.KernelGrid;
import org.stratawire.green.KernelValues;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Medium;
import org.stratawire.green.Soil;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.numerics.Bessel;
import org.stratawire.numerics.Chebyshev;
import org.stratawire.numerics.DecayingWave;
import org.stratawire.numerics.Exponential;

/** The inner kernels, beside what the libraries offer for the same job. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class Kernels {
  private final Complex gamma = new Complex(0.2, 0.7);
  private final DecayingWave wave = new DecayingWave(gamma, 30);
  private final double[] out = new double[2];
  private final Medium medium =
      new LayeredEarth(
              List.of(
                  new EarthLayer(3, Soil.constant(0.01, 10)),
                  new EarthLayer(0, Soil.constant(0.001, 10))))
          .at(new Complex(0, 6e6));
  private final GreenStrategy exact =
      StrategyRegistry.installed().find("exact").orElseThrow().strategy();
  private double distance;

  private double next() {
    distance = distance > 29 ? 0.1 : distance + 0.37;
    return distance;
  }

  @Benchmark
  public Complex waveByCommonsMath() {
    return gamma.multiply(-next()).exp();
  }

  @Benchmark
  public double waveByExponential() {
    double r = next();
    Exponential.of(-0.2 * r, -0.7 * r, out, 0);
    return out[0] + out[1];
  }

  @Benchmark
  public double waveByTable() {
    wave.at(next(), out);
    return out[0] + out[1];
  }

  @Benchmark
  public double besselJ0() {
    Bessel.j0(next(), 1, out);
    return out[0] + out[1];
  }

  @Benchmark
  public KernelValues sommerfeldAtOnePoint() {
    return exact.greenFunction(medium).total(new LayerPair(1, 1), 5, -0.5, -1);
  }

  @Benchmark
  public KernelGrid sommerfeldAt512Points() {
    var rule = new Chebyshev(8);
    var grid =
        new KernelGrid(
            new LayerPair(1, 1),
            List.of(Kernel.values()),
            rule.nodes(3, 9),
            rule.nodes(-2, -0.5),
            rule.nodes(-2, -0.5));
    exact.greenFunction(medium).sample(grid);
    return grid;
  }
}
