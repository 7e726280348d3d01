package org.stratawire.ui.session.arrange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Case;
import org.stratawire.model.Conductor;
import org.stratawire.model.Fence;
import org.stratawire.model.OutlineGrid;
import org.stratawire.model.Plate;
import org.stratawire.model.Polyline;
import org.stratawire.model.RodRow;
import org.stratawire.model.Wire;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.shape.internal.PlateShape;
import org.stratawire.ui.session.objects.DrawnWire;

/**
 * Which wires the sources, loads and probes of a case lie on, so that they can follow those wires.
 *
 * <p>One that names its conductor follows only that. One on a junction stays as long as one of the
 * junction's wires stays under it. The places are those from before an edit: while a number is
 * typed, a wire passes through shapes that mean nothing.
 */
public final class Attachments {
  /** A point is on a wire within its radius, or within this many metres, as for the solver. */
  private static final double REACH = 1e-3;

  private final List<Rider> riders = new ArrayList<>();

  /** A point of a source, load or probe, with the conductors that it lies on. */
  private record Rider(EObject owner, EAttribute attribute, Point at, List<Seat> seats) {}

  /** The place of a point on a conductor, which had some wires and was defined by some corners. */
  private record Seat(Conductor conductor, List<Line> axes, int wire, int corners) {}

  /** Notes where things lie in a case as it stands. */
  public Attachments(Case model) {
    Stream.of(model.getSources(), model.getLoads(), model.getProbes())
        .flatMap(List::stream)
        .forEach(this::addRiders);
    if (!riders.isEmpty()) {
      model.getConductors().forEach(this::addSeats);
    }
  }

  /** Returns the new places of all that must follow if conductors take some values. */
  public NewValues following(NewValues changes) {
    var followers = new NewValues();
    Map<Conductor, Conductor> changed = new HashMap<>();
    for (Rider rider : riders) {
      if (changes.owners().contains(rider.owner())
          || rider.seats().stream()
              .noneMatch(seat -> changes.owners().contains(seat.conductor()))) {
        continue;
      }
      List<Point> places = new ArrayList<>();
      for (Seat seat : rider.seats()) {
        if (!changes.owners().contains(seat.conductor())) {
          places.add(rider.at());
        } else if (changes.motion() != null) {
          Point moved = changes.motion().apply(rider.at());
          places.add(
              Transforms.isOnSurface(seat.conductor()) ? moved.atHeight(rider.at().z()) : moved);
        } else {
          places.add(
              reshaped(
                  rider.at(),
                  seat,
                  changed.computeIfAbsent(
                      seat.conductor(), each -> (Conductor) changes.copyOf(each))));
        }
      }
      Point place = places.contains(rider.at()) ? rider.at() : places.get(0);
      if (!place.equals(rider.owner().eGet(rider.attribute()))) {
        followers.put(rider.owner(), rider.attribute(), place);
      }
    }
    return followers;
  }

  private void addRiders(EObject owner) {
    for (EAttribute attribute : owner.eClass().getEAllAttributes()) {
      if (owner.eGet(attribute) instanceof Point at) {
        riders.add(new Rider(owner, attribute, at, new ArrayList<>()));
      }
    }
  }

  private void addSeats(Conductor conductor) {
    List<Line> axes = DrawnWire.axes(conductor);
    for (Rider rider : riders) {
      int wire = nearest(axes, rider.at());
      if (wire >= 0
          && isOn(conductor, axes.get(wire), rider.at())
          && mayLieOn(rider.owner(), conductor)) {
        rider.seats().add(new Seat(conductor, axes, wire, Transforms.points(conductor).size()));
      }
    }
  }

  private static boolean isOn(Conductor conductor, Line nearest, Point at) {
    return conductor instanceof Plate plate
        ? new PlateShape(plate).holds(at, reach(plate))
        : nearest.distance(at) <= reach(conductor);
  }

  private static boolean mayLieOn(EObject rider, Conductor conductor) {
    EStructuralFeature named = rider.eClass().getEStructuralFeature("conductor");
    return named == null
        || !(rider.eGet(named) instanceof String name)
        || name.isEmpty()
        || name.equals(conductor.getName());
  }

  /**
   * A point keeps its share of its wire's length. If the wires can no longer be told apart, it goes
   * to the nearest.
   */
  private static Point reshaped(Point at, Seat seat, Conductor changed) {
    List<Line> axes = DrawnWire.axes(changed);
    if (axes.isEmpty() || axes.equals(seat.axes())) {
      return at;
    }
    if (changed instanceof Plate) {
      return onPlate(at, seat.axes(), axes);
    }
    Line old = seat.axes().get(seat.wire());
    boolean side =
        (changed instanceof OutlineGrid || changed instanceof Fence)
            && seat.wire() < seat.corners() - 1
            && seat.corners() == Transforms.points(changed).size();
    if (axes.size() != seat.axes().size() && !side || seat.wire() >= axes.size()) {
      Line nearest = axes.get(Math.max(0, nearest(axes, at)));
      return nearest.distance(at) <= reach(changed)
          ? at
          : Motion.tidy(nearest.at(nearest.nearest(at)));
    }
    Line wire = axes.get(seat.wire());
    // A rod that is made longer must not take a source away from the surface, or off a junction.
    boolean stretched =
        (changed instanceof Wire || changed instanceof Polyline || changed instanceof RodRow)
            && (wire.start().equals(old.start()) || wire.end().equals(old.end()))
            && Math.min(at.distance(old.start()), at.distance(old.end())) > reach(changed)
            && wire.distance(at) <= reach(changed);
    boolean reversed =
        axes.stream()
            .anyMatch(
                each -> each.start().distance(old.end()) + each.end().distance(old.start()) < 1e-7);
    if (stretched || reversed || wire.equals(old)) {
      return at;
    }
    return Motion.tidy(
        wire.at(old.length() == 0 ? 0 : old.nearest(at) / old.length() * wire.length()));
  }

  /** A point keeps its shares of a plate's two edges. */
  private static Point onPlate(Point at, List<Line> before, List<Line> after) {
    Point moved = after.get(0).start();
    for (int edge = 0; edge < 2; edge++) {
      Line old = before.get(edge);
      double share = old.length() == 0 ? 0 : old.nearest(at) / old.length();
      moved = moved.plus(after.get(edge).direction().times(share * after.get(edge).length()));
    }
    return Motion.tidy(moved);
  }

  /** Of wires that meet at the point, the first is taken. */
  private static int nearest(List<Line> axes, Point at) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < axes.size(); k++) {
      double distance = axes.get(k).distance(at);
      if (distance < least - 1e-7) {
        nearest = k;
        least = distance;
      }
    }
    return nearest;
  }

  private static double reach(Conductor conductor) {
    return Math.max(CrossSection.radiusOf(conductor), REACH) + 1e-7;
  }
}
