package org.stratawire.ui.editor.geometry.layers;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.stratawire.geometry.Point;
import org.stratawire.model.Conductor;
import org.stratawire.model.Named;
import org.stratawire.model.PileArray;
import org.stratawire.model.Source;
import org.stratawire.model.text.UserText;
import org.stratawire.solver.MeshSegment;
import org.stratawire.ui.common.Icons;
import org.stratawire.ui.common.Palette;
import org.stratawire.ui.editor.geometry.scene.DrawnCase;
import org.stratawire.ui.editor.geometry.scene.ProjectedGraphics;
import org.stratawire.ui.editor.geometry.scene.Viewport;
import org.stratawire.ui.session.CaseAnalysis;
import org.stratawire.ui.session.CaseSession;
import org.stratawire.ui.session.objects.CaseSection;
import org.stratawire.ui.session.runs.CaseRuns;

/** Draws the wires of a case, with its junctions, mesh, sources, loads, probes and selection. */
final class StructurePainter {
  /** With more wires than this, lines are thin and not smoothed, which keeps panning fluid. */
  private static final int MANY = 1500;

  private static final int MOST_NAMES = 12;

  private final ProjectedGraphics graphics;
  private final GC gc;
  private final Viewport viewport;
  private final DrawnCase scene;
  private final CaseSession session;
  private final Set<Object> selected;

  StructurePainter(ProjectedGraphics graphics, Viewport viewport) {
    this.graphics = graphics;
    this.viewport = viewport;
    scene = viewport.scene();
    session = viewport.session();
    gc = graphics.gc();
    selected = new HashSet<>(session.selection());
  }

  /** Over a map, which is light in any theme, the wires are plain and dark. */
  void paint(boolean mesh, boolean overMap) {
    boolean many = scene.wires().size() > MANY;
    gc.setAntialias(many ? SWT.OFF : SWT.ON);
    gc.setLineCap(many ? SWT.CAP_FLAT : SWT.CAP_ROUND);
    Optional<CurrentColours> colours = overMap ? Optional.empty() : colours();
    paintOutlines();
    paintPlates();
    // Wires that lie close together would otherwise hide the map.
    gc.setAlpha(many && overMap ? 90 : 255);
    gc.setLineWidth(many ? 5 : 9);
    gc.setForeground(Palette.mix(Palette.paper(), Palette.curve(0), 0.35));
    scene.wires().stream()
        .filter(
            wire ->
                selected.contains(wire.owner())
                    && !(many && overMap && wire.owner() instanceof PileArray))
        .forEach(wire -> graphics.line(wire.axis().start(), wire.axis().end()));
    gc.setLineWidth(many ? 1 : colours.isPresent() ? 4 : 2);
    if (colours.isPresent()) {
      colours.get().paintWires(graphics, hiddenNames());
    } else {
      gc.setForeground(overMap ? Palette.onMap() : Palette.shade(0.85));
      scene.wires().forEach(wire -> graphics.line(wire.axis().start(), wire.axis().end()));
    }
    gc.setAlpha(255);
    gc.setLineWidth(1);
    paintNodes(colours, mesh, overMap);
    new RodLayer().paint(graphics, viewport);
    gc.setAntialias(SWT.ON);
    Set<List<Integer>> labelled = new HashSet<>();
    scene.markers().stream()
        .filter(marker -> graphics.shows(marker.at()))
        .forEach(marker -> paintMarker(marker, labelled));
    colours.ifPresent(each -> each.paintLegend(graphics));
  }

  private Set<String> hiddenNames() {
    return session.model().getConductors().stream()
        .filter(session.view()::isHidden)
        .map(Conductor::getName)
        .collect(Collectors.toSet());
  }

  private void paintOutlines() {
    gc.setForeground(Palette.curve(2));
    for (DrawnCase.Trace trace : scene.traces()) {
      gc.setLineWidth(selected.contains(trace.owner()) ? 4 : 2);
      graphics.line(trace.line().start(), trace.line().end());
    }
  }

  /** A plate is a tinted face, through which the map and the wires behind it show. */
  private void paintPlates() {
    gc.setAlpha(70);
    for (DrawnCase.Face face : scene.faces()) {
      gc.setBackground(selected.contains(face.owner()) ? Palette.curve(0) : Palette.shade(0.6));
      graphics.fill(face.corners());
    }
    gc.setAlpha(255);
  }

  private Optional<CurrentColours> colours() {
    CaseRuns runs = session.runs();
    return runs.run() == null || runs.isStale()
        ? Optional.empty()
        : runs.snapshot()
            .map(snapshot -> new CurrentColours(snapshot, runs.run().reference().strategy().id()));
  }

  /** Dots are left out where they would be so dense as to hide the wires. */
  private void paintNodes(Optional<CurrentColours> colours, boolean mesh, boolean overMap) {
    CaseAnalysis analysis = session.isAnalysed() ? session.analysis() : null;
    if (analysis == null) {
      return;
    }
    if (mesh && analysis.computation() != null) {
      List<MeshSegment> segments =
          colours
              .map(CurrentColours::segments)
              .orElseGet(() -> analysis.computation().finestMesh().segments());
      gc.setBackground(Palette.curve(2));
      Set<String> hidden = hiddenNames();
      segments.stream()
          .filter(segment -> !hidden.contains(segment.conductor()))
          .forEach(segment -> graphics.square(segment.axis().end(), 2));
    }
    List<Point> junctions = viewport.junctions().stream().filter(graphics::shows).toList();
    gc.setBackground(overMap ? Palette.onMap() : Palette.ink());
    if (junctions.size() < graphics.camera().width() * graphics.camera().height() / 300) {
      junctions.forEach(at -> gc.fillOval(graphics.x(at) - 3, graphics.y(at) - 3, 7, 7));
    }
  }

  private void paintMarker(DrawnCase.Marker marker, Set<List<Integer>> labelled) {
    int x = graphics.x(marker.at());
    int y = graphics.y(marker.at());
    if (selected.contains(marker.owner())) {
      gc.setBackground(Palette.mix(Palette.paper(), Palette.curve(0), 0.35));
      gc.fillOval(x - 12, y - 12, 24, 24);
    }
    if (marker.owner() instanceof Source) {
      gc.setBackground(Palette.paper());
      gc.fillOval(x - 6, y - 6, 12, 12);
    }
    gc.drawImage(Icons.get(CaseSection.of(marker.owner()).icon()), x - 8, y - 8);
    String name = ((Named) marker.owner()).getName();
    boolean free = labelled.add(List.of(x / 60, y / 16));
    if (name != null
        && free
        && (scene.markers().size() <= MOST_NAMES || selected.contains(marker.owner()))) {
      gc.setForeground(Palette.ink());
      boolean fits = x + 10 + gc.stringExtent(name).x < graphics.camera().width();
      graphics.label(UserText.line(name), fits ? x + 10 : x - 10, y - 3, fits ? 0 : 1, 1);
    }
  }
}
