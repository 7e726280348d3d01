package org.stratawire.study.lightning;

import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.stratawire.model.DoubleExponentialWave;
import org.stratawire.model.HeidlerSum;
import org.stratawire.model.HeidlerWave;
import org.stratawire.model.SampledWave;
import org.stratawire.model.StandardWave;
import org.stratawire.model.Waveform;

/** A shape in time, which is zero before t = 0. Equal shapes are {@code equals}. */
public sealed interface Wave {
  /** Returns its value at a time that is not negative, on any scale. */
  double at(double time);

  /** Returns rising times that show its front, its peak and its tail. */
  DoubleStream times();

  /** Returns the shape of a valid waveform. */
  static Wave of(Waveform waveform) {
    if (waveform instanceof HeidlerWave wave) {
      return heidler(wave.getTau1(), wave.getTau2(), wave.getSteepness());
    } else if (waveform instanceof HeidlerSum sum) {
      return new Heidler(
          sum.getPeaks().values(),
          sum.getTau1().values(),
          sum.getTau2().values(),
          sum.getSteepness().values());
    } else if (waveform instanceof DoubleExponentialWave wave) {
      return new DoubleExponential(wave.getTau1(), wave.getTau2());
    } else if (waveform instanceof SampledWave wave) {
      return new Samples(wave.getTimes().values(), wave.getValues().values());
    }
    // IEC 62305-1, and De Conti and Visacro's median first stroke.
    return switch (((StandardWave) waveform).getImpulse()) {
      case SUBSEQUENT -> heidler(0.454e-6, 143e-6, 10);
      case FIRST_NEGATIVE -> heidler(1.82e-6, 285e-6, 10);
      case FIRST_POSITIVE -> heidler(19e-6, 485e-6, 10);
      case DOUBLE_PEAKED ->
          new Heidler(
              List.of(6.0, 5.0, 5.0, 8.0, 16.5, 17.0, 12.0),
              List.of(3e-6, 3.5e-6, 4.8e-6, 6e-6, 7e-6, 70e-6, 12e-6),
              List.of(76e-6, 10e-6, 30e-6, 26e-6, 23.2e-6, 200e-6, 26e-6),
              List.of(2.0, 3.0, 5.0, 9.0, 30.0, 2.0, 14.0));
    };
  }

  private static Wave heidler(double tau1, double tau2, double steepness) {
    return new Heidler(List.of(1.0), List.of(tau1), List.of(tau2), List.of(steepness));
  }

  private static DoubleStream logarithmic(double shortest, double longest) {
    return DoubleStream.concat(
        DoubleStream.of(0),
        DoubleStream.iterate(shortest / 1000, time -> time < 200 * longest, time -> time * 1.003));
  }

  /** A sum of Heidler functions. Each list has one number for each term. */
  record Heidler(List<Double> peaks, List<Double> tau1, List<Double> tau2, List<Double> steepness)
      implements Wave {
    @Override
    public double at(double time) {
      double sum = 0;
      for (int k = 0; k < peaks.size(); k++) {
        double n = steepness.get(k);
        double ratio = tau1.get(k) / tau2.get(k);
        // The usual peak correction, in the exponent. It overflows only where the tail comes first.
        double correction = Math.min(300, ratio * Math.pow(n / ratio, 1 / n));
        sum +=
            peaks.get(k)
                * Math.exp(correction - time / tau2.get(k))
                / (1 + Math.pow(tau1.get(k) / time, n));
      }
      return sum;
    }

    @Override
    public DoubleStream times() {
      return logarithmic(
          Math.min(Collections.min(tau1), Collections.min(tau2)), Collections.max(tau2));
    }
  }

  /** exp(-t / tau2) - exp(-t / tau1). */
  record DoubleExponential(double tau1, double tau2) implements Wave {
    @Override
    public double at(double time) {
      return Math.exp(-time / tau2) - Math.exp(-time / tau1);
    }

    @Override
    public DoubleStream times() {
      return logarithmic(tau1, tau2);
    }
  }

  /** Straight lines between samples. It is zero before the first, and holds the last. */
  record Samples(List<Double> instants, List<Double> values) implements Wave {
    @Override
    public double at(double time) {
      int found = Collections.binarySearch(instants, time);
      int after = found >= 0 ? found + 1 : -found - 1;
      if (after == 0 || after == instants.size()) {
        return after == 0 ? 0 : values.get(after - 1);
      }
      double share =
          (time - instants.get(after - 1)) / (instants.get(after) - instants.get(after - 1));
      return (1 - share) * values.get(after - 1) + share * values.get(after);
    }

    @Override
    public DoubleStream times() {
      return instants.stream().mapToDouble(Double::doubleValue);
    }
  }
}
