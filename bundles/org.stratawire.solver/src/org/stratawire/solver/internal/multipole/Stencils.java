package org.stratawire.solver.internal.multipole;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.Medium;

/** Chooses how many nodes the boxes of each group and level need. Threads may share it. */
final class Stencils {
  /**
   * Each further node divides the error by this, for a pole that lies one width beside the box. It
   * is the size of the ellipse through that pole, 3 + √8.
   */
  private static final double GAIN = 5.83;

  /** A level whose waves need more nodes than this is left to the next. */
  private static final int HIGHEST_ORDER = 10;

  /**
   * Boxes with four times this many points get a further node, and so on. Crowded boxes are few,
   * and they give most of the potential, of which a touch voltage is a small difference.
   */
  private static final double CROWDED = 24;

  private static final int MOST_FURTHER = 3;

  final ClusterTree tree;
  private final Medium medium;
  private final int order;
  private final int parts;
  private final double[] crowding;
  private final Map<Key, Optional<Stencil>> known = new ConcurrentHashMap<>();

  private record Key(PointGroup group, int level) {}

  /**
   * Prepares the stencils of a tree.
   *
   * @param order the fewest nodes along x and y
   * @param parts 1 if all numbers are real, and else 2
   */
  Stencils(ClusterTree tree, Medium medium, int order, int parts) {
    this.tree = tree;
    this.medium = medium;
    this.order = order;
    this.parts = parts;
    crowding = tree.crowding();
  }

  /** Returns whether the field between two boxes of one level may be interpolated in both. */
  boolean canJoin(Box first, Box second, double clearance) {
    return tree.areApart(first, second, clearance)
        && find(first).isPresent()
        && find(second).isPresent();
  }

  /** Returns the stencil of a box that can be joined to another. */
  Stencil of(Box box) {
    return find(box).orElseThrow();
  }

  private Optional<Stencil> find(Box box) {
    return known.computeIfAbsent(new Key(box.group(), box.level()), this::choose);
  }

  private Optional<Stencil> choose(Key key) {
    double width = tree.width(key.level());
    double height = tree.height(key.group(), key.level());
    int further =
        (int)
            Math.max(
                0, Math.min(MOST_FURTHER, Math.log(crowding[key.level()] / CROWDED) / Math.log(4)));
    int across = order + further;
    // The ellipse through a pole that lies one width beside the middle of the slab.
    double clearance = 2 * width / height;
    int up =
        Math.max(
            1,
            (int)
                Math.ceil(
                    across * Math.log(GAIN) / Math.log(clearance + Math.hypot(1, clearance))));
    for (int layer = 0; layer < medium.earth().layerCount(); layer++) {
      Complex gamma = medium.propagation(layer);
      double left = Math.exp(-Math.abs(gamma.getReal()) * width);
      across = Math.max(across, forWave(gamma.abs() * width, left));
      // A wave that came through the air still varies with depth as the soil's own does.
      up = Math.max(up, forWave(gamma.abs() * height, layer == key.group().layer() ? 1 : left));
    }
    return Math.max(across, up) > HIGHEST_ORDER
        ? Optional.empty()
        : Optional.of(new Stencil(tree, across, up, Channels.of(key.group(), parts)));
  }

  /** With n nodes, a wave that turns by φ across a box leaves 2 (φ/4)^n / n! of its amplitude. */
  private int forWave(double phase, double amplitude) {
    double error = 2 * amplitude;
    int nodes = 0;
    while (error > Math.pow(GAIN, -order - 1) && nodes <= HIGHEST_ORDER) {
      error *= phase / 4 / ++nodes;
    }
    return nodes;
  }
}
