package org.stratawire.ui.session.objects;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Case;
import org.stratawire.model.Conductor;
import org.stratawire.model.Plate;
import org.stratawire.model.shape.Shapes;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.shape.internal.PlateShape;
import org.stratawire.model.validation.CaseValidator;

/**
 * One straight wire as the case gives it now, whether or not the case is valid.
 *
 * @param owner its conductor
 * @param axis where it lies
 */
public record DrawnWire(Conductor owner, Line axis) {
  /** Returns the wires of all conductors whose shape is known, up to the limit of a case. */
  public static List<DrawnWire> of(Case model) {
    List<DrawnWire> wires = new ArrayList<>();
    for (Conductor conductor : model.getConductors()) {
      long count = count(conductor);
      if (count > 0 && wires.size() + count <= CaseValidator.MOST_WIRES) {
        for (Line axis : Shapes.axes(conductor)) {
          if (axis.length() < 1e9) {
            wires.add(new DrawnWire(conductor, axis));
          }
        }
      }
    }
    return wires;
  }

  /**
   * Returns whether a point lies on or close to this wire, or to the plate that it is an edge of.
   */
  public boolean passes(Point at) {
    double reach = 2 * CrossSection.radiusOf(owner) + 0.01;
    return owner instanceof Plate plate
        ? new PlateShape(plate).holds(at, reach)
        : axis.distance(at) <= reach;
  }

  /** Returns the axes of one conductor's wires, or none if they cannot be drawn. */
  public static List<Line> axes(Conductor conductor) {
    long count = count(conductor);
    return count > 0 && count <= CaseValidator.MOST_WIRES ? Shapes.axes(conductor) : List.of();
  }

  /** Returns how many wires a conductor has, or 0 if a value that it needs is missing. */
  public static long count(Conductor conductor) {
    for (EAttribute each : conductor.eClass().getEAttributes()) {
      if (each.isRequired() && !conductor.eIsSet(each)) {
        return 0;
      }
    }
    return Math.max(0, Shapes.wireCount(conductor));
  }
}
