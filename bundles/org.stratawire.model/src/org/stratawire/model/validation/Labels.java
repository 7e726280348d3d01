package org.stratawire.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.model.Case;
import org.stratawire.model.Named;
import org.stratawire.model.Source;
import org.stratawire.model.value.Literals;
import org.stratawire.model.value.internal.Words;

/**
 * Names model objects in messages.
 *
 * @noreference This helper is not meant for clients. It stays so that earlier programs keep
 *     working.
 */
public final class Labels {
  private Labels() {}

  /** Returns the kind and the name of an object, or its number if it has no name. */
  public static String of(EObject object) {
    String kind = words(object.eClass().getName());
    String name = object instanceof Named named ? named.getName() : null;
    if (name != null && !name.isBlank()) {
      return kind + " " + Literals.quote(name);
    }
    EObject parent = object.eContainer();
    if (parent instanceof Source) {
      return "waveform of " + of(parent);
    }
    String label =
        parent != null && parent.eGet(object.eContainingFeature()) instanceof List<?> siblings
            ? kind + " " + (siblings.indexOf(object) + 1)
            : kind;
    return parent instanceof Named && !(parent instanceof Case)
        ? label + " of " + of(parent)
        : label;
  }

  /** Returns a text with a capital letter first. */
  public static String capitalised(String text) {
    return Words.capitalised(text);
  }

  /** Returns a message as a sentence. Messages start in lower case, to follow a file's name. */
  public static String sentence(String message) {
    return capitalised(message) + (message.endsWith(".") ? "" : ".");
  }

  /** Turns a name in camel case into words in lower case. */
  public static String words(String name) {
    return Words.ofCamelCase(name);
  }
}
