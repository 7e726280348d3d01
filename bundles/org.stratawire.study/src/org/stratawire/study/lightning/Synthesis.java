package org.stratawire.study.lightning;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.solver.Currents;
import org.stratawire.solver.SolutionCurve;
import org.stratawire.study.internal.BandResponse;

/**
 * Turns the response to some drives back into time.
 *
 * @param grid the transform
 * @param drives the waves
 * @param response the solutions for each drive
 */
record Synthesis(LaplaceGrid grid, List<Drive> drives, BandResponse response) {
  /** Returns the signals of {@link SolutionCurve#readingsAt}. */
  double[][] signals(int count) {
    double[][][] spectra = new double[count][2][grid.harmonics()];
    for (int k = 0; k < grid.harmonics(); k++) {
      for (int drive = 0; drive < drives.size(); drive++) {
        List<Complex> readings =
            response.curve(drive, grid.omega(k)).readingsAt(response.s(grid.omega(k)));
        for (int signal = 0; signal < count; signal++) {
          Complex term = readings.get(signal).multiply(drives.get(drive).coefficient(k));
          spectra[signal][0][k] += term.getReal();
          spectra[signal][1][k] += term.getImaginary();
        }
      }
    }
    return Arrays.stream(spectra).map(grid::invert).toArray(double[][]::new);
  }

  /** Returns a source's own wave, which needs no transform. */
  double[] imposed(int source) {
    return IntStream.range(0, grid.rows())
        .mapToDouble(
            row ->
                drives.stream()
                    .mapToDouble(
                        drive -> drive.amplitudes().get(source).getReal() * drive.samples()[row])
                    .sum())
        .toArray();
  }

  /** At any time the currents are a mix of the solved ones, so only the shares are transformed. */
  Currents currentsAt(double time) {
    Map<SolutionCurve, double[]> mix = new LinkedHashMap<>();
    for (int k = 0; k < grid.harmonics(); k++) {
      Complex s = response.s(grid.omega(k));
      Complex turn = s.multiply(time).exp().multiply(grid.weight(k));
      for (int drive = 0; drive < drives.size(); drive++) {
        SolutionCurve curve = response.curve(drive, grid.omega(k));
        Complex factor = turn.multiply(drives.get(drive).coefficient(k));
        double[] shares = curve.sharesAt(s);
        double[] sums = mix.computeIfAbsent(curve, key -> new double[shares.length]);
        for (int at = 0; at < shares.length; at += 2) {
          sums[at] += factor.getReal() * shares[at] - factor.getImaginary() * shares[at + 1];
          sums[at + 1] += factor.getReal() * shares[at + 1] + factor.getImaginary() * shares[at];
        }
      }
    }
    return SolutionCurve.realCurrents(mix);
  }
}
