package org.stratawire.study.safety.design;

import java.util.stream.IntStream;
import org.stratawire.geometry.DisjointSets;
import org.stratawire.geometry.WireNetwork;

/** Tells which wires of a network are bonded to each other. */
final class Pieces {
  private final int[] pieces;

  Pieces(WireNetwork network) {
    var sets = new DisjointSets(network.wires().size());
    network
        .junctions()
        .forEach(
            junction -> junction.forEach(each -> sets.join(junction.get(0).wire(), each.wire())));
    pieces = IntStream.range(0, network.wires().size()).map(sets::find).toArray();
  }

  /** Returns a number that all wires of one piece share. */
  int of(int wire) {
    return pieces[wire];
  }

  int count() {
    return (int) IntStream.of(pieces).distinct().count();
  }
}
