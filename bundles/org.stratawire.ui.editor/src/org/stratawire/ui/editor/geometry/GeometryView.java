package org.stratawire.ui.editor.geometry;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.part.ViewPart;
import org.stratawire.geometry.Point;
import org.stratawire.model.validation.internal.StudyProfile;
import org.stratawire.results.plot.MapKind;
import org.stratawire.results.plot.PlaceMark;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.common.WindowFilling;
import org.stratawire.ui.editor.geometry.scene.Projection;
import org.stratawire.ui.editor.geometry.tools.DrawingTool;
import org.stratawire.ui.editor.geometry.tools.PointTool;
import org.stratawire.ui.editor.soundings.SoundingSwitch;
import org.stratawire.ui.session.CaseSession;

/** The geometry of the active case, with the tools to look at it and to draw in it. */
public final class GeometryView extends ViewPart {
  /** The view's id. */
  public static final String ID = "org.stratawire.ui.geometry";

  /** So much ground is shown to each side of a failing place. */
  private static final double PLACE_METRES = 6;

  private final Map<Projection, ToolItem> projections = new EnumMap<>(Projection.class);

  private final List<Runnable> unlisten = new ArrayList<>();
  private SoundingSwitch soundings;
  private GeometryCanvas drawing;
  private ToolPalette palette;
  private PromptLine prompt;
  private Composite surfaceRow;
  private Button contours;
  private Combo map;
  private boolean mapped;
  private ToolItem mesh;
  private CaseSession session;

  @Override
  public void createPartControl(Composite parent) {
    soundings = new SoundingSwitch(parent, getSite().getPage());
    Composite root = soundings.drawing();
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    Composite header = Widgets.row(root, 5);
    var views = new ToolBar(header, SWT.FLAT);
    var tools = new ToolBar(header, SWT.FLAT | SWT.RIGHT);
    var snap = new Composite(header, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(snap);
    Label readout = readout(header, "geometry.readout");
    WindowFilling.of(root).addButton(new ToolBar(header, SWT.FLAT), root, "geometry.fill", "F11");
    surfaceRow = Widgets.row(root, 3);
    map =
        Widgets.choice(
            surfaceRow,
            "map",
            "What lies under the plan",
            () ->
                drawing.viewport.setVoltage(
                    Stream.of(MapKind.values())
                        .filter(each -> each.label().equals(map.getText()))
                        .findFirst()));
    Widgets.offer(
        map,
        Stream.concat(Stream.of(MapKind.values()).map(MapKind::label), Stream.of("Currents"))
            .toList(),
        MapKind.SHARE_OF_LIMIT.label());
    GridDataFactory.swtDefaults().applyTo(map);

    contours =
        Widgets.button(
            surfaceRow,
            "map.contours",
            "Show Contours",
            "Zoom to the whole of the contours that the study asks for",
            this::zoomToContours);
    Label wide = readout(surfaceRow, "map.readout");
    var body = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    palette = new ToolPalette(body, this::choose);
    drawing =
        new GeometryCanvas(
            body, text -> (surfaceRow.getVisible() ? wide : readout).setText(Widgets.plain(text)));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(drawing.canvas);
    prompt = new PromptLine(root, drawing, () -> use(null));
    new GridStepField(snap, drawing, prompt::complain);
    drawing.input.offerKeysTo(
        event -> session != null && (prompt.press(event) || palette.press(event.character)));
    for (Projection projection : Projection.values()) {
      ToolItem item =
          Widgets.tool(views, SWT.CHECK, null, projection.tip(), () -> project(projection));
      item.setText("  " + projection.label() + "  ");
      projections.put(
          projection, Widgets.named(item, "view." + projection.name().toLowerCase(Locale.ROOT)));
    }

    Widgets.named(
            Widgets.tool(
                tools,
                SWT.PUSH,
                "fit",
                "Show all (Home). The wheel zooms. To pan, drag with the right or middle button, or with the space bar held",
                drawing.viewport::fit),
            "view.fit")
        .setText("Fit");
    mesh =
        Widgets.tool(
            tools,
            SWT.CHECK,
            "meshing",
            "Show the nodes of the mesh",
            () -> drawing.viewport.setMesh(mesh.getSelection()));
    mesh.setText("Mesh");
    Widgets.followEditor(getSite().getPage(), root, CaseSession.class, this::follow);
    root.addDisposeListener(event -> unlisten.forEach(Runnable::run));
  }

  /** Returns the drawing with its tool bars, or the soundings that have its place. */
  public Control pane() {
    return soundings.shown();
  }

  @Override
  public void setFocus() {
    if (!soundings.setFocus()) {
      drawing.canvas.setFocus();
    }
  }

  private void follow(Optional<CaseSession> active) {
    CaseSession followed = active.isPresent() ? active.get() : null;
    if (followed == session) {
      return;
    }
    unlisten.forEach(Runnable::run);
    unlisten.clear();
    session = followed;
    drawing.viewport.show(session);
    project(drawing.viewport.camera().projection());
    use(null);
    mapped = false;
    update();
    if (session != null) {
      unlisten.add(session.runs().listen(drawing.canvas, this::update));
      unlisten.add(session.runs().watchPlaces(this::zoomTo));
      unlisten.add(
          session.listen(
              change -> {
                if (change == CaseSession.Change.MODEL || change == CaseSession.Change.VISIBILITY) {
                  drawing.viewport.modelChanged();
                }
                update();
              }));
    }
  }

  /** The keys go to the drawing at once, so that a point can be typed. */
  private void choose(DrawingTool tool) {
    use(tool);
    drawing.canvas.setFocus();
    if (tool instanceof PointTool pointTool) {
      drawing.viewport.camera().resize(drawing.canvas.getSize().x, drawing.canvas.getSize().y);
      pointTool.start(drawing.viewport);
    }
  }

  private void project(Projection projection) {
    projections.forEach((each, item) -> item.setSelection(each == projection));
    drawing.viewport.camera().setProjection(projection);
    drawing.viewport.fit();
    drawing.input.tool().reset();
    if (!drawing.input.tool().worksIn(projection)) {
      use(null);
    }
  }

  /** Takes up a tool, or with null goes back to selecting. */
  private void use(DrawingTool tool) {
    palette.show(tool);
    drawing.input.use(tool);
    prompt.toolChanged();
    if (!drawing.input.tool().worksIn(drawing.viewport.camera().projection())) {
      project(Projection.PLAN);
    }
  }

  /**
   * A study that judges areas of the surface brings the choice of map. A first result with a
   * profile turns the view to the plan, and puts the tool down, whose rows would take room from the
   * map.
   */
  private void update() {
    boolean wanted =
        session != null
            && session.model().getStudies().stream()
                .anyMatch(study -> StudyProfile.of(study).traits().readsAreas());
    if (wanted != surfaceRow.getVisible()) {
      Widgets.reveal(surfaceRow, wanted);
      surfaceRow.getParent().layout(true, true);
    }
    boolean results = session != null && session.runs().profile() != null;
    map.setEnabled(results);
    boolean traced = !contourPoints().isEmpty();
    if (traced != contours.getVisible()) {
      Widgets.reveal(contours, traced);
      surfaceRow.getParent().layout(true, true);
    }
    palette.enable(session);
    if (results && !mapped) {
      project(Projection.PLAN);
      use(null);
    }
    mapped = results;
    drawing.canvas.redraw();
  }

  private List<Point> contourPoints() {
    return session == null || session.runs().run() == null
        ? List.of()
        : session.runs().run().presentation().contours().stream()
            .flatMap(each -> each.rings().stream())
            .flatMap(List::stream)
            .toList();
  }

  private void zoomToContours() {
    project(Projection.PLAN);
    drawing.viewport.look(camera -> camera.fit(contourPoints(), 0));
  }

  /** Shows a failing place with the ground around it. */
  private void zoomTo(PlaceMark place) {
    project(Projection.PLAN);
    var around = new Point(PLACE_METRES, PLACE_METRES, 0);
    drawing.viewport.look(
        camera -> camera.fit(List.of(place.at().minus(around), place.at().plus(around)), 0));
  }

  private static Label readout(Composite parent, String id) {
    Label readout = Widgets.named(new Label(parent, SWT.NONE), id);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(readout);
    return readout;
  }
}
