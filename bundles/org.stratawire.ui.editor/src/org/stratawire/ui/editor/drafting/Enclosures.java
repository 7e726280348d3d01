package org.stratawire.ui.editor.drafting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Area;
import org.stratawire.model.CaseFactory;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.Fence;
import org.stratawire.model.Grid;
import org.stratawire.model.OutlineGrid;
import org.stratawire.model.Polyline;
import org.stratawire.model.Wire;
import org.stratawire.model.shape.Shapes;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.PointList;
import org.stratawire.solver.InputException;
import org.stratawire.ui.session.Metals;
import org.stratawire.ui.session.objects.DrawnWire;
import org.stratawire.ui.session.objects.ObjectDefaults;

/** Makes the grids and the fences that follow an outline, and the wires that bond a fence. */
public final class Enclosures {
  /** The largest distance between two bonds along a fence, in metres. It is our own choice. */
  private static final double BOND_SPACING = 50;

  private Enclosures() {}

  /** Returns a grid that is level at the height of its first corner. */
  public static OutlineGrid grid(List<Point> corners, double radius, DraftSettings settings) {
    OutlineGrid grid = CaseFactory.eINSTANCE.createOutlineGrid();
    grid.setName("grid");
    grid.setRadius(radius);
    grid.setPoints(
        new PointList(corners.stream().map(at -> at.atHeight(corners.get(0).z())).toList()));
    grid.setSpacing(settings.number(Setting.GRID_SPACING));
    if (settings.has(Setting.GRID_EDGE_SPACING)
        && settings.number(Setting.GRID_EDGE_SPACING) < grid.getSpacing()) {
      grid.setEdgeSpacing(settings.number(Setting.GRID_EDGE_SPACING));
    }
    return grid;
  }

  /** Returns a grid to stand in place of a polyline, with its name, size, metal and coating. */
  public static OutlineGrid grid(Polyline polyline, DraftSettings settings) {
    List<Point> corners = new ArrayList<>(polyline.getPoints().points());
    if (corners.stream().anyMatch(at -> at.z() != corners.get(0).z())) {
      throw new InputException(
          "a grid is level, but the corners of "
              + Labels.of(polyline)
              + " are at different heights. Give them all the same z");
    } else if (corners.get(0).equals(corners.get(corners.size() - 1))) {
      corners.remove(corners.size() - 1);
    }
    OutlineGrid grid = grid(corners, 0, settings);
    grid.unsetRadius();
    CasePackage.Literals.CONDUCTOR.getEAllAttributes().stream()
        .filter(polyline::eIsSet)
        .forEach(each -> grid.eSet(each, polyline.eGet(each)));
    return grid;
  }

  /** Returns whether an object is an area or a closed polyline, which a grid can fill. */
  public static boolean canBeFilled(EObject object) {
    if (object instanceof Polyline polyline && CaseValidator.hasValidValues(polyline)) {
      List<Point> points = polyline.getPoints().points();
      return points.size() > 2
          && (polyline.isClosed() || points.get(0).equals(points.get(points.size() - 1)));
    }
    return object instanceof Area && CaseValidator.faultOf(object).isEmpty();
  }

  /** Returns a steel fence along a route. */
  public static Fence fence(Route route, DraftSettings settings) {
    Fence fence = CaseFactory.eINSTANCE.createFence();
    fence.setName("fence");
    fence.setPoints(new PointList(route.points().stream().map(at -> at.atHeight(0)).toList()));
    fence.setClosed(route.closed());
    fence.setPostSpacing(settings.number(Setting.POST_SPACING));
    fence.setRadius(settings.number(Setting.POST_RADIUS));
    Metals.give(fence, "Steel");
    return fence;
  }

  /**
   * Returns the wires that a fence is bonded to: the buried ones among the selected conductors, or
   * else those of the grids, or else all that are buried.
   */
  public static List<DrawnWire> earthing(List<DrawnWire> wires, List<EObject> selected) {
    Set<EObject> chosen = Set.copyOf(selected);
    List<DrawnWire> buried =
        wires.stream()
            .filter(
                wire ->
                    !(wire.owner() instanceof Fence)
                        && wire.axis().start().z() <= 0
                        && wire.axis().end().z() <= 0)
            .toList();
    return Stream.<Predicate<Conductor>>of(
            chosen::contains, each -> each instanceof Grid || each instanceof OutlineGrid)
        .map(wanted -> buried.stream().filter(wire -> wanted.test(wire.owner())).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(buried);
  }

  /**
   * Returns wires from the corner posts of a fence, and from posts between them, to the nearest
   * point of the earthing. A post that a wire already touches gets none.
   *
   * @param wires all wires of the case
   */
  public static List<Wire> bonds(Fence fence, List<DrawnWire> earthing, List<DrawnWire> wires) {
    List<Line> posts = Shapes.axes(fence).stream().filter(Levels::isVertical).toList();
    if (earthing.isEmpty() || posts.isEmpty()) {
      return List.of();
    }
    var route =
        new Route(
            fence.getPoints().points().stream().map(at -> at.atHeight(0)).toList(),
            fence.isClosed());
    List<Line> chosen =
        Rods.bySpacing(List.of(route), BOND_SPACING).stream()
            .map(
                place ->
                    Collections.min(
                        posts, Comparator.comparingDouble(post -> post.distance(place))))
            .distinct()
            .toList();
    List<DrawnWire> targets = new ArrayList<>(earthing);
    // Earlier bonds count as earthing, so that bonding twice adds nothing.
    wires.stream()
        .filter(
            wire ->
                wire.owner() instanceof Wire
                    && chosen.stream().anyMatch(post -> touches(wire, post, fence)))
        .filter(
            wire -> earthing.stream().anyMatch(other -> touches(wire, other.axis(), other.owner())))
        .forEach(targets::add);
    List<Wire> bonds = new ArrayList<>();
    for (Line post : chosen) {
      if (targets.stream().noneMatch(wire -> touches(wire, post, fence))) {
        Wire bond = bond(new Line(post.start().atHeight(0), post.end()), targets);
        bonds.add(bond);
        // A later bond ends on this one, and does not run along it.
        targets.add(new DrawnWire(bond, new Line(bond.getStart(), bond.getEnd())));
      }
    }
    return bonds;
  }

  private static boolean touches(DrawnWire wire, Line axis, Conductor owner) {
    return wire.axis().approach(axis).distance()
        <= Math.max(CrossSection.radiusOf(wire.owner()), CrossSection.radiusOf(owner));
  }

  private static Wire bond(Line buriedPost, List<DrawnWire> targets) {
    DrawnWire nearest =
        Collections.min(
            targets,
            Comparator.comparingDouble(wire -> buriedPost.approach(wire.axis()).distance()));
    Line.Approach approach = buriedPost.approach(nearest.axis());
    Wire bond = CaseFactory.eINSTANCE.createWire();
    bond.setName("bond");
    bond.setStart(ObjectDefaults.rounded(buriedPost.at(approach.position())));
    bond.setEnd(ObjectDefaults.rounded(nearest.axis().at(approach.otherPosition())));
    bond.setRadius(CrossSection.radiusOf(nearest.owner()));
    Metals.give(bond, Metals.nameOf(nearest.owner()));
    return bond;
  }
}
