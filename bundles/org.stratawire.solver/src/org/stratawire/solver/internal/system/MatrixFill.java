package org.stratawire.solver.internal.system;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.stratawire.numerics.ComplexMatrix;
import org.stratawire.solver.Effort;
import org.stratawire.solver.internal.field.Field;
import org.stratawire.solver.internal.field.PairIntegrator;
import org.stratawire.solver.internal.field.Reactions;
import org.stratawire.solver.internal.mesh.Basis;

/** Fills the part of the matrix that the fields give, one source segment at a time. */
final class MatrixFill {
  private static final int COLUMNS_PER_TASK = 8;

  private final Basis basis;
  private final ComplexMatrix matrix;
  private final boolean symmetric;

  /** For each node still in use, the column of 1 A along its path from the root. */
  private final Map<Integer, double[]> paths = new HashMap<>();

  private final int[] uses;
  private final double[] zeros;

  MatrixFill(Basis basis, ComplexMatrix matrix, boolean symmetric) {
    this.basis = basis;
    this.matrix = matrix;
    this.symmetric = symmetric;
    zeros = new double[2 * basis.size()];
    uses = new int[basis.nodeScratch().length / 2];
    for (int j = 0; j < basis.segmentCount(); j++) {
      uses[basis.near(j)]++;
      uses[basis.far(j)]++;
    }
    Arrays.stream(basis.injectionNodes()).forEach(node -> uses[node]++);
  }

  void run(Field field, Effort effort) {
    List<Worker> workers =
        Stream.generate(() -> new Worker(field)).limit(effort.threads()).toList();
    int block = COLUMNS_PER_TASK * workers.size();
    double[][] constants = new double[block][zeros.length];
    double[][] ramps = new double[block][zeros.length];
    for (int start = 0; start < basis.segmentCount(); start += block) {
      int first = start;
      int count = Math.min(block, basis.segmentCount() - first);
      var next = new AtomicInteger();
      (workers.size() > 1 ? workers.parallelStream() : workers.stream())
          .forEach(
              worker -> {
                for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
                  effort.check();
                  worker.compute(first + k, constants[k], ramps[k]);
                }
              });
      for (int k = 0; k < count; k++) {
        deposit(first + k, constants[k], ramps[k]);
      }
    }
    int column = basis.firstInjection();
    for (int node : basis.injectionNodes()) {
      matrix.addToColumn(column++, 1, paths.getOrDefault(node, zeros));
    }
    if (symmetric) {
      matrix.addTranspose();
    }
  }

  /** Does to the columns what {@link Basis#test} does to the rows. */
  private void deposit(int segment, double[] constant, double[] ramp) {
    double[] before = paths.getOrDefault(basis.near(segment), zeros);
    double[] after = new double[before.length];
    for (int k = 0; k < after.length; k++) {
      ramp[k] += before[k];
      after[k] = before[k] + constant[k];
    }
    matrix.addToColumn(segment, 1, ramp);
    if (basis.loop(segment) == Basis.NONE) {
      paths.put(basis.far(segment), after);
    } else {
      matrix.addToColumn(basis.loop(segment), 1, after);
      matrix.addToColumn(basis.loop(segment), -1, paths.getOrDefault(basis.far(segment), zeros));
    }
    for (int node : new int[] {basis.near(segment), basis.far(segment)}) {
      if (--uses[node] == 0) {
        paths.remove(node);
      }
    }
  }

  private final class Worker {
    private final PairIntegrator integrator;
    private final Reactions reactions = new Reactions(basis.segmentCount());
    private final double[] scratch = basis.nodeScratch();

    Worker(Field field) {
      integrator = field.integrator();
    }

    void compute(int segment, double[] constant, double[] ramp) {
      integrator.column(segment, symmetric, reactions);
      basis.test(reactions.constantConstant, reactions.rampConstant, scratch, constant);

      basis.test(reactions.constantRamp, reactions.rampRamp, scratch, ramp);
    }
  }
}
