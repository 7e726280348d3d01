package org.stratawire.ui.editor.geometry.layers;

import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.stratawire.geometry.Point;
import org.stratawire.model.Fence;
import org.stratawire.ui.common.Palette;
import org.stratawire.ui.editor.drafting.Levels;
import org.stratawire.ui.editor.geometry.scene.ProjectedGraphics;
import org.stratawire.ui.editor.geometry.scene.Projection;
import org.stratawire.ui.editor.geometry.scene.Viewport;
import org.stratawire.ui.session.objects.DrawnWire;

/**
 * Marks the vertical wires in the plan, where they are mere points: a ring for a rod, and a square
 * for a fence post.
 */
final class RodLayer implements CanvasLayer {
  private static final int ROD = 0xE0862B;
  private static final int POST = 0x7F8EA3;

  /** With more in sight, the symbols are plain small squares, which are quick to draw. */
  private static final int MANY = 400;

  /** Rods that are fewer pixels apart get no symbols, which would only hide the map. */
  private static final double LEAST_ROOM = 3;

  @Override
  public void paint(ProjectedGraphics graphics, Viewport viewport) {
    if (graphics.camera().projection() != Projection.PLAN) {
      return;
    }
    List<DrawnWire> upright =
        viewport.scene().wires().stream()
            .filter(wire -> Levels.isVertical(wire.axis()) && graphics.shows(wire.axis().start()))
            .toList();
    Set<Object> selected =
        new HashSet<>(upright.isEmpty() ? List.of() : viewport.session().selection());
    GC gc = graphics.gc();
    double room = upright.size() > MANY ? room(graphics, upright) : Double.POSITIVE_INFINITY;
    if (room < LEAST_ROOM) {
      return;
    }
    // A square leaves most of the room between the rods free.
    int half = upright.size() > MANY ? (int) Math.min(2, room / 6) : 3;
    gc.setLineWidth(2);
    for (DrawnWire wire : upright) {
      Point at = wire.axis().start();
      boolean post = wire.owner() instanceof Fence;
      Color colour =
          selected.contains(wire.owner()) ? Palette.curve(0) : Palette.rgb(post ? POST : ROD);
      gc.setBackground(colour);
      if (post || upright.size() > MANY) {
        graphics.square(at, half);
      } else if (Math.min(at.z(), wire.axis().end().z()) < 0) {
        gc.setForeground(colour);
        gc.drawOval(graphics.x(at) - 6, graphics.y(at) - 6, 12, 12);
        gc.fillOval(graphics.x(at) - 3, graphics.y(at) - 3, 6, 6);
      }
    }
    gc.setLineWidth(1);
  }

  /** Returns the mean distance between the rods, in pixels. */
  private static double room(ProjectedGraphics graphics, List<DrawnWire> upright) {
    IntSummaryStatistics x =
        upright.stream().mapToInt(wire -> graphics.x(wire.axis().start())).summaryStatistics();
    IntSummaryStatistics y =
        upright.stream().mapToInt(wire -> graphics.y(wire.axis().start())).summaryStatistics();
    return Math.sqrt(
        (x.getMax() - x.getMin()) * (double) (y.getMax() - y.getMin()) / upright.size());
  }
}
