package org.stratawire.study.variants;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.SeriesCurrentSource;
import org.stratawire.model.Source;
import org.stratawire.study.internal.Tabulation;

/**
 * The order in which variants are solved. Those that can share a mesh and a factorisation form a
 * family, and stand together in it. The families follow from the study alone, and not from which
 * variants a process is given.
 */
final class WorkOrder {
  /** A family has at most so many places of its sources, as each adds a node to its mesh. */
  static final int MOST_PLACES = 400;

  /** What a dimension changes, from the most to the least. */
  private enum Reach {
    SYSTEM,
    PLACE,
    DRIVE
  }

  private final List<Dimension> dimensions;
  private final List<Reach> reaches;

  /** The indices of the dimensions, the slowest first. */
  private final int[] order;

  private final int places;
  private final int drives;

  /** The positions from one up to, but not including, another. */
  record Family(int from, int to) {}

  WorkOrder(Variants variants, Tabulation kind) {
    dimensions = variants.dimensions();
    Case model = variants.wholeCase();
    reaches =
        dimensions.stream()
            .map(
                each ->
                    each.paths().stream()
                        .map(path -> reach(path.owner(model), path.attribute(), kind))
                        .min(Comparator.naturalOrder())
                        .orElse(Reach.DRIVE))
            .toList();
    order =
        IntStream.range(0, dimensions.size())
            .boxed()
            .sorted(Comparator.comparing(reaches::get))
            .mapToInt(Integer::intValue)
            .toArray();
    places = combinations(Reach.PLACE);
    drives = combinations(Reach.DRIVE);
  }

  /** Returns the index of the variant at a position. */
  int variantAt(int position) {
    int[] steps = new int[order.length];
    int rest = position;
    for (int k = order.length - 1; k >= 0; k--) {
      steps[order[k]] = rest % dimensions.get(order[k]).size();
      rest /= dimensions.get(order[k]).size();
    }
    int index = 0;
    for (int k = 0; k < steps.length; k++) {
      index = index * dimensions.get(k).size() + steps[k];
    }
    return index;
  }

  /** Returns the family that holds a position. */
  Family familyAt(int position) {
    int system = position - position % (places * drives);
    int place = (position - system) / drives / MOST_PLACES * MOST_PLACES;
    return new Family(
        system + place * drives, system + Math.min(places, place + MOST_PLACES) * drives);
  }

  /** Returns the index of one variant for each place that a family's sources take. */
  IntStream variantsByPlace(Family family) {
    return IntStream.iterate(
            family.from(), position -> position < family.to(), position -> position + drives)
        .map(this::variantAt);
  }

  /** Returns whether the dimension with an index changes the system or the place of a source. */
  boolean shapesMesh(int dimension) {
    return reaches.get(dimension) != Reach.DRIVE;
  }

  private int combinations(Reach reach) {
    return IntStream.range(0, dimensions.size())
        .filter(k -> reaches.get(k) == reach)
        .map(k -> dimensions.get(k).size())
        .reduce(1, Math::multiplyExact);
  }

  private static Reach reach(EObject owner, EAttribute attribute, Tabulation kind) {
    if (!(owner instanceof Source)) {
      return kind.leavesSystem(owner, attribute) ? Reach.DRIVE : Reach.SYSTEM;
    } else if (attribute == CasePackage.Literals.SOURCE__AMPLITUDE
        || attribute == CasePackage.Literals.SOURCE__PHASE) {
      return Reach.DRIVE;
    }
    boolean place =
        attribute == CasePackage.Literals.SOURCE__AT
            || attribute == CasePackage.Literals.SOURCE__CONDUCTOR;
    // A series current source cuts its wire, so its place belongs to the system.
    return place && !(owner instanceof SeriesCurrentSource) ? Reach.PLACE : Reach.SYSTEM;
  }
}
