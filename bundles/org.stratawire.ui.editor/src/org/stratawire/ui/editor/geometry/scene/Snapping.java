package org.stratawire.ui.editor.geometry.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.swt.graphics.GC;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.value.Literals;
import org.stratawire.ui.editor.drafting.Levels;
import org.stratawire.ui.session.objects.DrawnWire;
import org.stratawire.ui.session.objects.ObjectDefaults;

/**
 * Finds the point that a pixel stands for. Ends and crossings come first, then midpoints and
 * perpendiculars, then wires, interfaces and the grid.
 */
public final class Snapping {
  /**
   * Only the wires nearest to the mouse are searched for crossings, which takes each pair of them.
   */
  private static final int MOST_CROSSED = 24;

  /** Two wires that are nearer than this cross, in metres. */
  private static final double CROSSING = 1e-3;

  private final Camera camera;
  private final Point pixel;
  private final Point free;

  /** What a point has snapped to. */
  public enum Target {
    NONE(""),
    GRID(""),
    END("end"),
    JUNCTION("junction"),
    MIDPOINT("midpoint"),
    PERPENDICULAR("perpendicular"),
    WIRE("on a wire"),
    INTERFACE("interface");

    private final String words;

    Target(String words) {
      this.words = words;
    }
  }

  /** A snapped point. */
  public record Snap(Point at, Target target) {
    /** Returns its coordinates and its target, for the readout. */
    public String describe() {
      return Literals.format(at).replace(" ", ", ")
          + (target.words.isEmpty() ? "" : " (" + target.words + ")");
    }

    /** Draws the marker of its target, as CAD programs have them, and names the target. */
    public void paint(ProjectedGraphics graphics) {
      GC gc = graphics.gc();
      int x = graphics.x(at);
      int y = graphics.y(at);
      gc.setLineWidth(2);
      switch (target) {
        case END -> gc.drawRectangle(x - 6, y - 6, 12, 12);
        case JUNCTION ->
            gc.drawPolyline(
                new int[] {x - 7, y - 7, x + 7, y + 7, x, y, x - 7, y + 7, x + 7, y - 7});
        case MIDPOINT -> gc.drawPolygon(new int[] {x, y - 8, x + 8, y + 6, x - 8, y + 6});
        case PERPENDICULAR -> {
          gc.drawPolyline(new int[] {x - 7, y - 7, x - 7, y + 7, x + 7, y + 7});
          gc.drawPolyline(new int[] {x - 7, y, x, y, x, y + 7});
        }
        case WIRE, INTERFACE -> gc.drawOval(x - 6, y - 6, 12, 12);
        default -> gc.drawPolyline(new int[] {x - 5, y, x + 5, y, x, y, x, y - 5, x, y + 5});
      }
      if (!target.words.isEmpty()) {
        graphics.tag(target.words, x + 14, y + 12);
      }
    }
  }

  private Snapping(Camera camera, Point pixel, Point level) {
    this.camera = camera;
    this.pixel = pixel;
    free = camera.under(pixel.x(), pixel.y(), level);
  }

  /**
   * Snaps a point that is being moved.
   *
   * @param level gives the coordinate that the view does not show
   * @param moving tells the conductors that are not snapped to
   */
  public static Snap whileMoving(
      DrawnCase scene, Camera camera, Point pixel, Point level, Predicate<Object> moving) {
    var search = new Snapping(camera, pixel, level);
    return search.find(scene, search.wiresInReach(scene, moving), List.of());
  }

  /**
   * Snaps the next point of a chain.
   *
   * @param chain the points so far. They are snapped to, and a perpendicular starts at the last
   */
  public static Snap whileDrawing(
      DrawnCase scene, Camera camera, Point pixel, Point level, List<Point> chain) {
    var search = new Snapping(camera, pixel, level);
    return search.find(scene, search.wiresInReach(scene, owner -> false), chain);
  }

  private Snap find(DrawnCase scene, List<Line> wires, List<Point> chain) {
    double step = camera.gridStep();
    Point gridded = round(round(free, camera.right(), step), camera.up(), step);
    Snap found =
        nearest(nodes(wires, chain))
            .or(() -> nearest(constructed(wires, chain)))
            .or(() -> wires.stream().findFirst().map(wire -> onWire(wire, gridded)))
            .or(
                () ->
                    DrawnCase.nearest(
                            camera.projection().isSection() ? scene.strata() : List.of(),
                            each -> Math.abs(camera.y(free.atHeight(each.top())) - pixel.y()))
                        .map(
                            stratum -> new Snap(gridded.atHeight(stratum.top()), Target.INTERFACE)))
            .orElse(new Snap(gridded, Target.GRID));
    return new Snap(ObjectDefaults.rounded(found.at()), found.target());
  }

  /**
   * Returns the nearest first. Rails are left out of the plan, where they would lift a wire into
   * the air.
   */
  private List<Line> wiresInReach(DrawnCase scene, Predicate<Object> moving) {
    boolean plan = camera.projection() == Projection.PLAN;
    return scene.wires().stream()
        .filter(wire -> mayReach(wire.axis()) && pixelsTo(wire.axis()) <= DrawnCase.REACH)
        .filter(wire -> !moving.test(wire.owner()))
        .filter(wire -> !(plan && Levels.isRail(wire)))
        .map(DrawnWire::axis)
        .sorted(
            Comparator.comparingDouble(axis -> pixelsTo(axis) + depthPenalty(axis.distance(free))))
        .toList();
  }

  /** A test of the wire's box, which spares most wires the exact distance. */
  private boolean mayReach(Line axis) {
    return spans(camera.x(axis.start()), camera.x(axis.end()), pixel.x())
        && spans(camera.y(axis.start()), camera.y(axis.end()), pixel.y());
  }

  private static boolean spans(double one, double other, double wanted) {
    return wanted >= Math.min(one, other) - DrawnCase.REACH
        && wanted <= Math.max(one, other) + DrawnCase.REACH;
  }

  private double pixelsTo(Line axis) {
    return new Line(camera.onCanvas(axis.start()), camera.onCanvas(axis.end())).distance(pixel);
  }

  private boolean isEndOn(Line axis) {
    return Math.hypot(axis.direction().dot(camera.right()), axis.direction().dot(camera.up()))
        < 1e-6;
  }

  /**
   * A wire that is seen end on, as a rod or a post is from above, is met at the level of drawing.
   */
  private List<Snap> nodes(List<Line> wires, List<Point> chain) {
    List<Snap> nodes = new ArrayList<>();
    chain.forEach(at -> nodes.add(new Snap(at, Target.END)));
    for (Line wire : wires) {
      (isEndOn(wire) ? List.of(wire.at(wire.nearest(free))) : List.of(wire.start(), wire.end()))
          .forEach(at -> nodes.add(new Snap(at, Target.END)));
    }
    for (int first = 0; first < Math.min(wires.size(), MOST_CROSSED); first++) {
      for (Line other : wires.subList(0, first)) {
        Line.Approach approach = other.approach(wires.get(first));
        if (approach.distance() < CROSSING) {
          nodes.add(new Snap(other.at(approach.position()), Target.JUNCTION));
        }
      }
    }
    return nodes;
  }

  private static List<Snap> constructed(List<Line> wires, List<Point> chain) {
    List<Snap> snaps = new ArrayList<>();
    for (Line wire : wires) {
      snaps.add(new Snap(wire.at(wire.length() / 2), Target.MIDPOINT));
      if (!chain.isEmpty()) {
        Point from = chain.get(chain.size() - 1);
        double foot = wire.project(from);
        if (foot > 0 && foot < wire.length() && wire.distance(from) > CROSSING) {
          snaps.add(new Snap(wire.at(foot), Target.PERPENDICULAR));
        }
      }
    }
    return snaps;
  }

  /** Takes the place where the wire crosses the nearest line of the grid. */
  private Snap onWire(Line wire, Point gridded) {
    Point axis =
        Math.abs(wire.direction().dot(camera.right()))
                >= Math.abs(wire.direction().dot(camera.up()))
            ? camera.right()
            : camera.up();
    double slope = wire.direction().dot(axis);
    double position = slope == 0 ? 0 : gridded.minus(wire.start()).dot(axis) / slope;
    return new Snap(wire.at(Math.max(0, Math.min(wire.length(), position))), Target.WIRE);
  }

  private Optional<Snap> nearest(List<Snap> snaps) {
    return DrawnCase.nearest(
        snaps,
        each ->
            camera.onCanvas(each.at()).distance(pixel) + depthPenalty(each.at().distance(free)));
  }

  /** Of two points behind each other, the one nearer to the level of drawing wins. */
  private static double depthPenalty(double distance) {
    return 0.5 * Math.tanh(distance / 10);
  }

  private static Point round(Point point, Point direction, double step) {
    double along = point.dot(direction);
    return point.plus(direction.times(Math.round(along / step) * step - along));
  }
}
