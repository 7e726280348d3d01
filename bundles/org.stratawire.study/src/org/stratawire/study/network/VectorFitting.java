package org.stratawire.study.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.stratawire.numerics.Eigenvalues;

/** Finds poles that all entries of a matrix share, by Gustavsen's relaxed vector fitting. */
final class VectorFitting {
  private static final int ROUNDS = 6;

  private VectorFitting() {}

  /** Returns stable poles of an even order. */
  static List<Complex> poles(Impedances data, int order) {
    double[] omegas = data.omegas();
    List<Complex> poles =
        IntStream.range(0, order / 2)
            .mapToObj(
                k -> new Complex(-0.1, 1).multiply(omegas[(2 * k + 1) * omegas.length / order]))
            .toList();
    for (int round = 0; round < ROUNDS; round++) {
      poles =
          zeros(poles, weighting(data, poles, order + 1)).stream()
              .filter(zero -> zero.getImaginary() >= 0)
              .map(zero -> tame(zero, omegas))
              .toList();
    }
    return poles;
  }

  /** Returns the weights of a function σ for which σ times the data fits the same poles. */
  private static double[] weighting(Impedances data, List<Complex> poles, int size) {
    int samples = data.omegas().length;
    double[][][] bases =
        Arrays.stream(data.omegas())
            .mapToObj(omega -> RationalModel.basis(poles, omega))
            .toArray(double[][][]::new);
    List<double[]> rows = new ArrayList<>();
    for (Impedances.Entry entry : data.entries()) {
      // With many ports, the diagonal and one row hold all the poles.
      if (data.ports() > 3 && entry.row() != 0 && entry.row() != entry.column()) {
        continue;
      }
      double[][] system = new double[2 * samples][2 * size];
      for (int m = 0; m < samples; m++) {
        double weight = data.weight(m, entry);
        Complex value = data.mean(m, entry).multiply(weight);
        for (int k = 0; k < size; k++) {
          system[2 * m][k] = weight * bases[m][0][k];
          system[2 * m + 1][k] = weight * bases[m][1][k];
          system[2 * m][size + k] =
              value.getImaginary() * bases[m][1][k] - value.getReal() * bases[m][0][k];
          system[2 * m + 1][size + k] =
              -value.getImaginary() * bases[m][0][k] - value.getReal() * bases[m][1][k];
        }
      }
      // The entry's own weights drop out of the lower corner of R.
      rows.addAll(
          List.of(
              new QRDecomposition(new Array2DRowRealMatrix(system, false))
                  .getR()
                  .getSubMatrix(size, 2 * size - 1, size, 2 * size - 1)
                  .getData()));
    }
    // The mean of the real part of σ is 1, which rules out σ = 0.
    rows.add(
        IntStream.range(0, size)
            .mapToDouble(
                k -> Stream.of(bases).mapToDouble(basis -> basis[0][k]).average().orElseThrow())
            .toArray());
    var wanted = new ArrayRealVector(rows.size());
    wanted.setEntry(rows.size() - 1, 1);
    return new QRDecomposition(new Array2DRowRealMatrix(rows.toArray(double[][]::new), false), -1)
        .getSolver()
        .solve(wanted)
        .toArray();
  }

  /** The zeros of σ are the eigenvalues of A - b c / d, in its state-space form. */
  private static List<Complex> zeros(List<Complex> poles, double[] weights) {
    int order = weights.length - 1;
    double constant = Math.copySign(Math.max(1e-8, Math.abs(weights[order])), weights[order]);
    double[][] matrix = new double[order][order];
    int at = 0;
    for (Complex pole : poles) {
      int width = RationalModel.width(pole);
      Arrays.setAll(matrix[at], k -> -width * pole.abs() * weights[k] / constant);
      matrix[at][at] += pole.getReal();
      if (width == 2) {
        matrix[at][at + 1] += pole.getImaginary();
        matrix[at + 1][at] = -pole.getImaginary();
        matrix[at + 1][at + 1] = pole.getReal();
      }
      at += width;
    }
    return Eigenvalues.of(matrix);
  }

  /** Makes a pole stable, and keeps it near enough to the band for a simulator's time steps. */
  private static Complex tame(Complex pole, double[] omegas) {
    double size = Math.max(1e-4 * omegas[0], Math.min(pole.abs(), 300 * omegas[omegas.length - 1]));
    Complex direction = pole.abs() == 0 ? Complex.ONE : pole.divide(pole.abs());
    return new Complex(-Math.max(1e-7, Math.abs(direction.getReal())), direction.getImaginary())
        .multiply(size);
  }
}
