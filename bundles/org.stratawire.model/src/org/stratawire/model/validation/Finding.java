package org.stratawire.model.validation;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.stratawire.model.Case;

/**
 * Something wrong with a case, or doubtful.
 *
 * @param isError whether it stops a run; otherwise it is a warning
 * @param subject the object at fault
 * @param feature the attribute at fault, if it is one
 * @param problem the cause and a remedy, without the subject's name
 */
public record Finding(
    boolean isError, EObject subject, Optional<EStructuralFeature> feature, String problem) {
  /** Returns an error in an object as a whole. */
  public static Finding error(EObject subject, String problem) {
    return new Finding(true, subject, Optional.empty(), problem);
  }

  /** Returns a warning about an object as a whole. */
  public static Finding warning(EObject subject, String problem) {
    return new Finding(false, subject, Optional.empty(), problem);
  }

  /** Returns the same finding, pinned to an attribute. */
  public Finding at(EStructuralFeature attribute) {
    return new Finding(isError, subject, Optional.of(attribute), problem);
  }

  /** Returns the whole message, starting with the subject's name. */
  public String message() {
    return subject instanceof Case ? problem : Labels.of(subject) + ": " + problem;
  }
}
