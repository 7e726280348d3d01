package org.stratawire.study.variants;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.ParameterStudy;
import org.stratawire.model.Study;
import org.stratawire.model.variants.AttributePath;
import org.stratawire.model.variants.ParameterValues;
import org.stratawire.model.variants.StudyChain;
import org.stratawire.solver.InputException;
import org.stratawire.study.Problems;

/**
 * The variants of a parameter study: a fixed list, of which any one can be made by its index. The
 * list is the same in every process. It keeps nothing of the case, and any thread may use it.
 *
 * <p>Indices count from 0, and people see them from 1. The random draws change most slowly, then
 * the scenarios, and then the parameters in their order.
 */
public final class Variants {
  /** A copy of the case, which the paths lead through. */
  private final Case template;

  private final int solved;
  private final Optional<Draws> draws;
  private final List<Dimension> dimensions = new ArrayList<>();
  private final List<Dimension> scenarios = new ArrayList<>();
  private final Map<AttributePath, Input> inputs = new LinkedHashMap<>();

  /**
   * A column of the table that says how the variants differ.
   *
   * @param heading the path as the user wrote it, or "scenario"
   * @param unit that of the attribute, or an empty string
   * @param drawn whether its values are random
   */
  public record Input(String heading, String unit, boolean drawn) {}

  private Variants(ParameterStudy study) {
    StudyChain chain = StudyChain.of((ParameterStudy) VariantStudy.copyInCase(study));
    template = (Case) chain.varying().get(0).eContainer();
    Study inner = chain.solved().orElseThrow();
    draws = chain.drawing().map(drawing -> new Draws(drawing, chain, template));
    draws.ifPresent(each -> dimensions.add(each.dimension()));
    List<ParameterStudy> varying = chain.varying();
    for (ParameterStudy each : varying) {
      if (!each.getScenarios().isEmpty()) {
        scenarios.add(
            Dimension.of(
                scenarios.isEmpty() ? "scenario" : "scenario_" + (scenarios.size() + 1),
                each.getScenarios(),
                template));
      }
    }
    dimensions.addAll(scenarios);
    chain.parameters().stream()
        .filter(each -> !ParameterValues.isRandom(each))
        .forEach(each -> dimensions.add(Dimension.of(each, template)));
    listInputs(varying);
    for (EAttribute handed :
        List.of(CasePackage.Literals.STUDY__STRATEGY, CasePackage.Literals.STUDY__SOURCES)) {
      varying.stream()
          .filter(each -> each.eIsSet(handed))
          .findFirst()
          .ifPresent(each -> inner.eSet(handed, each.eGet(handed)));
    }
    solved = template.getStudies().indexOf(inner);
  }

  /**
   * Lists the variants of a study. If the soil is drawn, this fits it, which takes a moment.
   *
   * @throws InputException if an error bears on the study, or if its soundings cannot be fitted
   */
  public static Variants of(ParameterStudy study) {
    Problems.of(study);
    return new Variants(study);
  }

  /** Returns the parameter studies of its case that run a study, directly or through another. */
  public static List<ParameterStudy> studiesAround(Study study) {
    return StudyChain.allIn((Case) study.eContainer()).stream()
        .filter(each -> StudyChain.of(each).solved().equals(Optional.of(study)))
        .toList();
  }

  /** Returns how many there are. */
  public int count() {
    return dimensions.stream().mapToInt(Dimension::size).reduce(1, Math::multiplyExact);
  }

  /** Returns the directions in which they differ, the slowest first. */
  public List<Dimension> dimensions() {
    return List.copyOf(dimensions);
  }

  /** Returns whether anything is drawn at random. The draws are then the first dimension. */
  public boolean isRandom() {
    return draws.isPresent();
  }

  /** Returns the step that a variant takes in each dimension. */
  public int[] steps(int index) {
    int[] steps = new int[dimensions.size()];
    int rest = Objects.checkIndex(index, count());
    for (int k = steps.length - 1; k >= 0; k--) {
      steps[k] = rest % dimensions.get(k).size();
      rest /= dimensions.get(k).size();
    }
    return steps;
  }

  /** Returns the columns that say how they differ: the scenarios, and then each path. */
  public List<Input> inputs() {
    return Stream.concat(
            scenarios.stream().map(each -> new Input(each.name(), "", false)),
            inputs.values().stream())
        .toList();
  }

  /** Returns one variant. */
  public Variant get(int index) {
    int[] steps = steps(index);
    Map<AttributePath, String> settings = settings(steps, dimension -> true);
    List<String> values = new ArrayList<>();
    scenarios.forEach(each -> values.add(each.values().get(steps[dimensions.indexOf(each)])));
    synchronized (template) {
      for (AttributePath path : inputs.keySet()) {
        // Where a scenario sets the value by another path, that of the case would mislead.
        boolean replaced = settings.keySet().stream().anyMatch(path::overlaps);
        values.add(replaced ? settings.getOrDefault(path, "") : path.get(template));
      }
    }
    return new Variant(index, values, () -> study(settings));
  }

  /** Returns what the user should doubt of all of them. */
  public List<String> warnings() {
    return draws.map(Draws::warnings).orElse(List.of());
  }

  /** Returns what some of the dimensions set at their steps. A later one replaces a drawn value. */
  Map<AttributePath, String> settings(int[] steps, IntPredicate dimension) {
    Map<AttributePath, String> settings = new LinkedHashMap<>();
    IntStream.range(0, steps.length)
        .filter(dimension)
        .forEach(k -> settings.putAll(dimensions.get(k).settings().apply(steps[k])));
    return settings;
  }

  /** Returns the study that is solved, in a new case that has some settings. */
  Study study(Map<AttributePath, String> settings) {
    Case model = wholeCase();
    settings.forEach(
        (path, value) -> {
          try {
            path.set(model, value);
          } catch (IllegalArgumentException unreadable) {
            throw new InputException(inputs.get(path).heading() + ": " + unreadable.getMessage());
          }
        });
    Study study = model.getStudies().get(solved);
    model.getStudies().removeAll(StudyChain.allIn(model));
    return study;
  }

  /** Returns a new copy of the case that the paths lead through. */
  Case wholeCase() {
    synchronized (template) {
      return EcoreUtil.copy(template);
    }
  }

  /** Returns the id of the strategy that a variant has unless it sets another. */
  String ownStrategy() {
    return wholeCase().getStudies().get(solved).getStrategy();
  }

  /** Returns the place of the study that is solved, among those of {@link #wholeCase}. */
  int solvedStudy() {
    return solved;
  }

  private void listInputs(List<ParameterStudy> varying) {
    Map<AttributePath, String> written = new LinkedHashMap<>();
    for (ParameterStudy study : varying) {
      StudyChain.variations(study)
          .forEach(
              each ->
                  written.putIfAbsent(
                      AttributePath.parse(template, each.getOf()), each.getOf().strip()));
    }
    List<AttributePath> drawn = isRandom() ? dimensions.get(0).paths() : List.of();
    drawn.forEach(path -> written.putIfAbsent(path, path.text(template)));
    written.forEach(
        (path, text) ->
            inputs.put(path, new Input(text, path.unit(template), drawn.contains(path))));
  }
}
