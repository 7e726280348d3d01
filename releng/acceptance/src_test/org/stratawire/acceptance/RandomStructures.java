package org.stratawire.acceptance;

import static org.stratawire.acceptance.Structure.at;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.solver.Metal;
import org.stratawire.solver.WireSet;

/** Seeded structures with a mast, a sloping rod, a buried loop and a wire that touches nothing. */
final class RandomStructures {
  final double hertz;

  /** Where the mast, the rod and the loop meet. */
  final Point hub;

  final Point onMast;
  final Point onRod;
  private final Structure plan;

  RandomStructures(long seed) {
    var random = new Random(seed);
    random.nextInt();
    DoubleBinaryOperator between = (low, high) -> low * Math.pow(high / low, random.nextDouble());
    plan =
        new Structure(
            IntStream.range(0, 1 + 2 * random.nextInt(3))
                .mapToDouble(
                    k ->
                        k % 2 == 0 ? between.applyAsDouble(5, 5000) : between.applyAsDouble(0.1, 3))
                .toArray());
    hertz = random.nextInt(5) == 0 ? 50 : between.applyAsDouble(1e4, 5e6);
    hub = at(0, 0, -between.applyAsDouble(0.3, 1));
    Point top = at(random.nextDouble(), 0, between.applyAsDouble(2, 6));
    Point tip =
        hub.plus(at(-1 - random.nextDouble(), random.nextGaussian(), -between.applyAsDouble(1, 4)));
    double side = between.applyAsDouble(2, 6);
    plan.of(Structure.COPPER, between.applyAsDouble(0.002, 0.012)).wire(hub, top);
    plan.of(new Metal(5e6, 100), between.applyAsDouble(0.002, 0.012)).wire(hub, tip);
    plan.of(Structure.COPPER, 0.005)
        .wire(hub, hub.plus(at(side, 0, 0)), hub.plus(at(side, side, 0)), hub)
        .wire(at(1, -2, 0), at(4, -3, 0));
    onMast = hub.plus(top.minus(hub).times(0.6));
    onRod = hub.plus(tip.minus(hub).times(0.4));
  }

  /** Returns the wires with no source. */
  Structure bare() {
    return moved(UnaryOperator.identity(), false);
  }

  /** Returns the wires moved, and perhaps drawn in the opposite order and direction. */
  Structure moved(UnaryOperator<Point> motion, boolean reversed) {
    var copy = new Structure();
    copy.layers.addAll(plan.layers);
    for (WireSet each : plan.wires) {
      List<Line> axes =
          each.axes().stream()
              .map(
                  axis ->
                      new Line(
                          motion.apply(reversed ? axis.end() : axis.start()),
                          motion.apply(reversed ? axis.start() : axis.end())))
              .toList();
      copy.wires.add(
          reversed ? 0 : copy.wires.size(),
          new WireSet(each.name(), axes, each.radius(), each.metal()));
    }
    return copy;
  }
}
