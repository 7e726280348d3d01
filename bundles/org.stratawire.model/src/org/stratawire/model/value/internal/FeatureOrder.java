package org.stratawire.model.value.internal;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.stratawire.geometry.Point;

/** The order of an object's features in a file and in a form. */
public final class FeatureOrder {
  private FeatureOrder() {}

  /** Returns where a feature stands: the name or the path, the place, and then the rest. */
  public static int rank(EClass type, EStructuralFeature feature) {
    if (feature.getName().equals("name") || feature.getName().equals("of")) {
      return 0;
    } else if (feature.getEType().getInstanceClass() == Point.class) {
      return 1;
    } else if (type.getName().equals("Ring") && feature.getName().matches("rotation|clockwise")) {
      // Last, so that pasted rows without these columns keep their meaning.
      return 4;
    }
    return feature.getEContainingClass() == type ? 2 : 3;
  }
}
