package org.stratawire.solver.internal.multipole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.green.Medium;
import org.stratawire.solver.Effort;

/**
 * The potential that distant points give on the earth's surface. It is a tree of square patches
 * that grows where it is read, so a value does not depend on the order of reading. Threads may
 * share it.
 */
public final class SurfaceTree {
  /** A patch is divided while its near clusters have more points than this. */
  private static final int MOST_NEAR = 24;

  private final Stencils stencils;
  private final PointGroup surface;
  private final double[][] sources;
  private final Effort effort;
  private final Map<Box, Patch> roots = new ConcurrentHashMap<>();
  private final Map<Cluster, double[]> emitted = new ConcurrentHashMap<>();
  private final Map<Link.Arrangement, Translation> translations = new ConcurrentHashMap<>();

  /**
   * What a point of the surface receives.
   *
   * @param potential that of the distant points
   * @param near the clusters that are left to be summed directly
   */
  public record Reading(Complex potential, List<Cluster> near) {}

  /**
   * Takes the sources in the form of {@link FarField}.
   *
   * @param order the fewest nodes along the side of a patch
   * @param surface a group at the height 0 that carries no current
   */
  public SurfaceTree(
      ClusterTree tree,
      Medium medium,
      int order,
      PointGroup surface,
      double[][] sources,
      Effort effort) {
    boolean real =
        medium.s().getImaginary() == 0
            && Stream.of(sources[1], sources[3])
                .flatMapToDouble(Arrays::stream)
                .allMatch(value -> value == 0);
    stencils = new Stencils(tree, medium, order, real ? 1 : 2);
    this.surface = surface;
    this.sources = sources;
    this.effort = effort;
  }

  /** Reads at a point, with the calling thread's kernels. */
  public Reading at(double x, double y, GroupKernels kernels) {
    Patch patch =
        roots.computeIfAbsent(
            stencils.tree.boxAt(surface, 0, x, y, 0),
            box -> new Patch(box, List.of(), stencils.tree.roots, kernels));
    double[] potential = new double[2];
    while (true) {
      patch.addTo(x, y, potential);
      if (patch.undecided.isEmpty()) {
        return new Reading(new Complex(potential[0], potential[1]), patch.near);
      }
      patch = patch.quarter(x, y, kernels);
    }
  }

  private final class Patch {
    final List<Cluster> near;

    /** The clusters of the next level that its quarters must look at. */
    final List<Cluster> undecided = new ArrayList<>();

    private final Box box;
    private final AtomicReferenceArray<@Nullable Patch> quarters = new AtomicReferenceArray<>(4);

    /**
     * The potential at its nodes, from the clusters that are distant for it but not for its parent.
     */
    private double[] values = new double[0];

    Patch(Box box, List<Cluster> inherited, List<Cluster> clusters, GroupKernels kernels) {
      this.box = box;
      near = new ArrayList<>(inherited);
      List<Cluster> divisible = new ArrayList<>();
      for (Cluster cluster : clusters) {
        if (stencils.canJoin(box, cluster.box, cluster.clearance)) {
          receive(cluster, kernels);
        } else {
          (cluster.children.isEmpty() ? near : divisible).add(cluster);
        }
      }
      if (divisible.stream().mapToInt(Cluster::size).sum() > MOST_NEAR) {
        divisible.forEach(cluster -> undecided.addAll(cluster.children));
      } else {
        near.addAll(divisible);
      }
    }

    void addTo(double x, double y, double[] potential) {
      if (values.length > 0) {
        double[] own = new double[2];
        stencils.of(box).read(box, x, y, values, own);
        potential[0] += own[0];
        potential[1] += own[1];
      }
    }

    /** Two threads may make the same quarter at once. They make it alike. */
    Patch quarter(double x, double y, GroupKernels kernels) {
      Box part = stencils.tree.boxAt(surface, box.level() + 1, x, y, 0);
      int index = (int) (part.column() & 1 | (part.row() & 1) << 1);
      Patch known = quarters.get(index);
      if (known == null) {
        known = new Patch(part, near, undecided, kernels);
        quarters.set(index, known);
      }
      return known;
    }

    private void receive(Cluster cluster, GroupKernels kernels) {
      if (values.length == 0) {
        values = new double[stencils.of(box).channels.length * stencils.of(box).size];
      }
      var link = new Link(box, cluster);
      translations
          .computeIfAbsent(
              link.arrangement(), boxes -> new Translation(boxes, stencils, kernels, effort))
          .apply(
              link.symmetry(),
              emitted.computeIfAbsent(cluster, each -> stencils.of(each.box).gather(each, sources)),
              values);
    }
  }
}
