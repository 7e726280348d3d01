package org.stratawire.study.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.util.MathArrays;
import org.stratawire.numerics.LeastDistance;

/**
 * Fits the residues of given poles so that the real part of the matrix has no negative eigenvalue
 * at any frequency. Each violation that a search finds becomes a linear inequality of the least
 * squares.
 */
final class Passivity {
  private static final int MOST_ROUNDS = 60;

  /** The least eigenvalue that is asked for, with the diagonal scaled to magnitude 1. */
  private static final double MARGIN = 2e-5;

  private final Impedances data;
  private final List<Complex> poles;
  private final int size;
  private final List<Impedances.Entry> entries;
  private final List<RealVector> optimum = new ArrayList<>();

  /** For each entry, what takes a change of unit cost to a change of its weights. */
  private final List<RealMatrix> inverses = new ArrayList<>();

  /** The least eigenvalue of a scaled real part, and its eigenvector in the matrix's own scale. */
  record Weakest(double value, double[] vector) {
    static Weakest of(Complex[][] matrix) {
      int ports = matrix.length;
      double[] scale =
          IntStream.range(0, ports)
              .mapToDouble(k -> 1 / Math.sqrt(matrix[k][k].abs() + 1e-30))
              .toArray();
      double[][] real = new double[ports][ports];
      for (int k = 0; k < ports * ports; k++) {
        int i = k / ports;
        int j = k % ports;
        real[i][j] = (matrix[i][j].getReal() + matrix[j][i].getReal()) / 2 * (scale[i] * scale[j]);
      }
      var eigen = new EigenDecomposition(new Array2DRowRealMatrix(real, false));
      return new Weakest(
          eigen.getRealEigenvalue(ports - 1),
          MathArrays.ebeMultiply(eigen.getEigenvector(ports - 1).toArray(), scale));
    }
  }

  Passivity(Impedances data, List<Complex> poles) {
    this.data = data;
    this.poles = poles;
    size = 1 + poles.stream().mapToInt(RationalModel::width).sum();
    entries = data.entries();
    entries.forEach(this::solveFreely);
  }

  /** Returns the best fit, passive or not. */
  RationalModel free() {
    return model(new ArrayRealVector(size * entries.size()));
  }

  /** Returns the nearest passive fit, if one is found whose error is allowed. */
  Optional<RationalModel> enforced(double allowed) {
    var change = new LeastDistance(size * entries.size());
    RationalModel model = free();
    for (int round = 0; round < MOST_ROUNDS && model.error() < 10 * allowed; round++) {
      List<Double> violations = violations(model);
      if (violations.isEmpty()) {
        return model.error() <= allowed ? Optional.of(model) : Optional.empty();
      }
      for (double omega : violations) {
        forbid(omega, Weakest.of(model.at(omega)).vector(), change);
      }
      model = model(change.solve());
    }
    return Optional.empty();
  }

  private void solveFreely(Impedances.Entry entry) {
    int samples = data.omegas().length;
    RealMatrix system = new Array2DRowRealMatrix(2 * samples + size, size);
    RealVector wanted = new ArrayRealVector(2 * samples + size);
    for (int m = 0; m < samples; m++) {
      double[][] basis = RationalModel.basis(poles, data.omegas()[m]);
      double weight = data.weight(m, entry);
      system.setRow(2 * m, MathArrays.scale(weight, basis[0]));
      system.setRow(2 * m + 1, MathArrays.scale(weight, basis[1]));
      wanted.setEntry(2 * m, weight * data.mean(m, entry).getReal());
      wanted.setEntry(2 * m + 1, weight * data.mean(m, entry).getImaginary());
    }
    // A slight cost on size keeps poles that nearly coincide from cancelling with huge residues.
    for (int k = 0; k < size; k++) {
      system.setEntry(2 * samples + k, k, 1e-7 * system.getColumnVector(k).getNorm());
    }
    var factors = new QRDecomposition(system, -1);
    optimum.add(factors.getSolver().solve(wanted));
    inverses.add(
        new LUDecomposition(factors.getR().getSubMatrix(0, size - 1, 0, size - 1), 0)
            .getSolver()
            .getInverse());
  }

  private void forbid(double omega, double[] vector, LeastDistance change) {
    RealVector real = new ArrayRealVector(RationalModel.basis(poles, omega)[0]);
    RealVector normal = new ArrayRealVector(size * entries.size());
    double now = 0;
    for (int e = 0; e < entries.size(); e++) {
      Impedances.Entry entry = entries.get(e);
      double share =
          vector[entry.row()] * vector[entry.column()] * (entry.row() == entry.column() ? 1 : 2);
      normal.setSubVector(size * e, inverses.get(e).preMultiply(real).mapMultiply(share));
      now += share * real.dotProduct(optimum.get(e));
    }
    change.require(normal, MARGIN - now);
  }

  private RationalModel model(RealVector change) {
    double[][][] coefficients = new double[data.ports()][data.ports()][];
    for (int e = 0; e < entries.size(); e++) {
      Impedances.Entry entry = entries.get(e);
      coefficients[entry.row()][entry.column()] =
          optimum
              .get(e)
              .add(inverses.get(e).operate(change.getSubVector(size * e, size)))
              .toArray();
      coefficients[entry.column()][entry.row()] = coefficients[entry.row()][entry.column()];
    }
    double lowest = data.omegas()[0] / (2 * Math.PI);
    double highest = data.omegas()[data.omegas().length - 1] / (2 * Math.PI);
    return new RationalModel(
        poles,
        coefficients,
        lowest,
        highest,
        data.errorOf(new RationalModel(poles, coefficients, lowest, highest, 0)));
  }

  /**
   * Looks from 0 to far beyond the poles, closely around each, and then to the bottom of each dip.
   */
  private List<Double> violations(RationalModel model) {
    DoubleSummaryStatistics sizes = poles.stream().mapToDouble(Complex::abs).summaryStatistics();
    double[] omegas =
        Stream.of(
                DoubleStream.of(0, 1e7 * sizes.getMax()),
                DoubleStream.iterate(
                    sizes.getMin() / 300,
                    omega -> omega < 300 * sizes.getMax(),
                    omega -> omega * 1.06),
                poles.stream()
                    .filter(pole -> pole.getImaginary() > -2 * pole.getReal())
                    .flatMapToDouble(
                        pole ->
                            IntStream.rangeClosed(-30, 30)
                                .mapToDouble(
                                    k ->
                                        Math.abs(
                                            pole.getImaginary()
                                                + pole.getReal() * Math.sinh(k / 4.0)))))
            .flatMapToDouble(each -> each)
            .sorted()
            .distinct()
            .toArray();
    UnivariateFunction least = omega -> Weakest.of(model.at(omega)).value();
    double[] values = Arrays.stream(omegas).map(least::value).toArray();
    List<Double> found = new ArrayList<>();
    for (int k = 0; k < omegas.length; k++) {
      boolean end = k == 0 || k == omegas.length - 1;
      if (end ? values[k] < 0 : values[k] < -0.05 && k % 12 == 0) {
        found.add(omegas[k]);
      } else if (!end
          && values[k] < 0.05
          && values[k] <= values[k - 1]
          && values[k] < values[k + 1]) {
        UnivariatePointValuePair bottom =
            new BrentOptimizer(1e-9, 1e-3 * (omegas[k + 1] - omegas[k - 1]))
                .optimize(
                    new MaxEval(200),
                    new UnivariateObjectiveFunction(least),
                    GoalType.MINIMIZE,
                    new SearchInterval(omegas[k - 1], omegas[k + 1], omegas[k]));
        if (bottom.getValue() < 0) {
          found.add(bottom.getPoint());
        }
      }
    }
    return found;
  }
}
