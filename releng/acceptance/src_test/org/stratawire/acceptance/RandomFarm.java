package org.stratawire.acceptance;

import static org.stratawire.acceptance.Structure.at;

import java.util.Random;
import java.util.stream.IntStream;
import org.stratawire.geometry.Point;
import org.stratawire.solver.Metal;

/**
 * A lopsided site that is large enough to be compressed: a skewed grid with rods, rails in air on
 * piles, and a pipe of its own. By chance it also has lossless loops, loads, a voltage source, a
 * deep well and a wire that floats in the air.
 */
final class RandomFarm {
  private static final int WIRES = 6;
  private static final double[] FREQUENCIES = {0, 50, 0, 1e6, 3e3, 0, 1e5};

  final double hertz;
  final Structure structure;

  private final Random random;
  private final Point along;
  private final Point across;

  RandomFarm(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    hertz = FREQUENCIES[(int) (seed % FREQUENCIES.length)];
    // At 1 MHz a better soil would need more segments than a quick test can afford.
    double least = hertz > 5e5 ? 600 : hertz > 5e4 ? 60 : 10;
    structure =
        new Structure(
            IntStream.range(0, 1 + 2 * random.nextInt(3))
                .mapToDouble(k -> k % 2 == 0 ? between(least, 5000) : between(1, 6))
                .toArray());
    double turn = between(0.1, 3);
    along = at(Math.cos(turn), Math.sin(turn), 0).times(between(5, 9));
    across = at(-Math.sin(turn + 0.2), Math.cos(turn + 0.2), 0).times(between(5, 9));
    grid();
    rails();
    structure.of(new Metal(5e6, 200), 0.1).wire(place(-2, -3, -1.2), place(14, -1.5, -1.7));
    structure
        .inject(place(1, 2, -0.6), 1)
        .potential(place(2.4, 3.3, 0))
        .potential(place(-4, 9, 0))
        .current(place(3.3, 0, -0.6));
    if (random.nextBoolean()) {
      structure.of(Structure.COPPER, 0.05).wire(place(5, 5, -0.6), place(5, 5, -between(20, 60)));
    }
    if (seed % 3 != 0) {
      circuit();
    }
  }

  /** Returns a point by its place among the grid's meshes. */
  Point place(double column, double row, double z) {
    return along.times(column).plus(across.times(row)).atHeight(z);
  }

  private void grid() {
    boolean lossless = random.nextInt(3) == 0;
    for (int k = 0; k < WIRES; k++) {
      structure
          .of(lossless && k < 4 ? Metal.PERFECT : Structure.COPPER, 0.005)
          .wire(place(0, k, -0.6), place(WIRES - 1, k, -0.6))
          .wire(place(k, 0, -0.6), place(k, WIRES - 1, -0.6));
      structure.of(Structure.COPPER, 0.008).wire(place(k, 0, -0.6), place(k, 0, -between(2, 5)));
    }
  }

  private void rails() {
    for (int row = 0; row < 4; row++) {
      structure
          .of(Structure.COPPER, 0.005)
          .wire(place(WIRES - 1, row, -0.6), place(WIRES - 1, row, 1));
      structure
          .of(new Metal(1e6, 1), 0.02)
          .wire(place(WIRES - 1, row, 1), place(WIRES + 9, row, 1));
      for (int pile = 0; pile < 10; pile++) {
        structure
            .of(new Metal(1e6, 1), 0.04)
            .wire(place(WIRES + pile, row, 1), place(WIRES + pile, row, -between(1.5, 2.5)));
      }
    }
  }

  private void circuit() {
    double none = Double.NaN;
    structure.load(place(WIRES + 2.5, 0, 1), false, between(0.1, 100), between(1e-6, 1e-3), none);
    structure.load(
        place(2.5, 4, -0.6), random.nextBoolean(), between(0.01, 10), none, between(1e-9, 1e-5));
    structure.drive(place(WIRES + 4.5, 2, 1), 1);
    structure
        .of(Structure.COPPER, 0.01)
        .wire(place(0, -1, 8), place(12, -1, 6))
        .potential(place(6, -1.1, 6.5));
  }

  private double between(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }
}
