package org.stratawire.model.variants;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.model.Case;

/** Finds the paths of a case that a wrong one may have been meant as. */
final class NearPaths {
  private static final int OFFERED = 3;

  /** Only so many objects have all their attributes tried, as a case may have thousands. */
  private static final int CANDIDATES = 12;

  /** Letters beyond these are not compared. */
  private static final int LONGEST = 120;

  private NearPaths() {}

  private record Ranked<T>(T item, int distance) {}

  /** Returns the nearest paths, the nearest first. */
  static List<String> to(String wrong, Case model) {
    List<EObject> objects = new ArrayList<>(List.of(model));
    model.eAllContents().forEachRemaining(objects::add);
    String withoutEnd = wrong.substring(0, Math.max(0, wrong.lastIndexOf('/')));
    List<String> paths =
        nearest(
                objects,
                each -> Math.min(distance(withoutEnd, sketch(each)), distance(wrong, sketch(each))),
                CANDIDATES)
            .stream()
            .flatMap(
                owner ->
                    owner.eClass().getEAllAttributes().stream()
                        .map(
                            attribute ->
                                AttributePath.of(owner, attribute, AttributePath.WHOLE)
                                    .text(model)))
            .toList();
    // The end counts twice, so that a forgotten start does not lead to another attribute.
    return nearest(
        paths, path -> distance(wrong, path) + 2 * distance(end(wrong), end(path)), OFFERED);
  }

  /** Returns about how a path to an object starts, with no search of the object's list. */
  private static String sketch(EObject object) {
    return object.eContainer() == null
        ? ""
        : object.eContainingFeature().getName() + "/" + ObjectNames.nameOf(object);
  }

  private static String end(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static <T> List<T> nearest(List<T> items, ToIntFunction<T> distance, int most) {
    return items.stream()
        .map(item -> new Ranked<>(item, distance.applyAsInt(item)))
        .sorted(Comparator.comparingInt(Ranked::distance))
        .limit(most)
        .map(Ranked::item)
        .toList();
  }

  /** Returns how many letters must be added, removed or changed, without regard to their case. */
  private static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, Math.min(LONGEST, to.length())).toArray();
    for (int j = 0; j < Math.min(LONGEST, from.length()); j++) {
      int diagonal = row[0]++;
      for (int k = 1; k < row.length; k++) {
        int changed = diagonal + (from.regionMatches(true, j, to, k - 1, 1) ? 0 : 1);
        diagonal = row[k];
        row[k] = Math.min(changed, 1 + Math.min(row[k], row[k - 1]));
      }
    }
    return row[row.length - 1];
  }
}
