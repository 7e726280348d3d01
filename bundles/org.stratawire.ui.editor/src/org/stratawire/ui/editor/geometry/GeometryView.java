package org.stratawire.ui.editor.geometry;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.part.ViewPart;
import org.stratawire.ui.editor.session.CaseSession;
import org.stratawire.ui.results.Widgets;

/** The geometry of the active case, with the tools to look at it and to draw in it. */
public final class GeometryView extends ViewPart {
  /** The view's id. */
  public static final String ID = "org.stratawire.ui.geometry";

  private final Map<Projection, ToolItem> projections = new EnumMap<>(Projection.class);
  private final List<Runnable> unlisten = new ArrayList<>();
  private GeometryCanvas drawing;
  private ToolItem draw;
  private ToolItem mesh;
  private CaseSession session;

  @Override
  public void createPartControl(Composite parent) {
    var root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    Composite header = Widgets.row(root, 3);
    var views = new ToolBar(header, SWT.FLAT);
    var tools = new ToolBar(header, SWT.FLAT | SWT.RIGHT);
    Label readout = Widgets.named(new Label(header, SWT.NONE), "geometry.readout");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(readout);
    drawing = new GeometryCanvas(root, text -> readout.setText(Widgets.plain(text)));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(drawing.canvas);
    for (Projection projection : Projection.values()) {
      ToolItem item =
          Widgets.tool(views, SWT.CHECK, null, projection.tip, () -> project(projection));
      item.setText("  " + projection.label + "  ");
      projections.put(
          projection, Widgets.named(item, "view." + projection.name().toLowerCase(Locale.ROOT)));
    }

    Widgets.named(
            Widgets.tool(
                tools,
                SWT.PUSH,
                "fit",
                "Show all (Home). The wheel zooms, and dragging pans",
                drawing::fit),
            "view.fit")
        .setText("Fit");
    draw =
        Widgets.tool(
            tools, SWT.CHECK, "draw", "Draw wires, in plan or section", this::toggleDrawing);
    draw.setText("Draw");
    mesh =
        Widgets.tool(
            tools,
            SWT.CHECK,
            "meshing",
            "Show the nodes of the mesh",
            () -> drawing.setMesh(mesh.getSelection()));
    mesh.setText("Mesh");
    Widgets.followEditor(getSite().getPage(), root, CaseSession.class, this::follow);
    root.addDisposeListener(event -> unlisten.forEach(Runnable::run));
  }

  @Override
  public void setFocus() {
    drawing.canvas.setFocus();
  }

  private void follow(Optional<CaseSession> active) {
    CaseSession followed = active.isPresent() ? active.get() : null;
    if (followed == session) {
      return;
    }
    unlisten.forEach(Runnable::run);
    unlisten.clear();
    session = followed;
    drawing.show(session);
    project(drawing.projection());
    if (session != null) {
      unlisten.add(session.runs().listen(drawing.canvas, drawing.canvas::redraw));
      unlisten.add(
          session.listen(
              change -> {
                if (change == CaseSession.Change.MODEL) {
                  drawing.modelChanged();
                }
                drawing.canvas.redraw();
              }));
    }
  }

  private void project(Projection projection) {
    projections.forEach((each, item) -> item.setSelection(each == projection));
    drawing.setProjection(projection);
    if (projection == Projection.ORBIT) {
      draw.setSelection(false);
      drawing.setDrawing(false);
    }
  }

  private void toggleDrawing() {
    if (draw.getSelection() && drawing.projection() == Projection.ORBIT) {
      project(Projection.PLAN);
    }
    drawing.setDrawing(draw.getSelection());
  }
}
