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
    Map<Exposure, Region> widened = new LinkedHashMap<>();
    grounds.forEach(
        (exposure, ground) -> widened.put(exposure, ground.widened(SitePlan.DRAWING_TOLERANCE)));
    Optional<Region> outside =
        hazard.region().without(union(grounds.values().stream()).orElseThrow());
    Optional<Region> band =
        sliverBand(hazard.region(), union(widened.values().stream()).orElseThrow());
    Optional<Region> slivers = band.flatMap(each -> outside.flatMap(each::sharedWith));
    Optional<Region> rest =
        band.isEmpty() ? outside : outside.flatMap(each -> each.without(band.get()));
    List<Hazard> parts = new ArrayList<>();
    union(
            Stream.concat(rest.stream(), plain.stream())
                .flatMap(each -> each.sharedWith(hazard.region()).stream()))
        .ifPresent(own -> parts.add(hazard.on(own, usual, REST)));
    grounds.forEach(
        (exposure, ground) ->
            union(
                    Stream.concat(
                        ground.sharedWith(hazard.region()).stream(),
                        slivers.flatMap(widened.get(exposure)::sharedWith).stream()))
                .ifPresent(
                    own -> parts.add(hazard.on(own, exposure, "in " + names.get(exposure)))));
    return parts.isEmpty() ? List.of(hazard) : parts;
  }

  /**
   * Returns where some widened areas are not beside open ground. What is left of a region there is
   * a sliver from a slip of the hand, and goes to the area.
   */
  private static Optional<Region> sliverBand(Region region, Region widened) {
    Optional<Region> open = region.without(widened);
    return open.isEmpty()
        ? Optional.of(widened)
        : widened.without(open.get().widened(2 * SitePlan.DRAWING_TOLERANCE));
  }

  private static Optional<Region> union(Stream<Region> regions) {
    return regions.reduce(Region::with);
  }

  private static boolean isWithin(Region inner, Region outer) {
    return inner.meets(outer) && inner.without(outer.widened(SitePlan.DRAWING_TOLERANCE)).isEmpty();
  }
}
