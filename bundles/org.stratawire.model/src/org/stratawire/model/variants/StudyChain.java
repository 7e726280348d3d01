package org.stratawire.model.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.model.Case;
import org.stratawire.model.Parameter;
import org.stratawire.model.ParameterStudy;
import org.stratawire.model.Sounding;
import org.stratawire.model.Study;
import org.stratawire.model.Variation;
import org.stratawire.model.internal.NameList;

/**
 * A parameter study with the study that it names, and so on down to the one that is solved. The
 * parameters and scenarios of all of them combine.
 *
 * @param varying the parameter studies, the outermost first
 * @param solved the study of another kind at the end. It is empty if a name is wrong, or if the
 *     studies run in a circle
 */
public record StudyChain(List<ParameterStudy> varying, Optional<Study> solved) {
  /** The most variants of one study. */
  public static final int MOST_VARIANTS = 100_000;

  /** Follows a study that is in a case. Neither need be valid. */
  public static StudyChain of(ParameterStudy study) {
    List<ParameterStudy> varying = new ArrayList<>();
    Optional<Study> next = Optional.of(study);
    while (next.isPresent() && next.get() instanceof ParameterStudy outer) {
      if (varying.contains(outer)) {
        return new StudyChain(varying, Optional.empty());
      }
      varying.add(outer);
      next = named(outer);
    }
    return new StudyChain(varying, next);
  }

  /** Returns the parameter studies of a case. */
  public static List<ParameterStudy> allIn(Case model) {
    return model.getStudies().stream()
        .filter(ParameterStudy.class::isInstance)
        .map(ParameterStudy.class::cast)
        .toList();
  }

  /** Returns the parameter study that an object is, or is a part of. */
  public static Optional<ParameterStudy> holding(EObject object) {
    for (EObject part = object; part != null; part = part.eContainer()) {
      if (part instanceof ParameterStudy study) {
        return Optional.of(study);
      }
    }
    return Optional.empty();
  }

  /** Returns the parameters of a study, and then the settings of its scenarios. */
  public static List<Variation> variations(ParameterStudy study) {
    return Stream.<Variation>concat(
            study.getParameters().stream(),
            study.getScenarios().stream().flatMap(each -> each.getSettings().stream()))
        .toList();
  }

  /** Returns the parameter studies of a case that give values to a path. */
  public static List<Study> replacing(AttributePath path, Case model) {
    return allIn(model).stream()
        .filter(
            study ->
                variations(study).stream()
                    .anyMatch(
                        each ->
                            AttributePath.find(model, each.getOf())
                                .filter(path::overlaps)
                                .isPresent()))
        .map(Study.class::cast)
        .toList();
  }

  /** Returns the study that a parameter study names, if there is one. */
  public static Optional<Study> named(ParameterStudy study) {
    return ObjectNames.find(
            ((Case) study.eContainer()).getStudies(),
            Objects.requireNonNullElse(study.getStudy(), ""))
        .stream()
        .findFirst();
  }

  /** Returns the texts by which a parameter study refers to soundings. */
  public static List<String> soundingNames(ParameterStudy study) {
    return NameList.split(Objects.requireNonNullElse(study.getSoundings(), ""));
  }

  /** Returns the soundings that the soil is drawn from. The list is empty if it is not drawn. */
  public List<Sounding> soundings() {
    return varying.stream().flatMap(study -> soundings(study).stream()).distinct().toList();
  }

  /** Returns the soundings that one parameter study names. */
  public static List<Sounding> soundings(ParameterStudy study) {
    List<Sounding> all = ((Case) study.eContainer()).getSoundings();
    return soundingNames(study).stream()
        .flatMap(name -> ObjectNames.find(all, name).stream())
        .toList();
  }

  /** Returns the parameters of all the studies. */
  public List<Parameter> parameters() {
    return varying.stream().flatMap(study -> study.getParameters().stream()).toList();
  }

  /** Returns how many variants there are. A parameter with a fault counts as one value. */
  public double count() {
    double count = drawing().map(ParameterStudy::getSamples).orElse(1);
    for (ParameterStudy study : varying) {
      count *= Math.max(1, study.getScenarios().size());
    }
    for (Parameter parameter : parameters()) {
      count *= ParameterValues.count(parameter, (Case) varying.get(0).eContainer());
    }
    return count;
  }

  /** Returns the outermost study that draws at random. Its samples and seed hold for all. */
  public Optional<ParameterStudy> drawing() {
    return varying.stream()
        .filter(
            study ->
                !soundingNames(study).isEmpty()
                    || study.getParameters().stream().anyMatch(ParameterValues::isRandom))
        .findFirst();
  }
}
