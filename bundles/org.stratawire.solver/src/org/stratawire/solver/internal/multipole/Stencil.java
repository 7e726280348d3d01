package org.stratawire.solver.internal.multipole;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The Chebyshev nodes that every box of one group and level has. The sources in a box are moved to
 * these nodes, and the field at the nodes is interpolated back.
 *
 * <p>Values at the nodes are stored channel by channel, and within a channel by z, y and x.
 */
final class Stencil {
  /** The nodes along x and y, as shares of the width. */
  final double[] across;

  /** The nodes along z, as shares of the height. */
  final double[] up;

  final int size;
  final int[] channels;

  private final ClusterTree tree;

  /** For each of the eight symmetries of a square, where it takes each node. */
  private final int[][] images = new int[8][];

  /** For each node of one height, its place along x and along y. */
  private final int[] columns;

  private final int[] rows;

  private final double[] acrossScales;
  private final double[] upScales;

  Stencil(ClusterTree tree, int horizontalOrder, int verticalOrder, int[] channels) {
    this.tree = tree;
    this.channels = channels;
    across = nodes(horizontalOrder);
    up = nodes(verticalOrder);
    columns =
        IntStream.range(0, horizontalOrder * horizontalOrder)
            .map(node -> node % horizontalOrder)
            .toArray();
    rows = IntStream.range(0, columns.length).map(node -> node / horizontalOrder).toArray();
    acrossScales = scales(across);
    upScales = scales(up);
    size = horizontalOrder * horizontalOrder * verticalOrder;
    Arrays.setAll(
        images, symmetry -> IntStream.range(0, size).map(node -> image(node, symmetry)).toArray());
  }

  /**
   * Returns the place of a channel among the values, or a negative number if the group lacks it.
   */
  int slot(int channel) {
    return Arrays.binarySearch(channels, channel);
  }

  /**
   * Returns where a symmetry takes each node. Its bits mirror x, mirror y, and then exchange the
   * two.
   */
  int[] images(int symmetry) {
    return images[symmetry];
  }

  /** Returns the sources of a cluster, moved to the nodes. */
  double[] gather(Cluster cluster, double[][] sources) {
    double[] values = new double[channels.length * size];
    double[] column = new double[channels.length * up.length];
    var weights = new Weights(cluster.box);
    for (int first = cluster.from, end; first < cluster.to; first = end) {
      end = endOfColumn(first, cluster);
      Arrays.fill(column, 0);
      for (int point = first; point < end; point++) {
        double[] upright = weights.upright(point);
        for (int slot = 0, at = 0; slot < channels.length; slot++) {
          double source =
              tree.points.share(channels[slot], point)
                  * sources[Channels.vector(channels[slot])][point];
          for (double share : upright) {
            column[at++] += source * share;
          }
        }
      }
      double[] level = weights.level(first);
      for (int k = 0; k < column.length; k++) {
        for (int node = 0, at = k * level.length; node < level.length; node++) {
          values[at + node] += column[k] * level[node];
        }
      }
    }
    return values;
  }

  /** Adds the field that some values at the nodes give at each point of a cluster. */
  void spread(Cluster cluster, double[] values, double[][] fields) {
    double[] column = new double[channels.length * up.length];
    var weights = new Weights(cluster.box);
    for (int first = cluster.from, end; first < cluster.to; first = end) {
      end = endOfColumn(first, cluster);
      interpolate(values, weights.level(first), column);
      for (int point = first; point < end; point++) {
        double[] upright = weights.upright(point);
        for (int slot = 0, at = 0; slot < channels.length; slot++) {
          double field = 0;
          for (double share : upright) {
            field += column[at++] * share;
          }
          fields[Channels.vector(channels[slot])][point] +=
              tree.points.share(channels[slot], point) * field;
        }
      }
    }
  }

  /** Writes each channel of some values at a point of a box that has no height. */
  void read(Box box, double x, double y, double[] values, double[] out) {
    interpolate(values, new Weights(box).level(x, y), out);
  }

  /** Interpolates sideways, which leaves a column with one number for each channel and height. */
  private void interpolate(double[] values, double[] level, double[] column) {
    for (int k = 0; k < channels.length * up.length; k++) {
      double sum = 0;
      for (int node = 0, at = k * level.length; node < level.length; node++) {
        sum += values[at + node] * level[node];
      }
      column[k] = sum;
    }
  }

  /** The points of a rod or pile follow each other, and share their horizontal weights. */
  private int endOfColumn(int first, Cluster cluster) {
    double[][] at = tree.points.coordinates();
    int end = first + 1;
    while (end < cluster.to && at[0][end] == at[0][first] && at[1][end] == at[1][first]) {
      end++;
    }
    return end;
  }

  /** The Lagrange polynomials of a box's nodes. Each call may overwrite the result of the last. */
  private final class Weights {
    private final double[] low = new double[3];
    private final double width;
    private final double height;
    private final double[] x = new double[across.length];
    private final double[] y = new double[across.length];
    private final double[] z = new double[up.length];
    private final double[] products = new double[x.length * y.length];

    Weights(Box box) {
      Arrays.setAll(low, axis -> tree.low(box, axis));
      width = tree.width(box.level());
      height = tree.height(box.group(), box.level());
    }

    double[] upright(int point) {
      lagrange(
          up,
          upScales,
          height > 0 ? (tree.points.coordinates()[2][point] - low[2]) / height : 0,
          z);
      return z;
    }

    double[] level(int point) {
      return level(tree.points.coordinates()[0][point], tree.points.coordinates()[1][point]);
    }

    double[] level(double atX, double atY) {
      lagrange(across, acrossScales, (atX - low[0]) / width, x);
      lagrange(across, acrossScales, (atY - low[1]) / width, y);
      // One long loop, as the compiler makes short ones slow.
      for (int node = 0; node < products.length; node++) {
        products[node] = x[columns[node]] * y[rows[node]];
      }
      return products;
    }
  }

  private int image(int node, int symmetry) {
    int order = across.length;
    int i = (symmetry & 1) == 0 ? node % order : order - 1 - node % order;
    int j = (symmetry & 2) == 0 ? node / order % order : order - 1 - node / order % order;
    return node - node % (order * order) + ((symmetry & 4) == 0 ? j * order + i : i * order + j);
  }

  private static void lagrange(double[] nodes, double[] scales, double at, double[] out) {
    double product = 1;
    for (int k = 0; k < nodes.length; k++) {
      out[k] = product * scales[k];
      product *= at - nodes[k];
    }
    product = 1;
    for (int k = nodes.length - 1; k >= 0; k--) {
      out[k] *= product;
      product *= at - nodes[k];
    }
  }

  private static double[] nodes(int order) {
    return IntStream.range(0, order)
        .mapToDouble(k -> (1 - Math.cos(Math.PI * (k + 0.5) / order)) / 2)
        .toArray();
  }

  private static double[] scales(double[] nodes) {
    return Arrays.stream(nodes)
        .map(
            node ->
                1
                    / Arrays.stream(nodes)
                        .filter(other -> other != node)
                        .reduce(1, (product, other) -> product * (node - other)))
        .toArray();
  }
}
