package org.stratawire.ui.session.arrange;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stratawire.model.shape.internal.CrossSection;

/** Values that objects are to take. They are collected first, and then set as one step. */
public final class NewValues {
  private final Map<EObject, Map<EAttribute, Object>> values = new LinkedHashMap<>();
  private final Motion motion;

  /** Creates an empty collection. */
  public NewValues() {
    this(null);
  }

  NewValues(Motion motion) {
    this.motion = motion;
  }

  /** Notes a value. Null unsets the attribute. Returns this collection. */
  public NewValues put(EObject owner, EAttribute attribute, Object value) {
    values.computeIfAbsent(owner, key -> new LinkedHashMap<>()).put(attribute, value);
    return this;
  }

  /**
   * Notes a value that a person gives. A conductor's radius and its size take each other's place.
   */
  public NewValues give(EObject owner, EAttribute attribute, Object value) {
    if (value != null) {
      CrossSection.rivalOf(attribute).ifPresent(rival -> put(owner, rival, null));
    }
    return put(owner, attribute, value);
  }

  /** Notes all values of another collection. */
  public void putAll(NewValues other) {
    other.values.forEach(
        (owner, own) -> own.forEach((attribute, value) -> put(owner, attribute, value)));
  }

  /** Returns the objects that change. */
  public Set<EObject> owners() {
    return values.keySet();
  }

  /** Returns the attributes of such an object that take a value. */
  public List<EAttribute> given(EObject owner) {
    return values.get(owner).keySet().stream()
        .filter(each -> values.get(owner).get(each) != null)
        .toList();
  }

  /** Returns the values that the same attributes have now. */
  public NewValues present() {
    var present = new NewValues();
    values.forEach(
        (owner, own) ->
            own.keySet()
                .forEach(
                    each ->
                        present.put(owner, each, owner.eIsSet(each) ? owner.eGet(each) : null)));
    return present;
  }

  /** Returns whether setting the values would change anything. */
  public boolean changesAnything() {
    return !values.equals(present().values);
  }

  /** Sets the values. An open case must be changed through its commands instead. */
  public void apply() {
    values.keySet().forEach(owner -> applyTo(owner, owner));
  }

  /** Returns a copy of an object that has the new values. */
  public EObject copyOf(EObject owner) {
    EObject copy = EcoreUtil.copy(owner);
    applyTo(owner, copy);
    return copy;
  }

  /** Returns the motion that gave the values, or null if they change shapes. */
  Motion motion() {
    return motion;
  }

  private void applyTo(EObject owner, EObject target) {
    values
        .getOrDefault(owner, Map.of())
        .forEach(
            (attribute, value) -> {
              if (value == null) {
                target.eUnset(attribute);
              } else {
                target.eSet(attribute, value);
              }
            });
  }
}
