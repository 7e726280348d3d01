package org.stratawire.solver.internal.multipole;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.stratawire.geometry.Point;

/**
 * The points that emit and receive. A {@link ClusterTree} gives them their order.
 *
 * @param coordinates x, y and z, each for all points
 * @param directions those of their currents, in the same form
 * @param clearances the distance within which each point's wire does not look like a line
 */
public record PointCloud(double[][] coordinates, double[][] directions, double[] clearances) {
  /** Creates room for a number of points. */
  public PointCloud(int size) {
    this(new double[3][size], new double[3][size], new double[size]);
  }

  /** Returns the number of points. */
  public int size() {
    return clearances.length;
  }

  /** Sets one point. */
  public void set(int index, Point at, Point direction, double clearance) {
    coordinates[0][index] = at.x();
    coordinates[1][index] = at.y();
    coordinates[2][index] = at.z();
    directions[0][index] = direction.x();
    directions[1][index] = direction.y();
    directions[2][index] = direction.z();
    clearances[index] = clearance;
  }

  /** Returns the points that some indices name, in that order. */
  PointCloud inOrder(int[] order) {
    UnaryOperator<double[]> pick =
        values -> Arrays.stream(order).mapToDouble(k -> values[k]).toArray();
    return new PointCloud(
        Stream.of(coordinates).map(pick).toArray(double[][]::new),
        Stream.of(directions).map(pick).toArray(double[][]::new),
        pick.apply(clearances));
  }

  /** Returns the share of a point's source that goes into a channel. */
  double share(int channel, int point) {
    return channel / 2 == Channels.CHARGE ? 1 : directions[channel / 2][point];
  }
}
