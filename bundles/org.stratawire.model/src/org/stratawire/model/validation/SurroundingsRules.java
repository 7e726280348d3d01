package org.stratawire.model.validation;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.StraightWire;
import org.stratawire.geometry.WireNetwork;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.Layer;
import org.stratawire.model.Plate;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.shape.Shapes;
import org.stratawire.model.shape.internal.Covering;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.shape.internal.PlateLattice;
import org.stratawire.model.shape.internal.PlateShape;
import org.stratawire.model.value.Literals;

/**
 * Warns where a plate or an encasement is too near to something for the model that stands for it.
 */
final class SurroundingsRules {
  /** As for two wires, a gap of up to this many metres may be a slip in the drawing. */
  private static final double FARTHEST_MISS = 0.05;

  private final CaseGeometry geometry;
  private final WireNetwork network;
  private final List<Layer> layers;
  private final List<Finding> findings;

  SurroundingsRules(Case model, CaseGeometry geometry, List<Finding> findings) {
    this.geometry = geometry;
    this.findings = findings;
    network = geometry.network();
    layers = CaseGeometry.layers(model);
  }

  void check() {
    Set<Conductor> seen = new HashSet<>();
    for (int wire = 0; wire < network.wires().size(); wire++) {
      Conductor owner = geometry.owner(wire);
      if (seen.add(owner)) {
        if (owner instanceof Plate plate) {
          checkMisses(plate);
          checkInterfaces(plate);
        }
        if (owner.isSetEncasementThickness()) {
          checkEncasement(owner);
        }
      }
    }
  }

  private void checkMisses(Plate plate) {
    var shape = new PlateShape(plate);
    Set<Conductor> near = new LinkedHashSet<>();
    Set<Conductor> joined = new HashSet<>(Set.of(plate));
    for (int wire = 0; wire < network.wires().size(); wire++) {
      StraightWire other = network.wires().get(wire);
      double reach =
          CrossSection.radiusOf(plate)
              + other.radius()
              + Math.min(FARTHEST_MISS, 0.02 * other.length());
      if (geometry.owner(wire) == plate) {
        network
            .joints(wire)
            .forEach(
                joint ->
                    network
                        .junctions()
                        .get(joint.junction())
                        .forEach(place -> joined.add(geometry.owner(place.wire()))));
      } else if (shape.contact(other.axis(), reach).isPresent()) {
        near.add(geometry.owner(wire));
      }
    }
    near.removeAll(joined);
    near.forEach(
        other ->
            findings.add(
                Finding.warning(
                    other,
                    "it passes just clear of "
                        + Labels.of(plate)
                        + ", a near miss: they are not joined. Move it if they should be")));
  }

  /**
   * The wires of the lattice act as a plate only from some distance. The air above them does no
   * harm.
   */
  private void checkInterfaces(Plate plate) {
    DoubleSummaryStatistics heights =
        Shapes.axes(plate).stream().mapToDouble(edge -> edge.start().z()).summaryStatistics();
    double pitch = new PlateLattice(plate).shorterPitch();
    double radius = CrossSection.radiusOf(plate);
    double level = 0;
    for (int k = 0; k < layers.size(); k++) {
      double above = heights.getMax() - level;
      double below = level - heights.getMin();
      double farthest = Math.max(Math.abs(above), Math.abs(below));
      boolean differs =
          k == 0 ? above > 0 : layers.get(k).getResistivity() != layers.get(k - 1).getResistivity();
      String where = " the interface at z = " + Literals.format(level, 6);
      if (layers.get(k).getResistivity() == 0 && Math.abs(below) <= radius) {
        findings.add(
            Finding.error(
                plate,
                "it touches perfect ground, to which a plate is not joined. Raise it, and add wires down to the ground"));
      } else if (differs && farthest < pitch / 8 && farthest > radius) {
        warnOfMeshes(plate, "it lies " + Literals.format(farthest, 3) + " m from" + where);
      } else if (differs
          && Math.min(above, below) > radius
          && (below < pitch / 2 || k > 0 && above < pitch / 2)) {
        warnOfMeshes(
            plate, "it reaches " + Literals.format(Math.min(above, below), 3) + " m past" + where);
      }
      level -= layers.get(k).getThickness();
    }
  }

  private void warnOfMeshes(Plate plate, String place) {
    findings.add(
        Finding.warning(
                plate,
                place
                    + ", which is little for the width of its meshes, so it is modelled roughly there. Raise its meshes, and see whether the results change")
            .at(CasePackage.Literals.PLATE__MESHES));
  }

  private void checkEncasement(Conductor conductor) {
    double outer = Covering.outerRadius(conductor);
    List<Line> axes = Shapes.axes(conductor);
    EAttribute thickness = CasePackage.Literals.CONDUCTOR__ENCASEMENT_THICKNESS;
    if (layers.isEmpty()
        || axes.stream()
            .allMatch(
                axis ->
                    axis.start().z() + axis.end().z() > 0
                        && Math.min(axis.start().z(), axis.end().z()) >= 0)) {
      findings.add(
          Finding.warning(
                  conductor,
                  "it is not in the ground, so its encasement has no effect. Lower it, or remove the encasement")
              .at(thickness));
    } else if (axes.stream().anyMatch(axis -> isJustBelowSurface(axis, outer))) {
      findings.add(
          Finding.warning(
                  conductor,
                  "its encasement would reach above the surface, and is taken to be whole there too. The resistance may be a few percent off. Make it thinner, or lay the conductor deeper")
              .at(thickness));
    }
    double level = 0;
    for (int k = 1; k < layers.size(); k++) {
      level -= layers.get(k - 1).getThickness();
      double height = level;
      if (layers.get(k).getResistivity() != layers.get(k - 1).getResistivity()
          && axes.stream()
              .anyMatch(
                  axis -> runsBeside(axis, height, CrossSection.radiusOf(conductor), outer))) {
        findings.add(
            Finding.warning(
                    conductor,
                    "its encasement reaches across the interface at z = "
                        + Literals.format(level, 6)
                        + ", but is taken to lie in the layer of its metal, so the resistance may be far off. Move the conductor into the interface, and see whether the results change")
                .at(thickness));
      }
    }
  }

  /** Returns whether all of an axis lies between two distances from a height. */
  private static boolean runsBeside(Line axis, double height, double nearest, double farthest) {
    double distance =
        Math.max(Math.abs(axis.start().z() - height), Math.abs(axis.end().z() - height));
    return distance > nearest && distance < farthest && Math.abs(axis.direction().z()) < 0.5;
  }

  private static boolean isJustBelowSurface(Line axis, double outer) {
    double low = Math.min(axis.start().z(), axis.end().z());
    return low < 0 && low > -outer && Math.abs(axis.direction().z()) < 0.5;
  }
}
