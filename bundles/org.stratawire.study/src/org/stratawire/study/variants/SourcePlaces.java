package org.stratawire.study.variants;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.geometry.Point;
import org.stratawire.model.Case;
import org.stratawire.model.Source;
import org.stratawire.model.Study;
import org.stratawire.model.internal.SourceChoice;
import org.stratawire.study.Reading;

/**
 * All the places that the sources take in a family of variants. Each variant gets a source at every
 * one of them, so that all have the same mesh. Its stand-ins at the places of the others have no
 * amplitude, and such a source changes no current.
 */
final class SourcePlaces {
  /** For each source of the case that acts, by its index. */
  private final Map<Integer, Set<Place>> places = new HashMap<>();

  private final Set<String> standIns = ConcurrentHashMap.newKeySet();

  private Optional<Study> first = Optional.empty();

  private record Place(Point at, @Nullable String conductor) {
    Place(Source source) {
      this(source.getAt(), source.getConductor());
    }
  }

  /** Notes the places of a valid variant. */
  void add(Study study) {
    first = first.or(() -> Optional.of(study));
    acting(study)
        .forEach(
            (index, source) ->
                places.computeIfAbsent(index, key -> new LinkedHashSet<>()).add(new Place(source)));
  }

  /** Returns the first variant that was noted. */
  Optional<Study> first() {
    return first;
  }

  /** Returns whether any source has several places. */
  boolean moves() {
    return places.values().stream().anyMatch(each -> each.size() > 1);
  }

  /** Returns whether all the places of a valid variant are noted. */
  boolean covers(Study study) {
    return acting(study).entrySet().stream()
        .allMatch(
            each ->
                places.getOrDefault(each.getKey(), Set.of()).contains(new Place(each.getValue())));
  }

  /** Returns whether a reading is of a variant's own, and not of a stand-in. */
  boolean isOwn(Reading reading) {
    return !standIns.contains(reading.subject());
  }

  /**
   * Adds the stand-ins to a variant that is covered.
   *
   * @param spread whether each source divides its amplitude among its places, which gives a mesh
   *     that serves them all
   */
  void complete(Study study, boolean spread) {
    Case model = (Case) study.eContainer();
    Map<Integer, Source> acting = acting(study);
    List<Source> all = new ArrayList<>();
    List<Source> chosen = new ArrayList<>();
    for (int index = 0; index < model.getSources().size(); index++) {
      Source source = model.getSources().get(index);
      List<Source> row =
          acting.containsKey(index)
              ? atEachPlace(source, places.get(index), spread)
              : List.of(source);
      all.addAll(row);
      chosen.addAll(acting.containsKey(index) ? row : List.of());
    }
    model.getSources().clear();
    model.getSources().addAll(all);
    study.setSources(new SourceChoice(chosen, List.of()).format(model));
  }

  private List<Source> atEachPlace(Source source, Set<Place> all, boolean spread) {
    List<Source> row = new ArrayList<>();
    for (Place place : all) {
      Source copy = EcoreUtil.copy(source);
      if (!place.equals(new Place(source))) {
        copy.setName(source.getName() + " at its place " + (row.size() + 1));
        copy.setAt(place.at());
        copy.setConductor(place.conductor());
        copy.setAmplitude(0);
        standIns.add(copy.getName());
      }
      if (spread) {
        copy.setAmplitude(source.getAmplitude() / all.size());
      }
      row.add(copy);
    }
    return row;
  }

  private static Map<Integer, Source> acting(Study study) {
    List<Source> all = ((Case) study.eContainer()).getSources();
    return SourceChoice.of(study).acting().stream()
        .collect(Collectors.toMap(all::indexOf, each -> each));
  }
}
