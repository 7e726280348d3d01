package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stratawire.model.Area;
import org.stratawire.model.Case;
import org.stratawire.model.SafetyStudy;
import org.stratawire.model.validation.Labels;
import org.stratawire.study.safety.internal.Zone;

/** Divides the site into ground of equal limits. Each part is then searched on its own. */
final class Zones {
  private static final String REST = "on the rest of the site";

  private final Exposure usual;

  /** The ground of each exposure but the usual one, and the names of its areas. */
  private final Map<Exposure, Region> grounds = new LinkedHashMap<>();

  private final Map<Exposure, String> names = new HashMap<>();

  /** The ground of areas that have the usual exposure, which holds there beside any other. */
  private final List<Region> plain = new ArrayList<>();

  Zones(SafetySettings settings) {
    usual = settings.exposure();
    for (Zone zone : settings.zones()) {
      Optional<Region> own = Optional.of(Region.within(List.of(zone.corners())));
      if (!zone.islands().isEmpty()) {
        own = own.flatMap(whole -> whole.without(Region.within(zone.islands())));
      }
      if (own.isPresent() && zone.exposure().equals(usual)) {
        plain.add(own.get());
      } else if (own.isPresent()) {
        grounds.merge(zone.exposure(), own.get(), Region::with);
        names.merge(zone.exposure(), zone.name(), (first, next) -> first + " and " + next);
      }
    }
  }

  /** Returns the zones of a valid study. */
  static List<Zone> of(SafetyStudy study) {
    Map<Area, Region> regions = new LinkedHashMap<>();
    for (Area area : ((Case) study.eContainer()).getAreas()) {
      if (area.isSetSurfaceResistivity()
          || area.isSetSurfaceThickness()
          || area.isSetShoeResistance()) {
        regions.put(area, Region.within(List.of(area.getPoints().points())));
      }
    }
    Map<Area, List<Area>> around = new HashMap<>();
    for (Area area : regions.keySet()) {
      around.put(
          area,
          regions.keySet().stream()
              .filter(
                  other ->
                      isWithin(regions.get(area), regions.get(other))
                          && !isWithin(regions.get(other), regions.get(area)))
              .sorted(Comparator.comparingDouble(other -> regions.get(other).shape().getArea()))
              .toList());
    }
    return regions.keySet().stream()
        .map(
            area ->
                new Zone(
                    Labels.of(area),
                    area.getPoints().points(),
                    regions.keySet().stream()
                        .filter(other -> around.get(other).contains(area))
                        .map(other -> other.getPoints().points())
                        .toList(),
                    Exposures.of(
                        study, Stream.concat(Stream.of(area), around.get(area).stream()).toList())))
        .toList();
  }

  /** Returns a hazard that has the usual exposure as one for each limit in its region. */
  List<Hazard> divide(Hazard hazard) {
    if (grounds.keySet().stream()
        .allMatch(each -> hazard.on(hazard.region(), each, "").limit() == hazard.limit())) {
      return List.of(hazard);
    }
    Region all = grounds.values().stream().reduce(Region::with).orElseThrow();
    Optional<Region> outside = hazard.region().without(all);
    // A sliver that is left beside an area is a slip of the hand, and goes to that area.
    Optional<Region> nearRest =
        hazard
            .region()
            .without(all.widened(SitePlan.DRAWING_TOLERANCE))
            .map(far -> far.widened(2 * SitePlan.DRAWING_TOLERANCE));
    Optional<Region> slivers =
        nearRest.isEmpty() ? outside : outside.flatMap(each -> each.without(nearRest.get()));
    List<Hazard> parts = new ArrayList<>();
    Stream.concat(
            nearRest.flatMap(near -> outside.flatMap(near::sharedWith)).stream(),
            plain.stream().flatMap(each -> each.sharedWith(hazard.region()).stream()))
        .reduce(Region::with)
        .ifPresent(rest -> parts.add(hazard.on(rest, usual, REST)));
    grounds.forEach(
        (exposure, ground) ->
            Stream.concat(
                    ground.sharedWith(hazard.region()).stream(),
                    slivers
                        .flatMap(ground.widened(SitePlan.DRAWING_TOLERANCE)::sharedWith)
                        .stream())
                .reduce(Region::with)
                .ifPresent(
                    own -> parts.add(hazard.on(own, exposure, "in " + names.get(exposure)))));
    return parts.isEmpty() ? List.of(hazard) : parts;
  }

  private static boolean isWithin(Region inner, Region outer) {
    return inner.meets(outer) && inner.without(outer.widened(SitePlan.DRAWING_TOLERANCE)).isEmpty();
  }
}
