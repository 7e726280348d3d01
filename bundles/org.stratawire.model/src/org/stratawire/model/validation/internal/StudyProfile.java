package org.stratawire.model.validation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Sounding;
import org.stratawire.model.Study;
import org.stratawire.model.internal.SourceChoice;
import org.stratawire.model.validation.Finding;

/**
 * A study together with the traits of its kind.
 *
 * @param <S> the kind's class in the model
 */
public record StudyProfile<S extends Study>(S study, StudyTraits<S> traits) {
  private static final List<StudyTraits<?>> KINDS = load();

  private static List<StudyTraits<?>> load() {
    List<StudyTraits<?>> kinds = new ArrayList<>();
    ServiceLoader.load(StudyTraits.class, StudyTraits.class.getClassLoader()).forEach(kinds::add);
    return List.copyOf(kinds);
  }

  /** Finds the traits of a study. */
  public static StudyProfile<?> of(Study study) {
    for (StudyTraits<?> kind : KINDS) {
      if (kind.type().isInstance(study)) {
        return join(study, kind);
      }
    }
    throw new IllegalStateException("No StudyTraits describe a " + study.eClass().getName());
  }

  private static <S extends Study> StudyProfile<S> join(Study study, StudyTraits<S> traits) {
    return new StudyProfile<>(traits.type().cast(study), traits);
  }

  /** Returns the study, then the one that it runs, and so on. */
  public List<Study> chain() {
    return traits.chain(study);
  }

  /** Returns the id of its strategy. A study that runs another and names none uses the other's. */
  public String strategy() {
    return String.valueOf(giving(CasePackage.Literals.STUDY__STRATEGY).getStrategy());
  }

  /** Returns the study whose choice of sources holds: this one, or one that it runs. */
  public Study choosingSources() {
    return giving(CasePackage.Literals.STUDY__SOURCES);
  }

  List<Sounding> soundings() {
    return traits.soundings(study);
  }

  private Study giving(EAttribute attribute) {
    return chain().stream().filter(each -> each.eIsSet(attribute)).findFirst().orElse(study);
  }

  /** Gives a new study values with which it can be solved at once. */
  public void initialise() {
    traits.initialise(study);
  }

  /** Checks the study's own attributes against each other. */
  public void checkValues(List<Finding> findings) {
    traits.checkValues(study, findings);
  }

  /** Checks that the case has what the study needs. */
  public void checkNeeds(Set<EObject> faulty, List<Finding> findings) {
    SourceChoice choice = SourceChoice.of(study);
    // A wrong list of sources has its own error, and what the study lacks follows from that.
    if (study.getSources() == null || !choice.acting().isEmpty() && choice.unknown().isEmpty()) {
      traits.checkNeeds(study, choice.acting(), faulty, findings);
    }
  }

  List<TopFrequency> topFrequencies(Set<EObject> faulty) {
    return traits.topFrequencies(study, faulty);
  }
}
