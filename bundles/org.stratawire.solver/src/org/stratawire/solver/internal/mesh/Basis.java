package org.stratawire.solver.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.stratawire.geometry.Gap;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;

/**
 * The unknowns: roof-top functions, combined so that charges and loops are apart.
 *
 * <p>A spanning tree gives each node one path from its root. The unknowns are, in this order:
 *
 * <ul>
 *   <li>for each segment, 1 A that comes along that path and leaks evenly from the segment;
 *   <li>for each segment outside the tree, 1 A around the loop that it closes;
 *   <li>for each piece that is not on perfect ground, the potential of its root;
 *   <li>for each load, its voltage;
 *   <li>for each current source, 1 A along the path to its node. These amplitudes are known.
 * </ul>
 *
 * <p>Only the first kind has charge, each on one segment. So the charge term, which grows as 1/s,
 * is never added to a loop's inductance, nor that of air to that of soil, and nothing cancels as s
 * goes to 0. Segments are numbered here in the tree's order and point away from the root. On each,
 * the current is a constant plus a ramp that falls from 1 to 0.
 */
public final class Basis {
  /** Marks a segment of the tree, and a piece that stands on perfect ground. */
  public static final int NONE = -1;

  private final Mesh mesh;
  private final int[] meshIndex;
  private final int[] fromMeshIndex;
  private final int[] near;
  private final int[] far;
  private final int[] loop;

  private final boolean[] reversed;
  private final int[] pieceOfNode;
  private final int[] injectionNodes;
  private int placed;
  private int loops;
  private int pieces;

  /** Grows the tree of a mesh. */
  public Basis(Mesh mesh) {
    this.mesh = mesh;
    List<Stretch> segments = mesh.segments();
    meshIndex = new int[segments.size()];
    fromMeshIndex = new int[segments.size()];
    near = new int[segments.size()];
    far = new int[segments.size()];
    loop = new int[segments.size()];

    reversed = new boolean[segments.size()];
    pieceOfNode = new int[mesh.nodeCount()];
    injectionNodes = mesh.layout().injections().stream().mapToInt(mesh.layout()::node).toArray();
    var tree = new TreeGrowth();
    tree.grow(Layout.GROUND, NONE);
    // A root in soil keeps the tiny currents of wires in air from being a difference of large ones.
    Arrays.stream(tree.byPlace)
        .mapToObj(segments::get)
        .sorted(Comparator.comparingDouble(each -> -mesh.layout().leakiness(each)))
        .forEachOrdered(
            segment -> {
              if (!tree.reached[segment.fromNode()]) {
                Line axis = mesh.layout().axis(segment);
                tree.grow(
                    tree.byPosition.compare(axis.start(), axis.end()) < 0
                        ? segment.fromNode()
                        : segment.toNode(),
                    pieces++);
              }
            });
  }

  /** Returns the number of segments, which is also that of the unknowns with charge. */
  public int segmentCount() {
    return near.length;
  }

  /** Returns the index of the first root potential. All before it are currents. */
  public int firstRoot() {
    return near.length + loops;
  }

  /** Returns the index of the first load voltage. */
  public int firstLoad() {
    return firstRoot() + pieces;
  }

  /** Returns the index of the voltage across the first series current source. */
  public int firstSeriesSource() {
    return firstLoad() + mesh.layout().firstSeriesSource();
  }

  /** Returns the index of the first injection, which is also the number of true unknowns. */
  public int firstInjection() {
    return firstLoad() + mesh.layout().loadGaps().size();
  }

  /** Returns the order of the matrix. */
  public int size() {
    return firstInjection() + injectionNodes.length;
  }

  /** Returns the index that a segment has in the mesh. */
  public int meshIndex(int segment) {
    return meshIndex[segment];
  }

  /** Returns the segment that has an index in the mesh. */
  public int fromMeshIndex(int index) {
    return fromMeshIndex[index];
  }

  /** Returns whether a segment points against its wire. */
  public boolean isReversed(int segment) {
    return reversed[segment];
  }

  /** Returns the node at a segment's start. */
  public int near(int segment) {
    return near[segment];
  }

  /** Returns the node at a segment's end. */
  public int far(int segment) {
    return far[segment];
  }

  /** Returns the unknown of the loop that a segment closes, or {@link #NONE}. */
  public int loop(int segment) {
    return loop[segment];
  }

  /** Returns the unknown that is the potential of a node's root, or {@link #NONE}. */
  public int root(int node) {
    return pieceOfNode[node] == NONE ? NONE : firstRoot() + pieceOfNode[node];
  }

  /** Returns the node of each current source. */
  public int[] injectionNodes() {
    return injectionNodes.clone();
  }

  /** Returns the number of nodes. A scratch array has twice that length. */
  public int nodeCount() {
    return mesh.nodeCount();
  }

  /**
   * Tests a field with every function.
   *
   * @param reactions eight numbers for each segment. From {@code offset} on they are the field's
   *     reaction with the constant current and with the ramp
   * @param first the segments before this one count as zero
   * @param out receives one value for each unknown that is a current
   */
  public void test(double[] reactions, int offset, int first, double[] path, double[] out) {
    Arrays.fill(path, 0);
    Arrays.fill(out, 0);
    for (int j = first, at = 8 * first + offset; j < near.length; j++, at += 8) {
      double re = path[2 * near[j]];
      double im = path[2 * near[j] + 1];
      out[2 * j] = re + reactions[at + 2];
      out[2 * j + 1] = im + reactions[at + 3];
      if (loop[j] == NONE) {
        path[2 * far[j]] = re + reactions[at];
        path[2 * far[j] + 1] = im + reactions[at + 1];
      } else {
        out[2 * loop[j]] = re - path[2 * far[j]] + reactions[at];
        out[2 * loop[j] + 1] = im - path[2 * far[j] + 1] + reactions[at + 1];
      }
    }
    for (int k = 0, at = 2 * firstInjection(); k < injectionNodes.length; k++) {
      out[at++] = path[2 * injectionNodes[k]];
      out[at++] = path[2 * injectionNodes[k] + 1];
    }
  }

  /**
   * Tests a field with every function, from its reactions with the constant and the ramp of each
   * segment.
   */
  public double[] test(double[] constants, double[] ramps) {
    double[] reactions = new double[8 * near.length];
    for (int k = 0; k < 2 * near.length; k++) {
      reactions[8 * (k / 2) + k % 2] = constants[k];
      reactions[8 * (k / 2) + k % 2 + 2] = ramps[k];
    }
    double[] rows = new double[2 * size()];
    test(reactions, 0, 0, new double[2 * nodeCount()], rows);
    return rows;
  }

  /** Returns the constant current on each segment. The ramps are the first coefficients. */
  public double[] expand(double[] coefficients) {
    double[] demand = new double[2 * nodeCount()];
    double[] constant = new double[2 * near.length];
    for (int k = 0, at = 2 * firstInjection(); k < injectionNodes.length; k++) {
      demand[2 * injectionNodes[k]] += coefficients[at++];
      demand[2 * injectionNodes[k] + 1] += coefficients[at++];
    }
    for (int j = near.length - 1; j >= 0; j--) {
      for (int part = 0; part < 2; part++) {
        double through =
            loop[j] == NONE ? demand[2 * far[j] + part] : coefficients[2 * loop[j] + part];
        constant[2 * j + part] = through;
        demand[2 * near[j] + part] += through + coefficients[2 * j + part];
        demand[2 * far[j] + part] -= through;
      }
    }
    return constant;
  }

  /** Returns the current at the start and end of each segment of the mesh, along its wire. */
  public double[] endCurrents(double[] coefficients) {
    double[] constant = expand(coefficients);
    double[] ends = new double[4 * near.length];
    for (int k = 0; k < constant.length; k++) {
      int at = 4 * meshIndex[k / 2] + k % 2;
      ends[at] = reversed[k / 2] ? -constant[k] : constant[k] + coefficients[k];
      ends[at + 2] = reversed[k / 2] ? -constant[k] - coefficients[k] : constant[k];
    }
    return ends;
  }

  /** Returns each segment's share of a gap's length, negative if it points against its wire. */
  public double[] shares(Gap gap) {
    double[] shares = mesh.shares(gap);
    return IntStream.range(0, near.length)
        .mapToDouble(j -> reversed[j] ? -shares[meshIndex[j]] : shares[meshIndex[j]])
        .toArray();
  }

  /** Returns the mean of each function over a gap, along its wire. */
  public double[] meanOver(Gap gap) {
    double[] shares = shares(gap);
    double[] reactions = new double[8 * near.length];
    for (int j = 0; j < near.length; j++) {
      reactions[8 * j] = shares[j];
      reactions[8 * j + 2] = reactions[8 * j] / 2;
    }
    double[] means = new double[2 * size()];
    test(reactions, 0, 0, new double[2 * nodeCount()], means);
    return IntStream.range(0, size()).mapToDouble(k -> means[2 * k]).toArray();
  }

  /**
   * Prim's algorithm, by loss. A loop without loss then is one unknown, and not the difference of
   * two whose resistance would swamp its inductance at 0 Hz.
   */
  private final class TreeGrowth {
    final boolean[] reached = new boolean[mesh.nodeCount()];
    private final boolean[] taken = new boolean[near.length];
    private final List<List<Integer>> incident = new ArrayList<>();
    private final PriorityQueue<Step> frontier =
        new PriorityQueue<>(Comparator.comparingInt(Step::rank).thenComparingInt(Step::order));
    private int steps;

    /**
     * The segments by where they lie. The tree then does not depend on the order or direction of
     * the wires, and nor do the strips and their small errors, which could tip a refinement.
     */
    final int[] byPlace;

    final Comparator<Point> byPosition =
        Comparator.<Point>comparingLong(at -> rounded(at.x() + mesh.layout().origin().x()))
            .thenComparingLong(at -> rounded(at.y() + mesh.layout().origin().y()))
            .thenComparingLong(at -> rounded(at.z()));

    private record Step(int rank, int order, int segment, int from) {}

    TreeGrowth() {
      IntStream.range(0, mesh.nodeCount()).forEach(node -> incident.add(new ArrayList<>()));
      Point[] centres =
          mesh.segments().stream()
              .map(each -> mesh.layout().wire(each.wire()).axis().at((each.from() + each.to()) / 2))
              .toArray(Point[]::new);
      byPlace =
          IntStream.range(0, near.length)
              .boxed()
              .sorted(Comparator.comparing(k -> centres[k], byPosition))
              .mapToInt(Integer::intValue)
              .toArray();
      for (int k : byPlace) {
        incident.get(mesh.segments().get(k).fromNode()).add(k);
        incident.get(mesh.segments().get(k).toNode()).add(k);
      }
    }

    void grow(int root, int number) {
      reach(root, number, new Point(0, 0, 0));
      while (!frontier.isEmpty()) {
        Step step = frontier.remove();
        if (!taken[step.segment()]) {
          taken[step.segment()] = true;
          Stretch segment = mesh.segments().get(step.segment());
          int j = placed++;
          meshIndex[j] = step.segment();
          fromMeshIndex[step.segment()] = j;
          reversed[j] = segment.fromNode() != step.from();
          near[j] = step.from();
          far[j] = reversed[j] ? segment.fromNode() : segment.toNode();
          loop[j] = reached[far[j]] ? near.length + loops++ : NONE;
          if (loop[j] == NONE) {
            reach(far[j], number, direction(step.segment()));
          }
        }
      }
    }

    /** The odd step keeps typed coordinates off the edge between two values. */
    private static long rounded(double metres) {
      return Math.round(metres / 1.234567e-5);
    }

    private Point direction(int segment) {
      return mesh.layout().wire(mesh.segments().get(segment).wire()).axis().direction();
    }

    private void reach(int node, int number, Point heading) {
      reached[node] = true;
      pieceOfNode[node] = number;
      // Depth first and straight on, so that neighbours in the order form strips and share cells.
      incident
          .get(node)
          .sort(Comparator.comparing(segment -> Math.abs(direction(segment).dot(heading)) > 0.999));
      for (int segment : incident.get(node)) {
        frontier.add(
            new Step(mesh.layout().lossRank(mesh.segments().get(segment)), steps--, segment, node));
      }
    }
  }
}
