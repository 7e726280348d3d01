package org.stratawire.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.solver.Solution;

/**
 * How far one strategy is from the reference at one frequency. An undefined error is empty.
 *
 * @param frequency in Hz
 * @param rmsPercent the rms error of the current along all wires
 * @param impedancePercent the largest |Z/Z_ref - 1| among the sources
 */
public record Deviation(
    double frequency, OptionalDouble rmsPercent, OptionalDouble impedancePercent) {
  /** Returns the deviations at the frequencies that two results of one sweep both have. */
  public static List<Deviation> between(SweepResult result, SweepResult reference) {
    Map<Double, Solution> wanted =
        reference.samples().stream().collect(Collectors.toMap(Sample::frequency, Sample::solution));
    return result.samples().stream()
        .filter(sample -> wanted.containsKey(sample.frequency()))
        .map(sample -> of(sample, wanted.get(sample.frequency())))
        .toList();
  }

  private static Deviation of(Sample sample, Solution reference) {
    Solution solution = sample.solution();
    DoubleStream.Builder errors = DoubleStream.builder();
    for (int source = 0; source < reference.terminals().size(); source++) {
      Optional<Complex> got = solution.terminals().get(source).impedance();
      Optional<Complex> wanted =
          reference.terminals().get(source).impedance().filter(each -> each.abs() > 0);
      if (got.isPresent() && wanted.isPresent()) {
        errors.add(100 * got.get().divide(wanted.get()).subtract(1).abs());
      }
    }
    OptionalDouble rms =
        solution.currents().rmsErrorAgainst(reference.currents()).stream()
            .map(share -> 100 * share)
            .findAny();
    return new Deviation(sample.frequency(), rms, errors.build().max());
  }
}
