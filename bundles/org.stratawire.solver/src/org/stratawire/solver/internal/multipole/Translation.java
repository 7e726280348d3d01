package org.stratawire.solver.internal.multipole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stratawire.solver.Effort;

/** The kernels between the nodes of two boxes. All links with one arrangement share them. */
final class Translation {
  final Stencil observer;
  final Stencil source;

  /** The products that carry the source's channels to the observer's. */
  final List<Term> terms = new ArrayList<>();

  /** A real matrix, column by column, that acts between two slots with a sign. */
  record Term(double[] matrix, double sign, int sourceSlot, int observerSlot) {}

  Translation(Link.Arrangement boxes, Stencils stencils, GroupKernels kernels, Effort effort) {
    observer = stencils.of(boxes.observer());
    source = stencils.of(boxes.source());
    Map<Integer, double[]> matrices = new TreeMap<>();
    for (Channels.Path path : Channels.PATHS) {
      for (int parts = 0; parts < 4; parts++) {
        int kernelPart = parts / 2;
        int sourcePart = parts % 2;
        int from = source.slot(2 * path.source() + sourcePart);
        int to = observer.slot(2 * path.field() + (kernelPart ^ sourcePart));
        if (from >= 0 && to >= 0) {
          double[] matrix =
              matrices.computeIfAbsent(
                  2 * path.kernel().ordinal() + kernelPart,
                  key -> new double[observer.size * source.size]);
          terms.add(new Term(matrix, parts == 3 ? -1 : 1, from, to));
        }
      }
    }
    fill(boxes, stencils.tree, kernels, matrices, effort);
  }

  /** Adds the field of one link's sources to the values at its observer's nodes. */
  void apply(int symmetry, double[] sources, double[] fields) {
    int[] rows = observer.images(symmetry);
    int[] columns = source.images(symmetry);
    for (Term term : terms) {
      for (int column = 0; column < columns.length; column++) {
        double strength = term.sign() * sources[term.sourceSlot() * columns.length + column];
        for (int row = 0, at = columns[column] * rows.length; row < rows.length; row++) {
          fields[term.observerSlot() * rows.length + row] +=
              strength * term.matrix()[at + rows[row]];
        }
      }
    }
  }

  private void fill(
      Link.Arrangement boxes,
      ClusterTree tree,
      GroupKernels kernels,
      Map<Integer, double[]> matrices,
      Effort effort) {
    double[][] to = nodes(tree, boxes.observer(), observer);
    double[][] from = nodes(tree, boxes.source(), source);
    int[] values = matrices.keySet().stream().mapToInt(Integer::intValue).toArray();
    double[][] targets = matrices.values().toArray(double[][]::new);
    for (int column = 0; column < source.size; column++) {
      effort.check();
      for (int row = 0; row < observer.size; row++) {
        double x = to[row][0] - from[column][0];
        double y = to[row][1] - from[column][1];
        double[] read =
            kernels.at(
                boxes.observer().group(),
                boxes.source().group(),
                Math.sqrt(x * x + y * y),
                to[row][2],
                from[column][2]);
        for (int k = 0; k < values.length; k++) {
          targets[k][column * observer.size + row] = read[values[k]];
        }
      }
    }
  }

  private static double[][] nodes(ClusterTree tree, Box box, Stencil stencil) {
    int order = stencil.across.length;
    double width = tree.width(box.level());
    double[][] nodes = new double[stencil.size][];
    Arrays.setAll(
        nodes,
        node ->
            new double[] {
              width * (box.column() + stencil.across[node % order]),
              width * (box.row() + stencil.across[node / order % order]),
              tree.low(box, 2)
                  + tree.height(box.group(), box.level()) * stencil.up[node / order / order]
            });
    return nodes;
  }
}
