package org.stratawire.ui.editor.geometry.layers;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.stratawire.geometry.Point;
import org.stratawire.study.contour.Contour;
import org.stratawire.ui.common.Palette;
import org.stratawire.ui.editor.geometry.scene.ProjectedGraphics;
import org.stratawire.ui.editor.geometry.scene.Projection;
import org.stratawire.ui.editor.geometry.scene.Viewport;
import org.stratawire.ui.session.runs.CaseRuns;

/** The contours of the surface potential that a study asked for, each with its level. */
final class ContourLayer implements CanvasLayer {
  private static final int OUTDATED = 0x909090;

  private static List<Contour> contours(Viewport viewport) {
    CaseRuns runs = viewport.session().runs();
    return runs.run() == null || viewport.camera().projection() != Projection.PLAN
        ? List.of()
        : runs.run().presentation().contours().stream()
            .filter(each -> !each.rings().isEmpty())
            .toList();
  }

  @Override
  public void paint(ProjectedGraphics graphics, Viewport viewport) {
    GC gc = graphics.gc();
    List<Contour> contours = contours(viewport);
    gc.setLineWidth(2);
    for (int number = 0; number < contours.size(); number++) {
      Contour contour = contours.get(number);
      gc.setForeground(
          viewport.session().runs().isOutdated() ? Palette.rgb(OUTDATED) : Palette.curve(number));
      for (List<Point> ring : contour.rings()) {
        for (int k = 1; k < ring.size(); k++) {
          graphics.line(ring.get(k - 1), ring.get(k));
        }
      }
      Stream.concat(
              Stream.of(contour.labelPlace(number)), contour.rings().stream().flatMap(List::stream))
          .filter(graphics::shows)
          .findFirst()
          .ifPresent(at -> label(graphics, contour.label(), at));
    }
    gc.setLineWidth(1);
  }

  private static void label(ProjectedGraphics graphics, String text, Point at) {
    GC gc = graphics.gc();
    var size = gc.stringExtent(text);
    gc.setBackground(Palette.paper());
    gc.fillRectangle(
        graphics.x(at) - size.x / 2 - 2, graphics.y(at) - size.y / 2, size.x + 4, size.y);
    gc.setForeground(Palette.ink());
    graphics.text(text, graphics.x(at), graphics.y(at), 0.5, 0.5);
  }
}
