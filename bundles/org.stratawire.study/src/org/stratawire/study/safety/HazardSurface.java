package org.stratawire.study.safety;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.solver.Survey;

/** The voltage of one hazard over its region, as far as the map and the search know it. */
final class HazardSurface {
  private final WorstPlaces places;
  private final Yard yard;
  private final double limit;
  private final double uncertainty;
  private final Line box;
  private final String leftOut;

  /** The map holds no touch of other metal, so that is found where it is needed. */
  private final Map<Integer, Double> otherTouch = new ConcurrentHashMap<>();

  HazardSurface(WorstPlaces places, Yard yard, String leftOut) {
    this.leftOut = leftOut;
    this.places = places;
    this.yard = yard;
    limit = places.hazard().limit();
    uncertainty = places.uncertainty();
    box = Region.around(Stream.of(places.hazard().region()));
  }

  WorstPlaces places() {
    return places;
  }

  double limit() {
    return limit;
  }

  Yard.Voltage voltage() {
    return places.hazard().isStep() ? Yard.Voltage.STEP_VOLTAGE : Yard.Voltage.TOUCH_VOLTAGE;
  }

  boolean covers(Point at) {
    return isNear(at.x(), at.y()) && places.hazard().region().contains(at);
  }

  /** Returns whether a point is in the rectangle around the region, which is quick to tell. */
  boolean isNear(double x, double y) {
    return x >= box.start().x() && x <= box.end().x() && y >= box.start().y() && y <= box.end().y();
  }

  /** Returns the voltage at a point of a map's lattice. */
  double onLattice(SurfaceMap map, int index) {
    int piece = places.hazard().piece();
    return piece <= 0
        ? map.value(voltage(), index)
        : otherTouch.computeIfAbsent(
            index, k -> yard.metal(piece, map.point(k)).subtract(map.potential(k)).abs());
  }

  /** Returns the voltage between those points, or NaN outside the map. */
  double between(SurfaceMap map, double x, double y) {
    return places.hazard().piece() <= 0
        ? map.at(voltage(), x, y)
        : map.interpolate(x, y, index -> onLattice(map, index));
  }

  /** Computes the voltage at the point of the region that is nearest to another. */
  double computed(Survey.Surface surface, Point near) {
    Point at = places.hazard().region().nearest(near);
    return places.hazard().isStep()
        ? WorstPlaceSearch.steepestStep(surface, at).volts()
        : yard.metal(places.hazard().piece(), at).subtract(surface.at(at)).abs();
  }

  JudgedSpot judged(Spot spot) {
    Hazard hazard = places.hazard();
    String metal = hazard.piece() > 0 ? yard.metalwork().get(hazard.piece()).name() : "";
    return new JudgedSpot(voltage(), metal, leftOut, spot, limit, uncertainty);
  }
}
