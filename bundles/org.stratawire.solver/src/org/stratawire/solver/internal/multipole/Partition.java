package org.stratawire.solver.internal.multipole;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stratawire.green.Medium;
import org.stratawire.solver.Effort;

/** Divides all pairs of points into near blocks, which are summed directly, and distant ones. */
public final class Partition {
  /** A distant block with this share of the largest near one costs less than its translation. */
  private static final int TRIVIAL = 12;

  final Stencils stencils;
  final List<Block> distant = new ArrayList<>();

  private final List<Block> near = new ArrayList<>();
  private final Map<Link.Arrangement, List<Block>> candidates = new LinkedHashMap<>();
  private final Settings settings;
  private final Effort effort;
  private long translatedPairs;

  /** Two clusters that act on each other, or one that acts on itself. */
  public record Block(Cluster first, Cluster second) {
    /** Returns the number of its pairs of points. */
    public long pairs() {
      return (long) first.size() * second.size();
    }
  }

  /**
   * How to compress.
   *
   * @param order the fewest nodes along the side of a box, or 0 to sum everything directly
   * @param parts 1 if all numbers are real, and else 2
   * @param largestBlock a near block with more pairs of points than this is divided
   */
  public record Settings(int order, int parts, int largestBlock) {}

  /** Divides the pairs of a tree's points. */
  public Partition(ClusterTree tree, Medium medium, Settings settings, Effort effort) {
    this.settings = settings;
    this.effort = effort;
    stencils = new Stencils(tree, medium, settings.order(), settings.parts());
    divideAmong(tree.roots);
    candidates.forEach(
        (boxes, blocks) -> {
          // An arrangement that few points share is not worth its kernels.
          long kernels = 2L * stencils.of(boxes.observer()).size * stencils.of(boxes.source()).size;
          boolean pays = blocks.stream().mapToLong(Block::pairs).sum() > kernels;
          (pays ? distant : near).addAll(blocks);
          translatedPairs += pays ? kernels : 0;
        });
    candidates.clear();
  }

  /** Returns the blocks that must be summed directly. */
  public List<Block> near() {
    return near;
  }

  /** Returns the blocks that a {@link FarField} sums. */
  public List<Block> distant() {
    return distant;
  }

  /** Returns for how many pairs of nodes a {@link FarField} keeps the kernels, at most. */
  public long translatedPairs() {
    return translatedPairs;
  }

  private void divideAmong(List<Cluster> clusters) {
    for (int k = 0; k < clusters.size(); k++) {
      for (Cluster other : clusters.subList(0, k + 1)) {
        divide(new Block(clusters.get(k), other));
      }
    }
  }

  private void divide(Block block) {
    Cluster first = block.first();
    Cluster second = block.second();
    if (settings.order() > 0
        && block.pairs() > settings.largestBlock() / TRIVIAL
        && stencils.canJoin(first.box, second.box, Math.max(first.clearance, second.clearance))) {
      candidates
          .computeIfAbsent(new Link(first.box, second).arrangement(), boxes -> new ArrayList<>())
          .add(block);
    } else if (block.pairs() <= settings.largestBlock()
        || first.children.isEmpty()
        || second.children.isEmpty()) {
      near.add(block);
    } else if (first == second) {
      divideAmong(first.children);
    } else {
      effort.check();
      first.children.forEach(
          one -> second.children.forEach(other -> divide(new Block(one, other))));
    }
  }
}
