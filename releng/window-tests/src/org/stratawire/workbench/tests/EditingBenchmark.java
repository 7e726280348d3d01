package org.stratawire.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.stratawire.geometry.Point;
import org.stratawire.model.CaseFactory;
import org.stratawire.model.CurrentSource;
import org.stratawire.model.Wire;
import org.stratawire.ui.editor.actions.SelectActions;

/**
 * Prints how long the workbench takes to answer with 5,000 wires and with 20,000 piles, up to the
 * end of the repaint. It judges no time. Run it with {@code releng/benchmark window}.
 */
@EnabledIfSystemProperty(named = "benchmark", matches = "true")
class EditingBenchmark extends WindowTestCase {
  private static final int SIDE = 50;
  private static final int WIRES = 2 * SIDE * SIDE;
  private static final int WARM_UP = 2;
  private static final int ROUNDS = 7;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final Map<String, List<double[]>> times = new LinkedHashMap<>();
  private Canvas canvas;
  private boolean painted;

  @Test
  void answersWithFiveThousandWires() {
    start("template.empty");
    Screen.click("view.plan");
    canvas = Screen.find("geometry", Canvas.class);
    Screen.display().syncExec(() -> session().edits().insert("Add", yard()));
    awaitCase();
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      round(round);
    }
    picture("five-thousand");
    assertEquals(WIRES, Screen.read(() -> model().getConductors().size()));
    print(WIRES + " wires");
  }

  @Test
  void answersWithTwentyThousandPiles() throws IOException {
    Path file = folder.resolve("farm.swcase");
    Files.writeString(file, largeFarm());
    long ui = Screen.read(THREADS::getCurrentThreadCpuTime);
    open(file);
    System.out.printf(
        "Opening took %d ms of the window's thread%n",
        (Screen.read(THREADS::getCurrentThreadCpuTime) - ui) / 1_000_000);
    Screen.click("view.plan");
    canvas = Screen.find("geometry", Canvas.class);
    picture("farm-whole");
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      time("Repaint", canvas::redraw);
      time("Select none", () -> click(-100, -30));
      time("Select a pile", () -> click(70, 80));
      time("Move the mouse", () -> mouse(SWT.MouseMove, 140, 160));
      time("Zoom in", () -> wheel(1));
      time("Zoom out", () -> wheel(-1));
      time("Pan there and back", this::pan);
    }
    Screen.display().syncExec(() -> IntStream.range(0, 14).forEach(k -> wheel(1)));
    picture("farm-near");
    Screen.click("view.orbit");
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      time("Repaint in 3D", canvas::redraw);
    }
    picture("farm-3d");
    print("20,000 piles");
  }

  /** The window's thread is asked for a sign of life all through the run. */
  @Test
  void solvesAndMapsTwentyThousandPiles() throws IOException {
    Path file = folder.resolve("farm.swcase");
    Files.writeString(file, largeFarm().replaceAll("<studies[^>]*FrequencyStudy[^>]*>", ""));
    open(file);
    Screen.click("view.plan");
    canvas = Screen.find("geometry", Canvas.class);
    Screen.click("solve");
    Screen.await("the run", () -> session().runs().isRunning());
    long longest = 0;
    boolean pictured = false;
    for (boolean running = true; running; ) {
      Screen.pause(20);
      long asked = System.nanoTime();
      running = Screen.read(() -> session().runs().isRunning());
      longest = Math.max(longest, System.nanoTime() - asked);
      if (!pictured && Screen.read(() -> session().runs().done()) > 0.3) {
        picture("farm-running");
        pictured = true;
      }
    }
    awaitResults();
    System.out.printf(
        "The longest pause of the window during the run was %d ms%n", longest / 1_000_000);
    picture("farm-mapped");
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      time("Repaint", canvas::redraw);
      time("Move the mouse", () -> mouse(SWT.MouseMove, 140, 160));
      time("Zoom in", () -> wheel(1));
      time("Zoom out", () -> wheel(-1));
    }
    Screen.display().syncExec(() -> IntStream.range(0, 14).forEach(k -> wheel(1)));
    picture("farm-mapped-near");
    print("20,000 piles with their map");
  }

  /** The property case names another farm. */
  private static String largeFarm() throws IOException {
    return System.getProperty("case") != null
        ? Files.readString(Path.of(System.getProperty("case")))
        : Files.readString(example("solar-farm"))
            .replace("rows=\"12\" pilesPerRow=\"20\"", "rows=\"200\" pilesPerRow=\"100\"")
            .replace("amplitude=\"500\"", "amplitude=\"20000\"");
  }

  private void pan() {
    for (int[] step :
        new int[][] {
          {SWT.MouseDown, 0}, {SWT.MouseMove, 30}, {SWT.MouseMove, 0}, {SWT.MouseUp, 0}
        }) {
      var event = new Event();
      event.x = 200 + step[1];
      event.y = 200;
      event.button = step[0] == SWT.MouseMove ? 0 : 2;
      canvas.notifyListeners(step[0], event);
    }
  }

  private void wheel(int count) {
    var event = new Event();
    event.x = canvas.getSize().x / 2;
    event.y = canvas.getSize().y / 2;
    event.count = count;
    canvas.notifyListeners(SWT.MouseWheel, event);
  }

  private void print(String subject) {
    System.out.printf(
        "%s on a canvas of %s, in ms, over %d rounds%n",
        subject, Screen.read(() -> canvas.getSize().x + " x " + canvas.getSize().y), ROUNDS);
    System.out.printf("%-40s %8s %8s %8s %12s%n", "", "first", "median", "worst", "median CPU");
    times.forEach(
        (what, all) -> {
          List<double[]> warm = all.subList(WARM_UP, all.size());
          double[] wall = warm.stream().mapToDouble(each -> each[0]).sorted().toArray();
          double[] cpu = warm.stream().mapToDouble(each -> each[1]).sorted().toArray();
          System.out.printf(
              "%-40s %8.0f %8.0f %8.0f %12.0f%n",
              what, all.get(0)[0], wall[ROUNDS / 2], wall[ROUNDS - 1], cpu[ROUNDS / 2]);
        });
  }

  private void round(int round) {
    double x = 8 * (round % 12) * 2 + 2;
    double y = 12 * round + 8;
    peer();
    time("Repaint", canvas::redraw);
    time("Select none", () -> click(-9, -3));
    time("Select one, after none", () -> click(x, y + 8));
    time("Select another one", () -> click(x, y));
    EObject one = (EObject) Screen.read(() -> session().selection().get(0));
    drag("one", x, y, one);
    time("Select all", () -> SelectActions.selectAll(session()));
    drag("all", x, y, one);
    time(
        "Type a radius for all",
        () -> {
          Text radius = (Text) Screen.visible("field.radius");
          radius.setText("0.00" + (6 + round % 2));
        });
    time("Delete all", () -> session().edits().delete());
    time("Undo the deletion", () -> session().step(true));
    time("Select all again", () -> SelectActions.selectAll(session()));
    time("Select one, after all", () -> click(x, y));
    time(
        "Select half by a box",
        () -> {
          mouse(SWT.MouseDown, -9, -3);
          mouse(SWT.MouseMove, 101, 203);
          mouse(SWT.MouseUp, 101, 203);
        });
  }

  private void drag(String what, double x, double y, EObject held) {
    Point before = Screen.read(((Wire) held)::getStart);
    time(
        "Drag " + what + ": first step",
        () -> {
          mouse(SWT.MouseDown, x, y);
          mouse(SWT.MouseMove, x + 5, y + 5);
        });
    time("Drag " + what + ": further step", () -> mouse(SWT.MouseMove, x + 9, y + 9));
    List<Point> ends = Screen.read(() -> List.of(before, ((Wire) held).getEnd()));
    time("Drag " + what + ": drop", () -> mouse(SWT.MouseUp, x + 9, y + 9));
    assertNotEquals(
        ends, Screen.read(() -> List.of(((Wire) held).getStart(), ((Wire) held).getEnd())));

    time("Undo the drag of " + what, () -> session().step(true));
    assertEquals(
        ends, Screen.read(() -> List.of(((Wire) held).getStart(), ((Wire) held).getEnd())));
  }

  /** The peer draws the same lines on a bare canvas of the same size, and does nothing else. */
  private void peer() {
    Canvas bare =
        Screen.read(
            () -> {
              var shell = new Shell(canvas.getShell(), SWT.NO_TRIM | SWT.NO_FOCUS | SWT.ON_TOP);
              shell.setSize(canvas.getSize());
              var plain = new Canvas(shell, SWT.DOUBLE_BUFFERED);
              plain.setSize(canvas.getSize());
              List<int[]> lines =
                  model().getConductors().stream()
                      .map(Wire.class::cast)
                      .map(
                          wire ->
                              Stream.of(wire.getStart(), wire.getEnd())
                                  .map(this::pixel)
                                  .flatMapToInt(at -> IntStream.of((int) at.x(), (int) at.y()))
                                  .toArray())
                      .toList();
              plain.addPaintListener(
                  event ->
                      lines.forEach(line -> event.gc.drawLine(line[0], line[1], line[2], line[3])));
              shell.setVisible(true);
              return plain;
            });
    time("Peer: the same lines on a bare canvas", bare, bare::redraw);
    Screen.display().syncExec(() -> bare.getShell().dispose());
  }

  private void time(String what, Runnable action) {
    time(what, canvas, action);
  }

  private void time(String what, Canvas target, Runnable action) {
    // Long enough for the case to be copied for its check, which then runs beside what is timed.
    Screen.pause(300);
    Screen.display()
        .syncExec(
            () -> {
              Listener noting = event -> painted = true;
              target.addListener(SWT.Paint, noting);
              long wall = System.nanoTime();
              long cpu = THREADS.getCurrentThreadCpuTime();
              action.run();
              painted = false;
              target.redraw();
              while (!painted) {
                if (!Screen.display().readAndDispatch()) {
                  Screen.pause(1);
                }
              }
              times
                  .computeIfAbsent(what, key -> new ArrayList<>())
                  .add(
                      new double[] {
                        (System.nanoTime() - wall) / 1e6,
                        (THREADS.getCurrentThreadCpuTime() - cpu) / 1e6
                      });
              target.removeListener(SWT.Paint, noting);
            });
  }

  private void click(double x, double y) {
    mouse(SWT.MouseDown, x, y);
    mouse(SWT.MouseUp, x, y);
  }

  /** The events go straight to the canvas, so that starting xdotool is not timed. */
  private void mouse(int type, double x, double y) {
    Point at = pixel(new Point(x, y, -0.5));
    var event = new Event();
    event.x = (int) Math.round(at.x());
    event.y = (int) Math.round(at.y());
    event.button = type == SWT.MouseMove ? 0 : 1;
    canvas.notifyListeners(type, event);
  }

  @SuppressWarnings("unchecked")
  private Point pixel(Point at) {
    return ((UnaryOperator<Point>) canvas.getData("locate")).apply(at);
  }

  /** A mesh of 4 m with each side of each mesh as a conductor of its own, as from a CAD drawing. */
  private static List<EObject> yard() {
    List<EObject> objects = new ArrayList<>();
    for (int k = 0; k < WIRES; k++) {
      Wire wire = CaseFactory.eINSTANCE.createWire();
      wire.setName("wire " + (k + 1));
      wire.setRadius(0.005);
      wire.setStart(new Point(4 * (k / 2 % SIDE), 4 * (k / 2 / SIDE), -0.5));
      wire.setEnd(wire.getStart().plus(k % 2 == 0 ? new Point(4, 0, 0) : new Point(0, 4, 0)));
      objects.add(wire);
    }
    CurrentSource source = CaseFactory.eINSTANCE.createCurrentSource();
    source.setName("fault");
    source.setAt(new Point(0, 0, -0.5));
    objects.add(source);
    return objects;
  }
}
