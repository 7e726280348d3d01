package org.stratawire.ui.editor.drafting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.CaseFactory;
import org.stratawire.model.Fence;
import org.stratawire.model.Wire;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.solver.InputException;
import org.stratawire.ui.session.Metals;
import org.stratawire.ui.session.objects.DrawnWire;
import org.stratawire.ui.session.objects.ObjectDefaults;

/** Places vertical rods, so that they are bonded and none is doubled. */
public final class Rods {
  /** The most rods that one step adds. */
  public static final int MOST = 1000;

  /** A rod that is nearer than this to another would double it, in metres. */
  private static final double SAME_PLACE = 0.2;

  private final List<DrawnWire> wires;
  private final DraftSettings settings;

  /** Prepares to add rods to the wires of a case. */
  public Rods(List<DrawnWire> wires, DraftSettings settings) {
    this.wires = new ArrayList<>(wires);
    this.settings = settings;
  }

  /** Returns the corners and the free ends of some routes. */
  public static List<Point> atCorners(List<Route> routes) {
    return limited(routes.stream().flatMap(route -> route.corners().stream()).distinct().toList());
  }

  /**
   * Returns the corners of some routes, and places between them that are at most a distance apart.
   */
  public static List<Point> bySpacing(List<Route> routes, double spacing) {
    List<Point> places = new ArrayList<>(atCorners(routes));
    for (Route stretch : stretches(routes)) {
      double spans = Math.ceil(stretch.length() / spacing - 1e-4);
      places.addAll(between(stretch, (int) Math.max(1, Math.min(MOST + 2, spans))));
      limited(places);
    }
    return places;
  }

  /**
   * Returns a number of places on some routes. The corners come first, and each further rod goes to
   * the stretch whose rods are farthest apart. With fewer rods than corners, some corners get none.
   */
  public static List<Point> byCount(List<Route> routes, int count) {
    List<Point> corners =
        routes.stream().flatMap(route -> route.corners().stream()).distinct().toList();
    if (count <= corners.size()) {
      return IntStream.range(0, count)
          .mapToObj(k -> corners.get(k * corners.size() / count))
          .toList();
    }
    List<Route> stretches = stretches(routes);
    double[] lengths = stretches.stream().mapToDouble(Route::length).toArray();
    int[] spans = stretches.stream().mapToInt(each -> each.closed() ? 0 : 1).toArray();
    for (int placed = corners.size(); placed < count; placed++) {
      IntStream.range(0, spans.length)
          .boxed()
          .max(Comparator.comparingDouble(k -> lengths[k] / spans[k]))
          .ifPresent(widest -> spans[widest]++);
    }
    List<Point> places = new ArrayList<>(corners);
    for (int k = 0; k < spans.length; k++) {
      places.addAll(between(stretches.get(k), spans[k]));
    }
    return places;
  }

  /** Returns new rods at places on some selected objects, but for the places that have a rod. */
  public List<Wire> along(List<Point> places, List<EObject> selected) {
    Set<EObject> owners = Set.copyOf(selected);
    List<DrawnWire> own = wires.stream().filter(wire -> owners.contains(wire.owner())).toList();
    double level = Math.min(0, Levels.ofNewWires(wires, settings));
    List<Wire> rods = new ArrayList<>();
    for (Point place : places) {
      List<Point> hosts = Levels.wiresAt(own, place);
      // The selected wire gives the height, and not a pipe or a rail that crosses over it.
      Point top = hosts.isEmpty() ? place.atHeight(level) : hosts.get(hosts.size() - 1);
      at(top, !hosts.isEmpty()).ifPresent(rods::add);
    }
    return rods;
  }

  /**
   * Returns a new rod, or none if the place has one. It starts at a buried wire that passes there.
   * Below a fence post or a riser it goes on from that one's foot.
   *
   * @param keepHeight whether the top stays where it is, provided that the rod then passes through
   *     a wire that is there
   */
  public Optional<Wire> at(Point place, boolean keepHeight) {
    double length = settings.number(Setting.ROD_LENGTH);
    List<Point> hosts = Levels.wiresAt(wires, place).stream().filter(at -> at.z() <= 0).toList();
    boolean through =
        hosts.stream()
            .anyMatch(
                at -> at.z() <= place.z() + 1e-6 && at.z() >= Math.min(0, place.z()) - length);
    Point top = hosts.isEmpty() || keepHeight && through ? place : hosts.get(0);
    double soil = Math.min(0, hosts.isEmpty() ? top.z() : hosts.get(hosts.size() - 1).z());
    for (DrawnWire wire : wires) {
      Line axis = wire.axis();
      Point foot = axis.start().z() < axis.end().z() ? axis.start() : axis.end();
      double apart = foot.distance(top.atHeight(foot.z()));
      if (Levels.isVertical(axis) && apart < SAME_PLACE) {
        if (foot.z() < soil - 0.01 && !(wire.owner() instanceof Fence)) {
          return Optional.empty();
        } else if (foot.z() < top.z() && apart <= CrossSection.radiusOf(wire.owner())) {
          top = foot;
        }
      }
    }
    Wire rod = CaseFactory.eINSTANCE.createWire();
    rod.setName("rod");
    rod.setStart(ObjectDefaults.rounded(top));
    rod.setEnd(ObjectDefaults.rounded(top.atHeight(Math.min(0, top.z()) - length)));
    rod.setRadius(settings.number(Setting.ROD_RADIUS));
    Metals.give(rod, settings.text(Setting.ROD_METAL));
    wires.add(new DrawnWire(rod, new Line(rod.getStart(), rod.getEnd())));
    return Optional.of(rod);
  }

  private static List<Route> stretches(List<Route> routes) {
    return routes.stream().flatMap(route -> route.stretches().stream()).toList();
  }

  private static List<Point> between(Route stretch, int spans) {
    double length = stretch.length();
    return IntStream.range(stretch.closed() ? 0 : 1, spans)
        .mapToObj(k -> stretch.at(length * k / spans))
        .toList();
  }

  private static List<Point> limited(List<Point> places) {
    if (places.size() > MOST) {
      throw new InputException(
          "that would be more than " + MOST + " rods. Select less, or use a larger distance");
    }
    return places;
  }
}
