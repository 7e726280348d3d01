package org.stratawire.ui.editor.geometry.layers;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.stratawire.geometry.Point;
import org.stratawire.model.Area;
import org.stratawire.model.Conductor;
import org.stratawire.ui.common.Palette;
import org.stratawire.ui.editor.geometry.scene.DrawnCase;
import org.stratawire.ui.editor.geometry.scene.ProjectedGraphics;
import org.stratawire.ui.editor.geometry.scene.Projection;
import org.stratawire.ui.editor.geometry.scene.Viewport;

/** Paints all layers of the drawing, from the back to the front. */
public final class LayerStack implements CanvasLayer {
  /** The legend of the currents is about this many lines of text wide. */
  private static final int LEGEND_LINES = 9;

  private final List<CanvasLayer> layers =
      List.of(
          (graphics, viewport) -> new BackdropPainter(graphics).paint(viewport.scene()),
          new MapLayer(),
          new BackgroundLayer(),
          (graphics, viewport) ->
              new StructurePainter(graphics, viewport)
                  .paint(viewport.showsMesh(), viewport.map().isPresent()),
          new ContourLayer(),
          new MapNotesLayer(),
          BackgroundLayer::paintStatus,
          LayerStack::paintHandles,
          new EditNotesLayer());

  @Override
  public void paint(ProjectedGraphics graphics, Viewport viewport) {
    if (viewport.isFitting()) {
      fit(graphics, viewport);
    }
    graphics.gc().setAntialias(SWT.ON);
    layers.forEach(layer -> layer.paint(graphics, viewport));
  }

  /** Aims the camera at all that the layers draw, with room for the surface and the legend. */
  private static void fit(ProjectedGraphics graphics, Viewport viewport) {
    Projection projection = viewport.camera().projection();
    List<Point> points = new ArrayList<>(viewport.scene().points());
    List<Point> background = BackgroundLayer.cornersToFit(viewport);
    if (!background.isEmpty() && viewport.scene().wires().isEmpty()) {
      points.clear();
    }
    points.addAll(background);
    if (!viewport.scene().strata().isEmpty() && projection != Projection.PLAN) {
      points.addAll(
          projection == Projection.ORBIT
              ? BackdropPainter.footprint(points)
              : List.of(points.get(0).atHeight(0)));
    }
    if (!viewport.session().view().preview().isEmpty()) {
      points.addAll(DrawnCase.ofLoose(viewport.session().view().preview()).points());
    }
    int legend = LEGEND_LINES * graphics.gc().getFontMetrics().getHeight();
    viewport.camera().fit(points, viewport.session().runs().run() == null ? 0 : legend);
  }

  private static void paintHandles(ProjectedGraphics graphics, Viewport viewport) {
    graphics.gc().setBackground(Palette.curve(0));
    viewport.handles().stream()
        .filter(each -> each.owner() instanceof Conductor || each.owner() instanceof Area)
        .forEach(each -> graphics.square(each.at(), 3));
  }
}
