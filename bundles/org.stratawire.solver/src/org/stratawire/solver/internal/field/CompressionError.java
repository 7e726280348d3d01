package org.stratawire.solver.internal.field;

import java.util.Arrays;
import java.util.List;
import org.stratawire.solver.internal.multipole.Cluster;
import org.stratawire.solver.internal.multipole.FarField;
import org.stratawire.solver.internal.multipole.Lanes;
import org.stratawire.solver.internal.multipole.Partition;

/** Measures a far field against the plain sum of its kernels, at some points all over the site. */
final class CompressionError {
  private static final int SAMPLES = 12;

  /**
   * The largest error of all points over that of the samples, and twice that for a difference of
   * two.
   */
  private static final double COVERAGE = 4;

  private CompressionError() {}

  /** Returns how far the far field may move a voltage, in volts. */
  static double of(
      TabulatedGreenFunction field,
      GaussPoints points,
      List<Partition.Block> blocks,
      FarField far,
      double[][] sources) {
    double[][] errors = new double[4][points.size()];
    far.add(sources, errors);
    double[] volts = new double[SAMPLES];
    Lanes.run(
        SAMPLES,
        field.effort,
        sample -> {
          int point = (int) ((sample + 0.5) * points.size() / SAMPLES);
          double[] exact = new Sum(field, points, sources).at(point, blocks);
          Arrays.setAll(exact, vector -> exact[vector] - errors[vector][point]);
          // An error of the induced field adds up along a wire, and changes its sign from box to
          // box.
          volts[sample] =
              Math.hypot(exact[2], exact[3])
                  + Math.hypot(exact[0], exact[1])
                      * Math.sqrt(points.segments[point].length * points.tree.width(0));
        });
    return COVERAGE * Arrays.stream(volts).max().orElseThrow();
  }

  private record Sum(TabulatedGreenFunction field, GaussPoints points, double[][] sources) {
    double[] at(int point, List<Partition.Block> blocks) {
      double[] sum = new double[4];
      var reader = new KernelReader(field);

      double[] kernels = new double[8];
      List<Planes.Product> products = Planes.products(field);
      for (Partition.Block block : blocks) {
        if (block.first().holds(point) || block.second().holds(point)) {
          field.effort.check();
          Cluster other = block.first().holds(point) ? block.second() : block.first();
          for (int source = other.from; source < other.to; source++) {
            reader.select(points.segments[point], points.segments[source]);
            reader.readImpedances(points.positions[point], points.positions[source], kernels);
            for (Planes.Product product : products) {
              sum[product.field()] +=
                  product.sign() * kernels[product.plane()] * sources[product.source()][source];
            }
          }
        }
      }
      return sum;
    }
  }
}
