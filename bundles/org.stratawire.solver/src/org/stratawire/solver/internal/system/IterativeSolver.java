package org.stratawire.solver.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.numerics.internal.ComplexVectors;
import org.stratawire.solver.Effort;
import org.stratawire.solver.Timings;
import org.stratawire.solver.internal.field.StoredField;
import org.stratawire.solver.internal.field.WireField;
import org.stratawire.solver.internal.mesh.Basis;

/** Stores the reactions between segments, compressed or whole, and iterates for each drive. */
final class IterativeSolver implements SystemSolver {
  /**
   * The residuals to reach. The first is far below the compression's error, and the second leaves
   * nearly what a factorisation does.
   */
  private static final double COMPRESSED_TOLERANCE = 1e-6;

  private static final double WHOLE_TOLERANCE = 1e-10;

  /** And that of a solve that only estimates an error. */
  private static final double ESTIMATE_TOLERANCE = 2e-3;

  /**
   * The shares of a solve's time after which the kernels are stored, and the drives are solved,
   * roughly.
   */
  private static final double FILLED = 0.45;

  private static final double SOLVED = 0.8;

  private final MomentSystem system;
  private final Basis basis;
  private final int order;
  private final StoredField wires;
  private Optional<Iteration> iteration = Optional.empty();
  private Effort effort = Effort.SERIAL;

  /** Takes the fewest nodes along the side of a box, or 0 for no compression. */
  IterativeSolver(MomentSystem system, int order) {
    this.system = system;
    this.order = order;
    basis = system.basis;
    wires = new StoredField(system.field, system.symmetric, order);
  }

  @Override
  public WireField wires() {
    return wires;
  }

  @Override
  public void prepare(Effort given) {
    effort = given;

    long start = System.nanoTime();
    wires.fill(done -> effort.progress().accept(FILLED * done));
    long filled = System.nanoTime();
    var gaps = new LoadGaps(system.mesh.layout(), basis);
    var branches = new BranchImpedances(system, wires, gaps);
    iteration =
        Optional.of(
            new Iteration(
                basis,
                new SystemProduct(system, wires, gaps),
                new Preconditioner(system, branches, gaps, effort),
                branches));
    system.addTimes(effort, filled - start, System.nanoTime() - filled);
  }

  @Override
  public List<List<Complex>> solve(List<Sides> drives, boolean estimate) {
    long start = System.nanoTime();
    double tolerance =
        estimate ? ESTIMATE_TOLERANCE : order > 0 ? COMPRESSED_TOLERANCE : WHOLE_TOLERANCE;
    List<List<Complex>> voltages = new ArrayList<>();
    for (Sides sides : drives) {
      double[] right = new double[2 * basis.size()];
      for (int row = 0; row < basis.size(); row++) {
        ComplexVectors.set(right, row, sides.voltages()[row]);
      }
      double[] left =
          iteration
              .orElseThrow()
              .solve(
                  right,
                  sides.coefficients(),
                  tolerance,
                  done ->
                      effort
                          .progress()
                          .accept(
                              estimate
                                  ? SOLVED + (1 - SOLVED) * done / 2
                                  : FILLED
                                      + (SOLVED - FILLED)
                                          * (voltages.size() + done)
                                          / drives.size()));
      // A current source's voltage is the root's potential less the drop along the path to it.
      voltages.add(
          IntStream.range(basis.firstInjection(), basis.size())
              .mapToObj(row -> ComplexVectors.get(left, row))
              .toList());
    }
    if (!estimate) {
      effort.timings().add(Timings.Phase.FACTORISATION, System.nanoTime() - start);
    }
    return voltages;
  }

  @Override
  public void close() {
    // All its memory is on the heap.
  }
}
