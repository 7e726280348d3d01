package org.stratawire.solver.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.stratawire.solver.internal.multipole.Cluster;
import org.stratawire.solver.internal.multipole.Lanes;
import org.stratawire.solver.internal.multipole.Partition;

/**
 * The kernels between the Gauss points of neighbouring boxes. They are stored in single precision,
 * whose error is far below that of the tables.
 */
final class DirectBlocks {
  /**
   * Each lane adds into vectors of its own. Their number follows the size alone, so sums do not
   * depend on the threads.
   */
  private static final int MOST_LANES = 8;

  private static final double PAIRS_PER_LANE = 1e6;

  private final TabulatedGreenFunction field;
  private final GaussPoints points;
  private final boolean reciprocal;
  private final List<Partition.Block> blocks = new ArrayList<>();
  private final long pairs;

  /** For each block and plane, the values source by source. A plane of zeros is empty. */
  private final float[][][] values;

  DirectBlocks(
      TabulatedGreenFunction field,
      GaussPoints points,
      List<Partition.Block> near,
      boolean reciprocal) {
    this.field = field;
    this.points = points;
    this.reciprocal = reciprocal;
    for (Partition.Block block : near) {
      blocks.add(block);
      if (!reciprocal && block.first() != block.second()) {
        blocks.add(new Partition.Block(block.second(), block.first()));
      }
    }
    pairs = blocks.stream().mapToLong(Partition.Block::pairs).sum();
    values = new float[blocks.size()][][];
  }

  /** Returns the most memory that {@link #fill} takes. */
  long bytes() {
    return pairs * Planes.of(field).length * Float.BYTES;
  }

  /** Computes the kernels. The pairs that belong to near segments stay zero. */
  void fill(NearIntegrals near, DoubleConsumer progress) {
    Lanes.run(
        blocks.size(),
        field.effort,
        () -> new Worker(near),
        (worker, k) -> {
          values[k] = worker.fill(blocks.get(k));
          progress.accept((k + 1.0) / blocks.size());
        });
  }

  /** Returns the fields of some sources, in the form of {@link FarField}. */
  double[][] fields(double[][] sources) {
    int lanes = (int) Math.min(MOST_LANES, 1 + pairs / PAIRS_PER_LANE);
    double[][][] sums = new double[lanes][4][points.size()];
    List<Planes.Product> products = Planes.products(field);
    Lanes.run(
        lanes,
        field.effort,
        lane -> {
          for (int k = (int) ((long) blocks.size() * lane / lanes);
              k < (long) blocks.size() * (lane + 1) / lanes;
              k++) {
            for (Planes.Product product : products) {
              if (values[k][product.plane()].length > 0) {
                apply(blocks.get(k), values[k][product.plane()], product, sources, sums[lane]);
              }
            }
          }
        });
    for (int lane = 1; lane < lanes; lane++) {
      for (int vector = 0; vector < 4; vector++) {
        for (int k = 0; k < points.size(); k++) {
          sums[0][vector][k] += sums[lane][vector][k];
        }
      }
    }
    return sums[0];
  }

  private void apply(
      Partition.Block block,
      float[] plane,
      Planes.Product product,
      double[][] sources,
      double[][] fields) {
    int first = block.first().from;
    int rows = block.first().size();
    double[] forward = fields[product.field()];
    double[] back = sources[product.reverseSource()];
    for (int source = block.second().from, at = 0;
        source < block.second().to;
        source++, at += rows) {
      double strength = product.sign() * sources[product.source()][source];
      double sum = 0;
      for (int row = 0; row < rows; row++) {
        double value = plane[at + row];
        forward[first + row] += value * strength;
        sum += value * back[first + row];
      }
      if (reciprocal) {
        fields[product.reverseField()][source] += product.sign() * sum;
      }
    }
  }

  private final class Worker {
    private final NearIntegrals near;
    private final KernelReader reader = new KernelReader(field);

    private final double[] kernels = new double[8];
    private final int[] used = Planes.of(field);
    private final float[] none = {};

    Worker(NearIntegrals near) {
      this.near = near;
    }

    float[][] fill(Partition.Block block) {
      float[][] planes = new float[8][];
      Arrays.fill(planes, none);
      Cluster observers = block.first();
      Cluster sources = block.second();
      for (int source = sources.from; source < sources.to; source++) {
        field.effort.check();
        int at = (source - sources.from) * observers.size() - observers.from;
        // Within one cluster, the transpose supplies the other half.
        for (int observer = reciprocal && observers == sources ? source : observers.from;
            observer < observers.to;
            observer++) {
          if (read(observer, source)) {
            keep(planes, at + observer, block);
          }
        }
      }
      return planes;
    }

    private boolean read(int observer, int source) {
      Element to = points.segments[observer];
      Element from = points.segments[source];
      if (PairIntegrator.areNear(to, from)) {
        near.leaveOut(to.index, points.numbers[observer], from.index, points.numbers[source]);
        return false;
      }
      reader.select(to, from);
      reader.readImpedances(points.positions[observer], points.positions[source], kernels);
      return true;
    }

    private void keep(float[][] planes, int at, Partition.Block block) {
      for (int plane : used) {
        if (kernels[plane] != 0) {
          if (planes[plane] == none) {
            planes[plane] = new float[Math.toIntExact(block.pairs())];
          }
          planes[plane][at] = (float) kernels[plane];
        }
      }
    }
  }
}
