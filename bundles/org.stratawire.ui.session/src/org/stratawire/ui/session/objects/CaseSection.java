package org.stratawire.ui.session.objects;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;

/** The groups of a case's outline. */
public enum CaseSection {
  /** The layers. */
  EARTH("Earth", CasePackage.Literals.EARTH__LAYERS),
  /** The measurements of the soil. */
  SOUNDINGS("Soundings", CasePackage.Literals.CASE__SOUNDINGS),
  /** The conductors. */
  CONDUCTORS("Conductors", CasePackage.Literals.CASE__CONDUCTORS),
  /** The sources. */
  SOURCES("Sources", CasePackage.Literals.CASE__SOURCES),
  /** The loads. */
  LOADS("Loads", CasePackage.Literals.CASE__LOADS),
  /** The probes. */
  PROBES("Probes", CasePackage.Literals.CASE__PROBES),
  /** The areas of safety studies. */
  AREAS("Areas", CasePackage.Literals.CASE__AREAS),
  /** The earth wires, neutrals and sheaths of safety studies. */
  LINES("Lines", CasePackage.Literals.CASE__LINES),
  /** The plan that is drawn over, if there is one. */
  BACKGROUND("Background", CasePackage.Literals.CASE__BACKGROUND),
  /** The limits on the mesh, if there are any. */
  MESHING("Meshing", CasePackage.Literals.CASE__MESHING),
  /** The studies. */
  STUDIES("Studies", CasePackage.Literals.CASE__STUDIES);

  private final String label;
  private final EReference feature;

  CaseSection(String label, EReference feature) {
    this.label = label;
    this.feature = feature;
  }

  /** Returns the section of an object, or null for the case and its earth. */
  public static CaseSection of(EObject object) {
    if (object instanceof Conductor) {
      return CONDUCTORS;
    }
    for (CaseSection each : values()) {
      if (each.feature.getEReferenceType().isInstance(object)) {
        return each;
      }
    }
    return null;
  }

  /** Returns what stands for an object in the outline: itself, or the one that it is a part of. */
  public static EObject listed(EObject object) {
    for (EObject part = object; part != null; part = part.eContainer()) {
      if (of(part) != null) {
        return part;
      }
    }
    return object;
  }

  /** Returns its name in the outline. */
  public String label() {
    return label;
  }

  /** Returns the name of its icon. */
  public String icon() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the reference that holds its members. */
  public EReference feature() {
    return feature;
  }

  /** Returns the kinds of object that it can hold. */
  public List<EClass> kinds() {
    return CasePackage.eINSTANCE.getEClassifiers().stream()
        .filter(
            each ->
                each instanceof EClass kind
                    && !kind.isAbstract()
                    && feature.getEReferenceType().isSuperTypeOf(kind))
        .map(EClass.class::cast)
        .toList();
  }

  /** Returns its members in a case. */
  public List<EObject> members(Case model) {
    EObject owner = owner(model);
    Object value = owner == null ? null : owner.eGet(feature);
    return (value instanceof List<?> list ? list.stream() : Stream.ofNullable(value))
        .map(EObject.class::cast)
        .toList();
  }

  /** Returns the object that holds its members, or null for the layers of a case with no earth. */
  public EObject owner(Case model) {
    return this == EARTH ? model.getEarth() : model;
  }
}
