package org.stratawire.study.lightning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.solver.Discretisation;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.internal.BandResponse;

/**
 * How far the mesh may move each signal: the errors of the solved frequencies, turned into time.
 */
final class SignalMeshErrors {
  private final Synthesis synthesis;

  /** Each as a share of the signal's scale. */
  private final double[] errors;

  SignalMeshErrors(JudgedSignals judged, RunMonitor monitor) {
    synthesis = judged.synthesis();
    LaplaceGrid grid = synthesis.grid();
    errors = new double[judged.signals().size()];
    double[][][] spectra = new double[errors.length][2][grid.harmonics()];
    for (int k = 0; k < grid.harmonics(); k++) {
      for (int drive = 0; drive < synthesis.drives().size(); drive++) {
        List<Complex> readings = synthesis.transfer(drive, k);
        List<Complex> shares = synthesis.response().errorShares(drive, grid.omega(k));
        for (int signal = 0; signal < errors.length; signal++) {
          Complex term =
              readings
                  .get(signal)
                  .multiply(shares.get(signal))
                  .multiply(synthesis.drives().get(drive).coefficient(k));
          spectra[signal][0][k] += term.getReal();
          spectra[signal][1][k] += term.getImaginary();
        }
      }
    }
    for (int signal = 0; signal < errors.length; signal++) {
      if (monitor.isCancelled()) {
        throw new CancellationException();
      }
      double largest =
          Arrays.stream(grid.invert(spectra[signal])).map(Math::abs).max().orElseThrow();
      errors[signal] = largest > 0 ? largest / judged.scale(signal) : 0;
    }
  }

  double of(int signal) {
    return errors[signal];
  }

  double worst() {
    return Arrays.stream(errors).max().orElseThrow();
  }

  /**
   * Returns a finer mesh, from the frequency that adds most to the worst signal's error.
   *
   * @param tolerance the error that a signal may have
   * @param importance the waves' spectrum at an ω, as a share of that of a step
   */
  Optional<Discretisation> finer(
      Transient study, double tolerance, DoubleUnaryOperator importance, RunMonitor monitor) {

    if (worst() <= tolerance) {
      return Optional.empty();
    }
    int signal =
        IntStream.range(0, errors.length)
            .filter(k -> errors[k] == worst())
            .findFirst()
            .orElseThrow();
    BandResponse response = synthesis.response();
    double omega =
        Collections.max(
            response.solved(),
            Comparator.comparingDouble(
                each -> importance.applyAsDouble(each) * errorAt(signal, each)));
    // There each reading is to lose as much of its error as its signal must.
    int sources = study.problem().excitations().size();
    List<Double> allowed = new ArrayList<>();
    for (int k = 0; k < errors.length; k++) {
      double own =
          errors[k] > 0 ? errorAt(k, omega) * tolerance / errors[k] : Double.POSITIVE_INFINITY;
      if (k < 2 * sources && k % 2 == 1) {
        allowed.set(k / 2, Math.min(own, allowed.get(k / 2)));
      } else {
        allowed.add(own);
      }
    }
    return response.finerAt(omega, analysis -> analysis.finer(allowed), monitor);
  }

  /** Returns the largest error of any drive in a reading, in volts or amperes. */
  private double errorAt(int signal, double omega) {
    BandResponse response = synthesis.response();
    return IntStream.range(0, synthesis.drives().size())
        .mapToDouble(
            drive ->
                response.curve(drive, omega).readingsAt(response.s(omega)).get(signal).abs()
                    * response.errorShares(drive, omega).get(signal).abs())
        .max()
        .orElseThrow();
  }
}
