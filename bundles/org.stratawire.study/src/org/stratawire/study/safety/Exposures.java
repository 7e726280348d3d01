package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.List;
import org.stratawire.model.Area;
import org.stratawire.model.Case;
import org.stratawire.model.Layer;
import org.stratawire.model.SafetyStudy;
import org.stratawire.model.internal.standard.SafetyCriterion;
import org.stratawire.model.shape.CaseGeometry;

/** Reads from a case what a person stands on, and what they wear. */
final class Exposures {
  private Exposures() {}

  /**
   * Returns the exposure within some areas of a valid study. Each value comes from the first area
   * that has it, or else from the study.
   *
   * @param areas the innermost first
   */
  static Exposure of(SafetyStudy study, List<Area> areas) {
    List<Layer> layers = CaseGeometry.layers((Case) study.eContainer());
    double soil = layers.get(0).getResistivity();
    double surface = study.isSetSurfaceResistivity() ? study.getSurfaceResistivity() : Double.NaN;
    double thickness = study.getSurfaceThickness();
    double shoes = study.getShoeResistance();
    boolean bare = false;
    for (int k = areas.size() - 1; k >= 0; k--) {
      Area area = areas.get(k);
      if (area.isSetSurfaceResistivity()) {
        surface = area.getSurfaceResistivity();
        bare = false;
      }
      if (area.isSetSurfaceThickness()) {
        bare = area.getSurfaceThickness() == 0;
        thickness = bare ? thickness : area.getSurfaceThickness();
      }
      shoes = area.isSetShoeResistance() ? area.getShoeResistance() : shoes;
    }
    bare |= Double.isNaN(surface);
    return new Exposure(
        study.getFaultDuration(),
        study.getBodyWeight(),
        soil,
        bare ? soil : surface,
        bare ? 0 : thickness,
        deeperLayers(layers),
        SafetyCriterion.of(study),
        shoes);
  }

  private static List<Exposure.DeeperLayer> deeperLayers(List<Layer> layers) {
    List<Exposure.DeeperLayer> deeper = new ArrayList<>();
    double depth = 0;
    for (int k = 1; k < layers.size(); k++) {
      depth += layers.get(k - 1).getThickness();
      deeper.add(new Exposure.DeeperLayer(depth, layers.get(k).getResistivity()));
    }
    return deeper;
  }
}
