package org.stratawire.solver.internal.multipole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.stratawire.numerics.internal.BlockProducts;
import org.stratawire.solver.Effort;

/**
 * Sums the distant blocks of a partition. It is the black-box fast multipole method of Fong and
 * Darve (2009), which needs nothing but values of the kernels.
 *
 * <p>We depart from it in one way. Each level exchanges its values with the points themselves, and
 * not with the next level, so every level may have its own number of nodes.
 *
 * <p>Sources and fields are four vectors with one number for each point: the real and imaginary
 * part of what belongs to the current, and then of what belongs to the charge.
 */
public final class FarField {
  /**
   * So many receiving clusters make one task. It is fixed, so that sums do not depend on the
   * threads.
   */
  private static final int CLUSTERS_PER_TASK = 64;

  /** The most links in one product of matrices. More would leave the cache. */
  private static final int LINKS_PER_PRODUCT = 128;

  private final Stencils stencils;
  private final Effort effort;

  /** The clusters that take part, by level. Those of one level share no point. */
  private final Map<Integer, List<Cluster>> levels = new TreeMap<>();

  private final List<List<Batch>> tasks = new ArrayList<>();
  private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();

  /** Links that share a translation, as the indices of their clusters. */
  private record Batch(Translation translation, int[] observers, int[] sources, int[] symmetries) {}

  private record Reception(Cluster observer, Link link) {}

  /** Computes the kernels that a partition needs. */
  public FarField(Partition partition, Supplier<GroupKernels> kernels, Effort effort) {
    this.effort = effort;
    stencils = partition.stencils;
    Map<Cluster, List<Cluster>> partners =
        new TreeMap<>(
            Comparator.<Cluster>comparingInt(each -> each.box.level())
                .thenComparingInt(each -> each.index));
    for (Partition.Block block : partition.distant()) {
      partners.computeIfAbsent(block.first(), key -> new ArrayList<>()).add(block.second());
      partners.computeIfAbsent(block.second(), key -> new ArrayList<>()).add(block.first());
    }
    List<Cluster> all = List.copyOf(partners.keySet());
    all.forEach(
        each -> levels.computeIfAbsent(each.box.level(), key -> new ArrayList<>()).add(each));
    Map<Link.Arrangement, Translation> translations = new ConcurrentHashMap<>();
    Stream.<List<Batch>>generate(ArrayList::new)
        .limit((all.size() + CLUSTERS_PER_TASK - 1) / CLUSTERS_PER_TASK)
        .forEach(tasks::add);
    Lanes.run(
        tasks.size(),
        effort,
        kernels,
        (own, task) -> {
          Map<Link.Arrangement, List<Reception>> shared = new LinkedHashMap<>();
          for (Cluster observer :
              all.subList(
                  task * CLUSTERS_PER_TASK, Math.min(all.size(), (task + 1) * CLUSTERS_PER_TASK))) {
            for (Cluster source : partners.getOrDefault(observer, List.of())) {
              var link = new Link(observer.box, source);
              shared
                  .computeIfAbsent(link.arrangement(), key -> new ArrayList<>())
                  .add(new Reception(observer, link));
            }
          }
          shared.forEach(
              (boxes, links) ->
                  addBatches(
                      translations.computeIfAbsent(
                          boxes, key -> new Translation(key, stencils, own, effort)),
                      links,
                      tasks.get(task)));
        });
  }

  /** Adds the fields of some sources. */
  public void add(double[][] sources, double[][] fields) {
    double[][] emitted = new double[stencils.tree.clusters.size()][];
    double[][] received = new double[emitted.length][];
    for (List<Cluster> level : levels.values()) {
      Lanes.run(
          level.size(),
          effort,
          k -> {
            Cluster cluster = level.get(k);
            emitted[cluster.index] = stencils.of(cluster.box).gather(cluster, sources);
            received[cluster.index] = new double[emitted[cluster.index].length];
          });
    }
    Lanes.run(
        tasks.size(),
        effort,
        task -> {
          Workspace workspace = Optional.ofNullable(idle.poll()).orElseGet(Workspace::new);
          tasks.get(task).forEach(batch -> workspace.translate(batch, emitted, received));
          idle.add(workspace);
        });
    for (List<Cluster> level : levels.values()) {
      Lanes.run(
          level.size(),
          effort,
          k ->
              stencils
                  .of(level.get(k).box)
                  .spread(level.get(k), received[level.get(k).index], fields));
    }
  }

  private static void addBatches(
      Translation translation, List<Reception> links, List<Batch> batches) {
    for (int first = 0; first < links.size(); first += LINKS_PER_PRODUCT) {
      List<Reception> part =
          links.subList(first, Math.min(links.size(), first + LINKS_PER_PRODUCT));
      batches.add(
          new Batch(
              translation,
              part.stream().mapToInt(each -> each.observer().index).toArray(),
              part.stream().mapToInt(each -> each.link().source().index).toArray(),
              part.stream().mapToInt(each -> each.link().symmetry()).toArray()));
    }
  }

  /** The memory of one thread. */
  private static final class Workspace {
    private final BlockProducts products = new BlockProducts();
    private double[] factors = new double[0];
    private double[] sums = new double[0];

    void translate(Batch batch, double[][] emitted, double[][] received) {
      Stencil from = batch.translation().source;
      Stencil to = batch.translation().observer;
      int links = batch.sources().length;
      if (factors.length < from.channels.length * from.size * links) {
        factors = new double[from.channels.length * from.size * LINKS_PER_PRODUCT];
      }
      if (sums.length < to.channels.length * to.size * links) {
        sums = new double[to.channels.length * to.size * LINKS_PER_PRODUCT];
      }
      for (int link = 0; link < links; link++) {
        int[] images = from.images(batch.symmetries()[link]);
        double[] values = emitted[batch.sources()[link]];
        for (int slot = 0; slot < from.channels.length; slot++) {
          for (int node = 0, in = slot * from.size, out = (slot * links + link) * from.size;
              node < images.length;
              node++) {
            factors[out + images[node]] = values[in + node];
          }
        }
      }
      multiply(batch.translation(), links);
      for (int link = 0; link < links; link++) {
        int[] images = to.images(batch.symmetries()[link]);
        double[] values = received[batch.observers()[link]];
        for (int slot = 0; slot < to.channels.length; slot++) {
          for (int node = 0, in = (slot * links + link) * to.size, out = slot * to.size;
              node < images.length;
              node++) {
            values[out + node] += sums[in + images[node]];
          }
        }
      }
    }

    private void multiply(Translation translation, int links) {
      Stencil from = translation.source;
      Stencil to = translation.observer;
      Arrays.fill(sums, 0, to.channels.length * to.size * links, 0);
      products.start(
          new BlockProducts.Shape(to.size, from.size, links),
          factors,
          from.channels.length,
          sums,
          to.channels.length);
      for (Translation.Term term : translation.terms) {
        products.useMatrix(term.matrix());
        products.add(term.sign(), term.sourceSlot(), term.observerSlot());
      }
      products.finish(sums, to.channels.length);
    }
  }
}
