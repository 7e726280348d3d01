package org.stratawire.geometry;

import java.util.List;
import java.util.Locale;

/** Places sources, loads and probes on the wires of a network. */
public final class Placement {
  /** Typed coordinates are often rounded to a millimetre, which is more than a thin radius. */
  private static final double TYPING_TOLERANCE = 1e-3;

  private static final double ROUNDING = 1e-7;

  private final WireNetwork network;

  /** Creates a placement on a network. */
  public Placement(WireNetwork network) {
    this.network = network;
  }

  /**
   * Returns the place on a wire at a point. At a junction it is that of any of its wires.
   *
   * @param conductor the conductor to look on, or an empty string for all
   * @throws GeometryException if the point is not on a wire
   */
  public WirePoint node(Point at, String conductor) {
    int best = -1;
    int closest = -1;
    double bestDistance = Double.POSITIVE_INFINITY;
    double closestDistance = Double.POSITIVE_INFINITY;
    for (int index = 0; index < network.wires().size(); index++) {
      StraightWire wire = network.wires().get(index);
      if (conductor.isEmpty() || conductor.equals(wire.conductor())) {
        double distance = wire.axis().distance(at);
        if (distance < closestDistance) {
          closest = index;
          closestDistance = distance;
        }
        if (distance < bestDistance && distance <= reach(wire)) {
          best = index;
          bestDistance = distance;
        }
      }
    }
    if (closest < 0) {
      throw new GeometryException(
          conductor.isEmpty()
              ? "there is no conductor for it to lie on. Add one"
              : "there is no conductor named '" + conductor + "'. Correct its conductor");
    }
    if (best < 0) {
      throw new GeometryException(
          String.format(
              Locale.ROOT,
              "it is not on a wire: conductor '%s' is %.3g m away. Move it onto a wire",
              network.wires().get(closest).conductor(),
              closestDistance));
    }
    return new WirePoint(best, network.wires().get(best).axis().nearest(at));
  }

  /**
   * Returns the place at a point, on the one wire whose current is meant.
   *
   * @throws GeometryException if the point is not on a wire, or on several
   */
  public WirePoint branch(Point at, String conductor) {
    WirePoint place = node(at, conductor);
    StraightWire wire = network.wires().get(place.wire());
    for (WireNetwork.Joint joint : network.joints(place.wire())) {
      if (Math.abs(joint.position() - place.position())
          <= Math.min(reach(wire), wire.length() / 4)) {
        return choose(network.junctions().get(joint.junction()), conductor);
      }
    }
    return place;
  }

  /**
   * Centres a gap on a place. One that would straddle an interface goes to the less conductive
   * side, and one that would leave the wire goes inside it.
   *
   * @throws GeometryException if the gap is longer than the wire
   */
  public Gap gap(WirePoint centre, double length) {
    Line axis = network.wires().get(centre.wire()).axis();
    if (length > axis.length() + ROUNDING) {
      throw new GeometryException(
          String.format(
              Locale.ROOT,
              "its gap of %.4g m is longer than the straight wire of %.4g m that holds it. Shorten the gap",
              length,
              axis.length()));
    }
    Gap inside = within(centre, length, 0, axis.length());
    Gap best = inside;
    double least = Double.POSITIVE_INFINITY;
    double[] bounds = network.interfaces().divide(axis);
    for (int k = 1; k < bounds.length; k++) {
      double from = bounds[k - 1];
      double to = bounds[k];
      boolean reached = Math.min(to, inside.to()) - Math.max(from, inside.from()) > ROUNDING;
      double conductivity = network.interfaces().conductivityAt(axis.at((from + to) / 2).z());
      // Of two equally conductive sides the upper wins, whichever way the wire is drawn.
      boolean better = conductivity < least || conductivity == least && axis.direction().z() > 0;
      if (reached && better && to - from >= length - ROUNDING) {
        least = conductivity;
        best = within(centre, length, from, to);
      }
    }
    return best;
  }

  private static Gap within(WirePoint centre, double length, double from, double to) {
    double start = Math.max(from, Math.min(centre.position() - length / 2, to - length));
    return new Gap(centre.wire(), start, Math.min(to, start + length));
  }

  private WirePoint choose(List<WirePoint> junction, String conductor) {
    List<WirePoint> named =
        junction.stream()
            .filter(place -> conductor.isEmpty() || conductor.equals(conductorOf(place)))
            .toList();
    if (named.size() == 1) {
      return named.get(0);
    }
    List<String> names = named.stream().map(this::conductorOf).distinct().toList();
    if (names.size() > 1) {
      throw new GeometryException(
          "it lies on the junction of '"
              + String.join("', '", names)
              + "'. Name one of them as its conductor, or move it off the junction");
    }
    // At the corner of a polyline or ring one current goes on from wire to wire.
    List<WirePoint> leaving = named.stream().filter(place -> place.position() == 0).toList();
    boolean arrives =
        named.stream()
            .anyMatch(place -> place.position() == network.wires().get(place.wire()).length());
    if (named.size() == 2 && leaving.size() == 1 && arrives) {
      return leaving.get(0);
    }
    throw new GeometryException(
        "it lies where several wires of '" + names.get(0) + "' meet. Move it off the junction");
  }

  private String conductorOf(WirePoint place) {
    return network.wires().get(place.wire()).conductor();
  }

  private static double reach(StraightWire wire) {
    return Math.max(wire.radius(), TYPING_TOLERANCE) + ROUNDING;
  }
}
