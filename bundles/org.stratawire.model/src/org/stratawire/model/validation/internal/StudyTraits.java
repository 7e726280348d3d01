package org.stratawire.model.validation.internal;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.model.Sounding;
import org.stratawire.model.Source;
import org.stratawire.model.Study;
import org.stratawire.model.validation.Finding;

/**
 * What sets one kind of study apart in the model: the rules that it adds, and the parts of a case
 * that it reads. Each kind is listed in {@code META-INF/services}, so that no other package names
 * it.
 *
 * @param <S> the kind's class in the model
 */
public interface StudyTraits<S extends Study> {
  /** Returns the kind's class in the model. */
  Class<S> type();

  /**
   * Returns whether the study is driven by the waveforms of its sources, and ignores their phases.
   */
  default boolean readsWaveforms() {
    return false;
  }

  /** Returns whether the study solves nothing of its own, but runs another study. */
  default boolean runsAnother() {
    return false;
  }

  /** Returns the study, then the one that it runs, and so on as far as their names are right. */
  default List<Study> chain(S study) {
    return List.of(study);
  }

  /** Returns the soundings that the study's results depend on. */
  default List<Sounding> soundings(S study) {
    return List.of();
  }

  /** Returns whether the study's results depend on the areas and the lines of its case. */
  default boolean readsAreas() {
    return false;
  }

  /** Returns whether a source is the sort that this kind of study is usually run with. */
  default boolean suits(Source source) {
    return (source.getWaveform() != null) == readsWaveforms();
  }

  /** Returns whether a source can drive the study alone, so that it needs no stroke beside it. */
  default boolean isFedBy(Source source) {
    return suits(source);
  }

  /** Gives a new study values with which it can be solved at once. */
  default void initialise(S study) {}

  /** Checks the study's own attributes against each other. Each of them is within its range. */
  default void checkValues(S study, List<Finding> findings) {}

  /**
   * Checks that the case has what the study needs.
   *
   * @param sources those that act in the study
   * @param faulty the objects whose values have errors
   */
  void checkNeeds(S study, List<Source> sources, Set<EObject> faulty, List<Finding> findings);

  /**
   * Returns the highest frequencies that matter in the study, as far as its objects are not faulty.
   */
  List<TopFrequency> topFrequencies(S study, Set<EObject> faulty);
}
