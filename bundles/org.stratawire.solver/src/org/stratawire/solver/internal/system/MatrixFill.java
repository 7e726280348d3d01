package org.stratawire.solver.internal.system;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawire.numerics.ComplexMatrix;
import org.stratawire.solver.Effort;
import org.stratawire.solver.internal.field.Reactions;
import org.stratawire.solver.internal.field.Strip;
import org.stratawire.solver.internal.mesh.Basis;

/** Adds the reactions of all segments to the matrix, one strip of sources at a time. */
final class MatrixFill {
  private final Basis basis;
  private final ComplexMatrix matrix;
  private final boolean lowerHalf;

  /** For each node still in use, the column of 1 A along its path from the root. */
  private final Map<Integer, double[]> paths = new HashMap<>();

  private final int[] uses;
  private final double[] zeros;

  /** Where the reactions come from. Each thread has its own. */
  @FunctionalInterface
  interface Columns {
    /** Writes a column for each segment of a strip. */
    void compute(Strip source, Reactions[] out);
  }

  MatrixFill(Basis basis, ComplexMatrix matrix, boolean lowerHalf) {
    this.basis = basis;
    this.matrix = matrix;
    this.lowerHalf = lowerHalf;
    zeros = new double[2 * basis.size()];
    uses = new int[basis.nodeCount()];
    for (int j = 0; j < basis.segmentCount(); j++) {
      uses[basis.near(j)]++;
      uses[basis.far(j)]++;
    }
    for (int node : basis.injectionNodes()) {
      uses[node]++;
    }
  }

  void run(List<Strip> strips, Supplier<Columns> columns, Effort effort) {
    List<Worker> workers =
        Stream.generate(() -> new Worker(columns.get())).limit(effort.threads()).toList();
    for (int start = 0; start < strips.size(); start += workers.size()) {
      effort.check();
      effort.progress().accept(DenseSolver.FILLED * start / strips.size());
      List<Strip> round = strips.subList(start, Math.min(strips.size(), start + workers.size()));
      if (round.size() == 1) {
        workers.get(0).compute(round.get(0));
      } else {
        IntStream.range(0, round.size())
            .parallel()
            .forEach(k -> workers.get(k).compute(round.get(k)));
      }
      for (int k = 0; k < round.size(); k++) {
        for (int j = 0; j < round.get(k).count; j++) {
          deposit(round.get(k).first + j, workers.get(k).constants[j], workers.get(k).ramps[j]);
        }
      }
    }
    int column = basis.firstInjection();
    for (int node : basis.injectionNodes()) {
      matrix.addToColumn(column++, paths.getOrDefault(node, zeros));
    }
  }

  /** Does to the columns what {@link Basis#test} does to the rows. */
  private void deposit(int segment, double[] constant, double[] ramp) {
    double[] before = paths.getOrDefault(basis.near(segment), zeros);
    add(1, before, ramp);
    matrix.addToColumn(segment, ramp);
    if (basis.loop(segment) != Basis.NONE) {
      double[] loop = before.clone();
      add(-1, paths.getOrDefault(basis.far(segment), zeros), loop);
      add(1, constant, loop);
      matrix.addToColumn(basis.loop(segment), loop);
    } else {
      // A path that nothing else branches from is extended in place.
      double[] after = before != zeros && uses[basis.near(segment)] == 1 ? before : before.clone();
      add(1, constant, after);
      paths.put(basis.far(segment), after);
    }
    for (int node : new int[] {basis.near(segment), basis.far(segment)}) {
      if (--uses[node] == 0) {
        paths.remove(node);
      }
    }
  }

  private static void add(double factor, double[] vector, double[] target) {
    for (int k = 0; k < target.length; k++) {
      target[k] += factor * vector[k];
    }
  }

  private final class Worker {
    final double[][] constants = new double[Strip.MOST_SEGMENTS][zeros.length];
    final double[][] ramps = new double[Strip.MOST_SEGMENTS][zeros.length];
    private final Columns columns;
    private final Reactions[] reactions = new Reactions[Strip.MOST_SEGMENTS];
    private final double[] scratch = new double[2 * basis.nodeCount()];

    Worker(Columns columns) {
      this.columns = columns;
      Arrays.setAll(reactions, k -> new Reactions(basis.segmentCount()));
    }

    void compute(Strip strip) {
      columns.compute(strip, reactions);
      for (int k = 0; k < strip.count; k++) {
        int first = lowerHalf ? strip.first + k : 0;
        basis.test(reactions[k].values, 0, first, scratch, constants[k]);
        basis.test(reactions[k].values, 4, first, scratch, ramps[k]);
      }
    }
  }
}
