package org.stratawire.solver.internal.system;

import org.stratawire.solver.MatrixForm;
import org.stratawire.solver.Solver;
import org.stratawire.solver.internal.field.Conduction;
import org.stratawire.solver.internal.mesh.Basis;
import org.stratawire.solver.internal.mesh.Mesh;

/** The ways to solve a system, and the choice among them. */
public enum Method {
  /** The whole complex matrix is factorised. */
  FACTORISED,

  /**
   * All reactions are kept as real numbers, and the system is iterated. It serves small earthing
   * systems at 0 Hz.
   */
  REAL,

  /** Distant reactions are compressed, and the system is iterated. */
  COMPRESSED;

  /** Above so many segments, compression is the quicker way at 0 Hz, and at other frequencies. */
  private static final int MOST_REAL = 700;

  private static final int MOST_COMPLEX = 2500;

  /**
   * A site that is wider than this many radians of a wave in air may resonate, which slows the
   * iteration. It is factorised as long as that is possible.
   */
  private static final double WIDEST_PHASE = 3;

  /**
   * What a segment typically needs in a compressed solve at 0 Hz and at other frequencies, in
   * bytes.
   */
  private static final long REAL_BYTES = 10_000;

  private static final long COMPLEX_BYTES = 30_000;

  /**
   * Chooses the way for a mesh.
   *
   * @param phase the radians of the shortest wave in air across the site
   * @param direct whether the solve is at 0 Hz
   */
  public static Method of(Mesh mesh, Basis basis, double phase, boolean direct) {
    MatrixForm form = mesh.layout().problem().matrixForm();
    int segments = basis.segmentCount();
    if (form != MatrixForm.AUTO) {
      return form == MatrixForm.DENSE ? FACTORISED : COMPRESSED;
    }
    if (direct && Conduction.isEarthing(mesh.layout())) {
      return segments > MOST_REAL ? COMPRESSED : REAL;
    }
    boolean tooLarge =
        segments > Solver.MOST_DENSE_SEGMENTS
            || DenseSolver.bytes(basis) > Runtime.getRuntime().maxMemory();
    return segments > MOST_COMPLEX && (phase < WIDEST_PHASE || tooLarge) ? COMPRESSED : FACTORISED;
  }

  /** Returns the memory that one solve needs, roughly. */
  public long bytes(Basis basis, boolean conductionOnly) {
    return this == COMPRESSED
        ? (conductionOnly ? REAL_BYTES : COMPLEX_BYTES) * basis.size()
        : DenseSolver.bytes(basis);
  }

  /** Returns how it stores the reactions. */
  public MatrixForm form() {
    return this == COMPRESSED ? MatrixForm.COMPRESSED : MatrixForm.DENSE;
  }

  /** Returns what a user can do if iteration fails on a mesh of some segments. */
  public static String remedy(int segments) {
    return segments <= Solver.MOST_DENSE_SEGMENTS
        ? "Use the dense matrix, which is factorised: --matrix dense, or the attribute matrix of meshing"
        : "Lower the frequency, or solve a part of the site with at most "
            + Solver.MOST_DENSE_SEGMENTS
            + " segments and --matrix dense";
  }
}
