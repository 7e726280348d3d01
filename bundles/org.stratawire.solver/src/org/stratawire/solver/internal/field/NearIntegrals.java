package org.stratawire.solver.internal.field;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.internal.LineIndex;
import org.stratawire.numerics.GaussRule;
import org.stratawire.solver.internal.multipole.Lanes;

/**
 * The exact means of all pairs of segments that are too near for their Gauss points.
 *
 * <p>The direct blocks leave such pairs out. But the points of a long segment may lie in boxes that
 * are distant from each other, and what the far field gives for those is taken off here.
 */
final class NearIntegrals {
  /** A segment has at most this many Gauss points. */
  private static final int MOST_POINTS = 4;

  private static final int SEGMENTS_PER_TASK = 64;

  /** Each segment's mean potential for 1 A that leaks from it, and its bubble's impedance. */
  final double[] leakImpedances;

  final double[] bubbleImpedances;

  private final TabulatedGreenFunction field;
  private final Element[] segments;
  private final boolean reciprocal;
  private final int[] used;

  /** For each source, its near observers, ascending, and where they start among all pairs. */
  private final int[][] observers;

  private final int[] starts;

  /** For each pair, a bit for each pair of points that a direct block has left out. */
  private final AtomicIntegerArray leftOut;

  /** For each plane, the four means of each pair. */
  private final double[][] planes = new double[8][0];

  /** Finds the pairs. If the field is reciprocal, only one of the two orders is kept. */
  NearIntegrals(TabulatedGreenFunction field, boolean reciprocal) {
    this.field = field;
    this.reciprocal = reciprocal;
    used = Planes.of(field);
    segments = field.elements.segments;
    leakImpedances = new double[2 * segments.length];
    bubbleImpedances = new double[2 * segments.length];
    observers = new int[segments.length][0];
    List<Element> active = Stream.of(segments).filter(each -> !field.isInert(each.index)).toList();
    LineIndex index = reaches(active);
    var found = new AtomicLong();
    Lanes.run(
        active.size(),
        field.effort,
        k -> {
          Element source = active.get(k);
          observers[source.index] =
              Arrays.stream(index.near(source.centre(), source.reach()))
                  .map(other -> active.get(other).index)
                  .filter(
                      other ->
                          (other >= source.index || !reciprocal)
                              && PairIntegrator.areNear(segments[other], source))
                  .toArray();
          // Segments that are far shorter than their radius are all near to each other.
          Heap.require(bytes(found.addAndGet(observers[source.index].length)));
        });
    starts = new int[segments.length + 1];
    for (int j = 0; j < segments.length; j++) {
      starts[j + 1] = Math.addExact(starts[j], observers[j].length);
    }
    leftOut = new AtomicIntegerArray(starts[segments.length]);
  }

  /**
   * Returns an index that finds the segments that may be near to an element, from its centre and
   * reach.
   */
  static LineIndex reaches(List<Element> segments) {
    return new LineIndex(
        segments.stream().map(each -> new Line(each.centre(), each.centre())).toList(),
        k -> segments.get(k).reach());
  }

  /** Returns the memory that {@link #integrate} takes. */
  long bytes() {
    return bytes(leftOut.length());
  }

  private long bytes(long pairs) {
    return pairs * (4 * Double.BYTES * used.length + 2 * Integer.BYTES);
  }

  /**
   * Notes that a direct block leaves out two points of a near pair, each given by its segment and
   * number.
   */
  void leaveOut(int observer, int observerPoint, int source, int sourcePoint) {
    if (observer >= source || !reciprocal) {
      mark(observer, observerPoint, source, sourcePoint);
    }
    if (observer <= source && reciprocal) {
      mark(source, sourcePoint, observer, observerPoint);
    }
  }

  /** Integrates all pairs, once the direct blocks are filled. */
  void integrate(DoubleConsumer progress) {

    Arrays.stream(used).forEach(plane -> planes[plane] = new double[4 * leftOut.length()]);
    int tasks = (segments.length - 1) / SEGMENTS_PER_TASK + 1;
    Lanes.run(
        tasks,
        field.effort,
        Worker::new,
        (worker, task) -> {
          for (int j = task * SEGMENTS_PER_TASK;
              j < Math.min(segments.length, (task + 1) * SEGMENTS_PER_TASK);
              j++) {
            for (int k = 0; k < observers[j].length; k++) {
              worker.integrate(segments[observers[j][k]], segments[j], starts[j] + k);
            }
          }
          progress.accept((task + 1.0) / tasks);
        });
  }

  /** Adds the fields of some sources. Both are {@link Moments}. */
  void add(double[] sources, double[] fields) {
    for (Planes.Product product : Planes.products(field)) {
      field.effort.check();
      add(product, sources, fields);
    }
  }

  private void add(Planes.Product product, double[] sources, double[] fields) {
    double[] means = planes[product.plane()];
    int from = Planes.slot(product.source());
    int to = Planes.slot(product.field());
    int backFrom = Planes.slot(product.reverseSource());
    int backTo = Planes.slot(product.reverseField());
    for (int j = 0, m = 0; j < observers.length; j++) {
      double plain = product.sign() * sources[8 * j + from];
      double ramp = product.sign() * sources[8 * j + from + 2];
      double backPlain = 0;
      double backRamp = 0;
      for (int observer : observers[j]) {
        int at = 8 * observer;
        fields[at + to] += means[m] * plain + means[m + 2] * ramp;
        fields[at + to + 2] += means[m + 1] * plain + means[m + 3] * ramp;
        backPlain += means[m] * sources[at + backFrom] + means[m + 1] * sources[at + backFrom + 2];
        backRamp +=
            means[m + 2] * sources[at + backFrom] + means[m + 3] * sources[at + backFrom + 2];
        m += 4;
      }
      if (reciprocal) {
        fields[8 * j + backTo] += product.sign() * backPlain;
        fields[8 * j + backTo + 2] += product.sign() * backRamp;
      }
    }
  }

  private void mark(int observer, int observerPoint, int source, int sourcePoint) {
    int pair = starts[source] + Arrays.binarySearch(observers[source], observer);
    leftOut.accumulateAndGet(pair, bit(observerPoint, sourcePoint), (a, b) -> a | b);
  }

  private static int bit(int observerPoint, int sourcePoint) {
    return 1 << MOST_POINTS * observerPoint + sourcePoint;
  }

  private final class Worker {
    private final PairIntegrator pairs = new PairIntegrator(field, new KernelReader(field));

    void integrate(Element observer, Element source, int pair) {
      // As a passing observer, so that millions of static means are not kept.
      pairs.integrate(observer.moved(observer.axis, observer.radius), source);
      double[] means = pairs.means;
      for (int part = 0; part < 2 && observer == source; part++) {
        leakImpedances[2 * source.index + part] = means[PairIntegrator.PLAIN + 6 + part];
        bubbleImpedances[2 * source.index + part] =
            Moments.bubbleImpedance(means, source.length, part);
      }
      GaussRule across = field.rule(observer);
      GaussRule along = field.rule(source);
      for (int a = 0; a < across.size(); a++) {
        for (int b = 0; b < along.size(); b++) {
          if ((leftOut.get(pair) & bit(a, b)) == 0) {
            pairs.takeOff(across.node(a), along.node(b), across.weight(a) * along.weight(b));
          }
        }
      }
      double share = reciprocal && observer == source ? 0.5 : 1;
      for (int plane : used) {
        for (int mean = 0; mean < 4; mean++) {
          planes[plane][4 * pair + mean] = share * means[8 * mean + plane];
        }
      }
    }
  }
}
