package org.stratawire.ui.session.objects;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.geometry.Point;
import org.stratawire.model.Conductor;
import org.stratawire.model.Fence;
import org.stratawire.model.PileArray;
import org.stratawire.model.Wire;
import org.stratawire.model.value.Attributes;

/** The kinds of object as a user tells them apart. A rod is one, though it is saved as a wire. */
public final class ObjectKind {
  private static final Map<EClass, String> PLURALS = new ConcurrentHashMap<>();

  private ObjectKind() {}

  /** Returns whether an object is an upright wire that reaches into the earth. */
  public static boolean isRod(EObject object) {
    if (object instanceof Wire wire && wire.getStart() != null && wire.getEnd() != null) {
      Point run = wire.getEnd().minus(wire.getStart());
      return Math.abs(run.x()) + Math.abs(run.y()) < 1e-3 * Math.abs(run.z())
          && Math.min(wire.getStart().z(), wire.getEnd().z()) < 0;
    }
    return false;
  }

  /**
   * Returns whether an object is a fence or an array of piles: rails in the air, on posts in the
   * soil.
   */
  public static boolean standsOnPosts(EObject object) {
    return object instanceof Fence || object instanceof PileArray;
  }

  /** Returns the name of an object's kind in the plural, such as "Rods". */
  public static String plural(EObject object) {
    return isRod(object)
        ? "Rods"
        : PLURALS.computeIfAbsent(
            object.eClass(),
            kind -> Attributes.label(kind).replaceFirst("y$", "ie").replaceFirst("s?$", "s"));
  }

  /** Returns the name of a conductor's layer, or words that say that it has none. */
  public static String layer(Conductor conductor) {
    return conductor.getLayer() == null || conductor.getLayer().isBlank()
        ? "(no layer)"
        : conductor.getLayer();
  }

  /** Returns how many there are of each kind, such as "14 rods, 1 grid". */
  public static String count(List<EObject> objects) {
    return objects.stream()
        .collect(Collectors.groupingBy(ObjectKind::plural, LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            each ->
                each.getValue().size()
                    + " "
                    + (each.getValue().size() > 1
                            ? each.getKey()
                            : isRod(each.getValue().get(0))
                                ? "rod"
                                : Attributes.label(each.getValue().get(0).eClass()))
                        .toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", "));
  }
}
