package org.stratawire.study.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * An impedance matrix at rising frequencies.
 *
 * @param omegas in rad/s
 * @param values for each of those, the matrix
 */
record Impedances(double[] omegas, Complex[][][] values) {
  /** A mutual impedance is judged against its own size, down to this share of the ports' own. */
  private static final double WEAK_COUPLING = 0.1;

  /** One element of the upper triangle. */
  record Entry(int row, int column) {}

  int ports() {
    return values[0].length;
  }

  List<Entry> entries() {
    return IntStream.range(0, ports())
        .boxed()
        .flatMap(row -> IntStream.range(row, ports()).mapToObj(column -> new Entry(row, column)))
        .toList();
  }

  /**
   * Returns the mean of an entry and its mirror, which differ if the strategy is not reciprocal.
   */
  Complex mean(int sample, Entry entry) {
    return values[sample][entry.row][entry.column]
        .add(values[sample][entry.column][entry.row])
        .divide(2);
  }

  double weight(int sample, Entry entry) {
    Complex[][] matrix = values[sample];
    return 1
        / Math.max(
            mean(sample, entry).abs(),
            WEAK_COUPLING
                * Math.sqrt(
                    matrix[entry.row][entry.row].abs() * matrix[entry.column][entry.column].abs()));
  }

  /** Returns the largest weighted error of a model. */
  double errorOf(RationalModel model) {
    double error = 0;
    for (int sample = 0; sample < omegas.length; sample++) {
      Complex[][] fitted = model.at(omegas[sample]);
      for (int k = 0; k < ports() * ports(); k++) {
        var entry = new Entry(k / ports(), k % ports());
        error =
            Math.max(
                error,
                weight(sample, entry)
                    * fitted[entry.row][entry.column]
                        .subtract(values[sample][entry.row][entry.column])
                        .abs());
      }
    }
    return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
  }

  Impedances first(int count) {
    return new Impedances(Arrays.copyOf(omegas, count), Arrays.copyOf(values, count));
  }
}
