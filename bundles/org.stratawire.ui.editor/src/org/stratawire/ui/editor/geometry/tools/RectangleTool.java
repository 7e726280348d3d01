package org.stratawire.ui.editor.geometry.tools;

import java.util.List;
import java.util.Optional;
import org.stratawire.geometry.Point;
import org.stratawire.model.Conductor;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.value.Attributes;
import org.stratawire.solver.InputException;
import org.stratawire.ui.editor.drafting.PlanRectangle;
import org.stratawire.ui.editor.geometry.scene.Ghost;
import org.stratawire.ui.editor.geometry.scene.ProjectedGraphics;
import org.stratawire.ui.editor.geometry.scene.Projection;
import org.stratawire.ui.editor.geometry.scene.Viewport;
import org.stratawire.ui.session.objects.DrawnWire;

/**
 * Fills a rectangle with one conductor. Two points are opposite corners, and three give a turned
 * rectangle.
 */
abstract class RectangleTool extends PointTool {
  /** The preview is left out if it would have more wires than this. */
  private static final int MOST_PREVIEWED = 3000;

  /** Returns the conductor for a rectangle. */
  abstract Conductor fill(PlanRectangle rectangle);

  @Override
  public final boolean worksIn(Projection projection) {
    return projection == Projection.PLAN;
  }

  @Override
  final String nextStep() {
    return points.size() == 1
        ? "Click or type the opposite corner. For a turned rectangle, give the end of its first side."
        : "Enter makes a rectangle of these two corners. A third point makes them its first side, and gives its width.";
  }

  @Override
  final void take(Viewport viewport, Point at, Input input) {
    if (points.isEmpty() || !at.atHeight(last().z()).equals(last())) {
      points.add(points.isEmpty() ? at : at.atHeight(last().z()));
    }
    if (points.size() > 2 || input == Input.DRAG && OutlineTool.corners(points).size() > 2) {
      finish(viewport);
    }
  }

  @Override
  public final void finish(Viewport viewport) {
    if (points.isEmpty()) {
      return;
    }
    List<Point> corners = OutlineTool.corners(points);
    if (corners.size() < 3) {
      throw new InputException("a rectangle needs three corners, or two opposite ones");
    }
    Conductor conductor = fill(PlanRectangle.on(corners));
    Optional<Finding> fault = CaseValidator.faultOf(conductor);
    if (fault.isPresent()) {
      throw new InputException(fault.get().problem());
    }
    viewport
        .session()
        .edits()
        .insert("Draw " + Attributes.label(conductor.eClass()), List.of(conductor));
    points.clear();
  }

  @Override
  final void paint(ProjectedGraphics graphics, List<Point> chain) {
    super.paint(graphics, chain);
    List<Point> corners = OutlineTool.corners(chain);
    try {
      Conductor conductor = corners.size() > 2 ? fill(PlanRectangle.on(corners)) : null;
      if (conductor != null && DrawnWire.count(conductor) <= MOST_PREVIEWED) {
        new Ghost(List.of(conductor)).paint(graphics, new Point(0, 0, 0));
      }
    } catch (InputException inLine) {
      // There is nothing to show until the mouse leaves the line.
    }
  }
}
