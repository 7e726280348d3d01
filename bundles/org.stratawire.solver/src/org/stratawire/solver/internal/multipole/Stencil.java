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

  private final double[] acrossScales;
  private final double[] upScales;

  Stencil(ClusterTree tree, int horizontalOrder, int verticalOrder, int[] channels) {
    this.tree = tree;
    this.channels = channels;
    across = nodes(horizontalOrder);
    up = nodes(verticalOrder);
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
    var weights = new Weights(cluster.box);
    for (int point = cluster.from; point < cluster.to; point++) {
      double[] shares = weights.of(point);
      for (int slot = 0; slot < channels.length; slot++) {
        double source =
            tree.points.share(channels[slot], point)
                * sources[Channels.vector(channels[slot])][point];
        for (int node = 0, at = slot * size; node < size; node++) {
          values[at + node] += source * shares[node];
        }
      }
    }
    return values;
  }

  /** Adds the field that some values at the nodes give at each point of a cluster. */
  void spread(Cluster cluster, double[] values, double[][] fields) {
    var weights = new Weights(cluster.box);
    for (int point = cluster.from; point < cluster.to; point++) {
      weights.of(point);
      for (int slot = 0; slot < channels.length; slot++) {
        fields[Channels.vector(channels[slot])][point] +=
            tree.points.share(channels[slot], point) * weights.interpolate(values, slot);
      }
    }
  }

  /**
   * The Lagrange polynomials of a box's nodes, at one point after another. It serves one thread.
   */
  final class Weights {
    private final double[] low = new double[3];
    private final double width;
    private final double height;
    private final double[] x = new double[across.length];
    private final double[] y = new double[across.length];
    private final double[] z = new double[up.length];
    private final double[] products = new double[size];

    Weights(Box box) {
      Arrays.setAll(low, axis -> tree.low(box, axis));
      width = tree.width(box.level());
      height = tree.height(box.group(), box.level());
    }

    double[] of(int point) {
      double[][] at = tree.points.coordinates();
      return of(at[0][point], at[1][point], at[2][point]);
    }

    double[] of(double atX, double atY, double atZ) {
      lagrange(across, acrossScales, (atX - low[0]) / width, x);
      lagrange(across, acrossScales, (atY - low[1]) / width, y);
      lagrange(up, upScales, height > 0 ? (atZ - low[2]) / height : 0, z);
      int node = 0;
      for (double alongZ : z) {
        for (double alongY : y) {
          double outer = alongZ * alongY;
          for (double alongX : x) {
            products[node++] = outer * alongX;
          }
        }
      }
      return products;
    }

    /** Returns one channel of some values at the last point. */
    double interpolate(double[] values, int slot) {
      double sum = 0;
      for (int node = 0, at = slot * size; node < size; node++) {
        sum += values[at + node] * products[node];
      }
      return sum;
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
