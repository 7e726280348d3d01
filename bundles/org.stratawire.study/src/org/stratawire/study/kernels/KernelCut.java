package org.stratawire.study.kernels;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.InputException;

/**
 * The points at which the kernels are sampled: one coordinate runs through a range, and the others
 * stand still.
 *
 * @param earth with equal neighbouring layers merged
 * @param along the coordinate that runs
 * @param origin gives the other coordinates; it is also the point whose images are listed
 * @param from the start of the range
 * @param to its end, which may equal the start
 * @param count how many points divide the range, besides those on interfaces
 */
public record KernelCut(
    LayeredEarth earth,
    KernelArgument along,
    KernelPoint origin,
    double from,
    double to,
    int count) {
  /** The count if the user gives none. */
  public static final int USUAL_COUNT = 201;

  private static final int MOST_POINTS = 10_000;

  /** A height this close to an interface, in metres, differs from it by rounding alone. */
  private static final double ROUNDING = 1e-9;

  /** Throws an {@link InputException} if a value is not allowed. */
  public KernelCut {
    origin.values().forEach((coordinate, value) -> coordinate.check(value, earth));
    along.check(from, earth);
    along.check(to, earth);
    if (to < from) {
      throw new InputException(
          "the range from "
              + along.format(from)
              + " to "
              + along.format(to)
              + " does not rise. Make its end larger than its start");
    }
    if (count < (to > from ? 2 : 1) || count > MOST_POINTS) {
      throw new InputException("a range cannot have " + count + " points. Use 2 to " + MOST_POINTS);
    }
  }

  /** Returns the heights of the interfaces of an earth, with that of perfect ground. */
  public static List<Double> interfaces(LayeredEarth earth) {
    return IntStream.range(0, earth.layerCount())
        .mapToObj(earth::bottom)
        .filter(Double::isFinite)
        .toList();
  }

  /** Returns a height, or the interface that it stands for. */
  static double snapped(LayeredEarth earth, double z) {
    return interfaces(earth).stream()
        .filter(each -> Math.abs(each - z) < ROUNDING)
        .findAny()
        .orElse(z);
  }

  /** Returns whether the points are spaced by equal ratios. */
  public boolean isLogarithmic() {
    return !along.isHeight() && from > 0;
  }

  /** Returns the interfaces that the range reaches. */
  public List<Double> crossings() {
    return interfaces(earth).stream()
        .filter(z -> along.isHeight() && to > from && z >= from && z <= to)
        .toList();
  }

  /**
   * Returns the points in rising order. An interface has one for either side, as a kernel may jump
   * there.
   */
  public List<KernelPoint> points() {
    List<KernelPoint> points = new ArrayList<>();
    List<Double> crossings = crossings();
    for (double position : positions()) {
      Map<KernelArgument, Double> values = new EnumMap<>(origin.values());
      values.put(along, position);
      if (crossings.contains(position)) {
        int above = interfaces(earth).indexOf(position);
        for (int layer = Math.min(above + 1, earth.layerCount() - 1); layer >= above; layer--) {
          points.add(
              new KernelPoint(
                  values,
                  along == KernelArgument.HEIGHT
                      ? new LayerPair(layer, origin.layers().source())
                      : new LayerPair(origin.layers().observer(), layer)));
        }
      } else {
        points.add(KernelPoint.in(earth, values));
      }
    }
    return points;
  }

  private Set<Double> positions() {
    Set<Double> positions = new TreeSet<>(List.of(from, to));
    for (int k = 1; k < count - 1 && to > from; k++) {
      double share = k / (count - 1.0);
      double exact =
          isLogarithmic() ? from * Math.pow(to / from, share) : from + share * (to - from);
      // The files have ten digits, and must name the very point that was sampled.
      double position = Literals.parseReal(Literals.format(exact, 10));
      positions.add(along.isHeight() ? snapped(earth, position) : position);
    }
    positions.addAll(crossings());
    // The kernels have a sharp peak where the two points pass each other.
    double level =
        origin.get(
            along == KernelArgument.HEIGHT ? KernelArgument.SOURCE_HEIGHT : KernelArgument.HEIGHT);
    if (along.isHeight() && level > from && level < to) {
      positions.removeIf(position -> Math.abs(position - level) < ROUNDING);
      positions.add(level);
    }
    return positions;
  }
}
