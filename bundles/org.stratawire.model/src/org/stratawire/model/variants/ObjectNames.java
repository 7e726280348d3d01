package org.stratawire.model.variants;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.stratawire.model.Named;

/**
 * Refers to one object of a list by a text. That is its name or, where no name tells it apart, its
 * number from 1, as in {@code #2}. A name comes before a number that is written the same.
 */
public final class ObjectNames {
  private ObjectNames() {}

  /** Returns the members that a text refers to. There are several if they share that name. */
  public static <T extends EObject> List<T> find(List<T> members, String text) {
    List<T> named = members.stream().filter(each -> text.equals(nameOf(each))).toList();
    if (named.isEmpty() && text.matches("#*\\d{1,9}")) {
      int number = Integer.parseInt(text.replace("#", ""));
      return number >= 1 && number <= members.size() ? List.of(members.get(number - 1)) : List.of();
    }
    return named;
  }

  /** Returns the text that refers to a member of a list, and to no other. */
  public static String of(EObject member) {
    List<EObject> members = members(member.eContainer(), member.eContainmentFeature());
    String name = nameOf(member);
    if (!name.isBlank() && find(members, name).size() == 1) {
      return name;
    }
    String number = (member instanceof Named ? "#" : "") + (members.indexOf(member) + 1);
    while (!find(members, number).equals(List.of(member))) {
      number = "#" + number;
    }
    return number;
  }

  static List<EObject> members(EObject owner, EReference list) {
    return ((List<?>) owner.eGet(list)).stream().map(EObject.class::cast).toList();
  }

  /** Returns an object's name, or an empty string. */
  static String nameOf(EObject object) {
    return object instanceof Named named ? Objects.requireNonNullElse(named.getName(), "") : "";
  }
}
