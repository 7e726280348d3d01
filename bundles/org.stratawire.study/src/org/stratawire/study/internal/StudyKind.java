package org.stratawire.study.internal;

import org.stratawire.model.Study;
import org.stratawire.solver.Accuracy;
import org.stratawire.study.Computation;

/**
 * Prepares one kind of study. Each kind is listed in {@code META-INF/services}, so that no other
 * package names it.
 *
 * @param <S> the kind's class in the model
 */
public interface StudyKind<S extends Study> {
  /** Returns the kind's class in the model. */
  Class<S> type();

  /** Meshes a study. It throws as {@link org.stratawire.study.Studies#prepare} does. */
  Computation prepare(S study, Accuracy accuracy);

  /** Returns a value that is equal for two valid studies that ask the same, apart from sources. */
  Object settings(S study);

  /** Returns how the kind serves as a variant of a parameter study. */
  default Tabulation tabulation() {
    return new Tabulation() {};
  }
}
