package org.stratawire.solver.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.internal.LineIndex;
import org.stratawire.solver.internal.mesh.ChargeFeatures.Feature;

/**
 * Finds where other conductors pass or end near a stretch.
 *
 * <p>The estimate of the error sees the slope of the residual on each segment. It would miss a
 * neighbour's field that rises and falls again within one. So no starting segment is much longer
 * than its distance from such a place.
 */
final class Neighbours {
  /** The shortest segment at such a place, over its distance and the mesh's growth. */
  private static final double WIDTH = 1.5;

  /** A wire's field goes with the logarithm of the distance, so its finest scales count little. */
  private static final double FINEST_SHARE = 1.0 / 32;

  private final List<Stretch> stretches;
  private final Line[] axes;
  private final boolean[] smooth;
  private final LineIndex places;

  /** Each stretch's centre and half its length. */
  private final double[] spheres;

  /** Takes, for each node, whether a wire goes smoothly through it. */
  Neighbours(Layout layout, boolean[] smooth) {
    this.smooth = smooth;
    stretches = layout.stretches();
    axes = stretches.stream().map(layout::axis).toArray(Line[]::new);
    places = new LineIndex(List.of(axes));
    spheres =
        Arrays.stream(axes)
            .flatMapToDouble(
                axis -> {
                  Point centre = axis.at(axis.length() / 2);
                  return DoubleStream.of(centre.x(), centre.y(), centre.z(), axis.length() / 2);
                })
            .toArray();
  }

  /** Returns the places on a stretch that need segments shorter than a cap. */
  List<Feature> of(int index, double cap, double growth, Predicate<Stretch> counts) {
    List<Feature> found = new ArrayList<>();
    Line axis = axes[index];
    Stretch own = stretches.get(index);
    double reach = Math.min(cap, axis.length()) / (WIDTH * growth);
    for (int k : places.near(axis.at(axis.length() / 2), reach + axis.length() / 2)) {
      if (k == index || isBeyond(index, k, reach) || !counts.test(stretches.get(k))) {
        continue;
      }
      Stretch other = stretches.get(k);
      double finest = FINEST_SHARE * axes[k].length();
      BiConsumer<Double, Double> add =
          (position, distance) -> {
            if (Math.max(distance, finest) < reach) {
              found.add(
                  new Feature(
                      axis.at(position), WIDTH * growth * Math.max(distance, finest), growth));
            }
          };
      boolean joined = false;
      for (int node : new int[] {other.fromNode(), other.toNode()}) {
        Point end = node == other.fromNode() ? axes[k].start() : axes[k].end();
        boolean shared = node == own.fromNode() || node == own.toNode();
        if (!shared && !smooth[node]) {
          add.accept(axis.nearest(end), axis.distance(end));
        }
        joined |= shared;
      }
      // Along a wire that passes at a small angle, the field changes more slowly.
      double cosine = axis.direction().dot(axes[k].direction());
      if (!joined && cosine * cosine < 1 - 1e-6) {
        Line.Approach approach = axis.approach(axes[k]);
        add.accept(approach.position(), approach.distance() / Math.sqrt(1 - cosine * cosine));
      }
    }
    return found;
  }

  private boolean isBeyond(int first, int second, double reach) {
    double x = spheres[4 * first] - spheres[4 * second];
    double y = spheres[4 * first + 1] - spheres[4 * second + 1];
    double z = spheres[4 * first + 2] - spheres[4 * second + 2];
    double most = reach + spheres[4 * first + 3] + spheres[4 * second + 3];
    return x * x + y * y + z * z > most * most;
  }
}
