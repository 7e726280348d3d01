package org.stratawire.study.kernels;

import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;

/**
 * An observer and a source point at one frequency.
 *
 * @param values in Hz and metres, for each coordinate
 * @param layers the layers that hold the two; on an interface, the heights alone do not tell them
 */
public record KernelPoint(Map<KernelArgument, Double> values, LayerPair layers) {
  /** Copies the map. */
  public KernelPoint {
    values = Map.copyOf(values);
  }

  /** Returns the point whose heights belong to the layers that the solver would give them. */
  static KernelPoint in(LayeredEarth earth, Map<KernelArgument, Double> values) {
    return new KernelPoint(
        values,
        new LayerPair(
            earth.layerAt(values.get(KernelArgument.HEIGHT)),
            earth.layerAt(values.get(KernelArgument.SOURCE_HEIGHT))));
  }

  /** Returns one coordinate. */
  public double get(KernelArgument coordinate) {
    return values.get(coordinate);
  }

  /**
   * Returns the straight distance between the two points. The kernels are infinite where it is 0.
   */
  public double separation() {
    return Math.hypot(
        get(KernelArgument.DISTANCE),
        get(KernelArgument.HEIGHT) - get(KernelArgument.SOURCE_HEIGHT));
  }

  /** Returns some of its coordinates in words. */
  public String describe(Predicate<KernelArgument> wanted) {
    return Stream.of(KernelArgument.values())
        .filter(wanted)
        .map(each -> each.words() + " " + each.format(get(each)))
        .collect(Collectors.joining(", "));
  }
}
