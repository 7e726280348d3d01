package org.stratawire.study.safety.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How the width of a yard is shared among the strips between its parallel wires.
 *
 * @param shares one for each strip. Only their ratios count
 */
record Spacing(List<Double> shares) {
  /** Wires lie at whole multiples of one part in this many of a metre. */
  private static final double STEPS_PER_METRE = 10;

  /** The first guess: an outer strip is about this share of the middle one, beyond a half sine. */
  private static final double EDGE_SHARE = 0.15;

  /** The touch in a mesh grows with both its sides, so one side makes only a part of the change. */
  private static final double DAMPING = 0.8;

  private static final double LARGEST_CHANGE = 1.35;

  private static final double NEARLY_SYMMETRIC = 1.08;

  /**
   * An offset at which a wire should lie.
   *
   * @param reach how far a wire may be moved to it, in metres
   */
  record Anchor(double offset, double reach) {}

  /** Returns strips that narrow towards the edges, where most of the current leaves a grid. */
  static Spacing graded(int strips) {
    return new Spacing(
        IntStream.range(0, strips)
            .mapToObj(k -> EDGE_SHARE + Math.sin(Math.PI * (k + 0.5) / strips))
            .toList());
  }

  static Spacing even(int strips) {
    return new Spacing(Collections.nCopies(strips, 1.0));
  }

  int strips() {
    return shares.size();
  }

  /** Returns another number of strips, which depart from the first guess as these do. */
  Spacing resized(int strips) {
    List<Double> usual = graded(strips()).shares;
    List<Double> resized = new ArrayList<>(graded(strips).shares);
    for (int k = 0; k < strips; k++) {
      double place = Math.max(0, Math.min(strips() - 1, (k + 0.5) * strips() / strips - 0.5));
      int below = (int) place;
      int above = Math.min(below + 1, strips() - 1);
      double part = place - below;
      resized.set(
          k,
          resized.get(k)
              * ((1 - part) * shares.get(below) / usual.get(below)
                  + part * shares.get(above) / usual.get(above)));
    }
    return strips == strips() ? this : new Spacing(resized);
  }

  /** Narrows each strip whose worst touch is above the mean, and widens the others. */
  Spacing balanced(double[] found) {
    // A yard that is symmetric but for a rod or two gets symmetric wires, which are easier to lay
    // out.
    int last = strips() - 1;
    boolean symmetric =
        IntStream.rangeClosed(0, last)
            .allMatch(k -> found[k] <= NEARLY_SYMMETRIC * found[last - k]);
    double[] touches =
        IntStream.rangeClosed(0, last)
            .mapToDouble(k -> symmetric ? Math.max(found[k], found[last - k]) : found[k])
            .toArray();

    double mean =
        Math.exp(
            DoubleStream.of(touches).filter(each -> each > 0).map(Math::log).average().orElse(0));
    return new Spacing(
        IntStream.range(0, strips())
            .mapToObj(
                k ->
                    shares.get(k)
                        * Math.max(
                            1 / LARGEST_CHANGE,
                            Math.min(LARGEST_CHANGE, Math.pow(mean / touches[k], DAMPING))))
            .toList());
  }

  /**
   * Returns the offsets of the strips' edges from one side of the yard to the other. Each anchor in
   * turn takes the nearest wire that is still free, if the least spacing allows that.
   */
  double[] offsets(double low, double high, List<Anchor> anchors, double least) {
    double[] offsets = new double[strips() + 1];
    offsets[0] = low;
    offsets[strips()] = high;
    spread(offsets, 0, strips(), least);
    var fixed = new TreeSet<>(List.of(0, strips()));
    for (Anchor anchor : anchors) {
      int wire =
          Collections.min(
              IntStream.rangeClosed(0, strips()).boxed().toList(),
              Comparator.comparingDouble(k -> Math.abs(offsets[k] - anchor.offset())));
      if (!fixed.contains(wire) && Math.abs(offsets[wire] - anchor.offset()) <= anchor.reach()) {
        int before = fixed.headSet(wire).last();
        int after = fixed.tailSet(wire).first();
        if (anchor.offset() - offsets[before] >= least * (wire - before)
            && offsets[after] - anchor.offset() >= least * (after - wire)) {
          fixed.add(wire);
          offsets[wire] = anchor.offset();
          spread(offsets, before, wire, least);
          spread(offsets, wire, after, least);
        }
      }
    }
    return offsets;
  }

  /** Places the wires between two. A strip that would be too narrow takes room from the others. */
  private void spread(double[] offsets, int first, int last, double least) {
    List<Double> own = shares.subList(first, last);
    double room = offsets[last] - offsets[first];
    double total = own.stream().mapToDouble(Double::doubleValue).sum();
    for (double share : own.stream().sorted().limit(own.size() - 1L).toList()) {
      if (share * room / total < least) {
        room -= least;
        total -= share;
      }
    }
    double sum = 0;
    for (int k = first + 1; k < last; k++) {
      sum += Math.max(least, shares.get(k - 1) * room / total);
      offsets[k] = offsets[first] + Math.round(sum * STEPS_PER_METRE) / STEPS_PER_METRE;
    }
  }
}
