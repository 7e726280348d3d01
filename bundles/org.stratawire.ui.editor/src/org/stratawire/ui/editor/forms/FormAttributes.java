package org.stratawire.ui.editor.forms;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Study;
import org.stratawire.model.validation.internal.StudyProfile;
import org.stratawire.model.value.Attributes;

/** Which attributes the form of an object shows, and in which order. */
final class FormAttributes {
  private FormAttributes() {}

  static List<EAttribute> of(EObject object) {
    List<EAttribute> attributes = new ArrayList<>(Attributes.of(object.eClass()));
    // Next to the name, so that nobody has to scroll to see what a verdict is for.
    moveAfter(attributes, CasePackage.Literals.NAMED__NAME, CasePackage.Literals.STUDY__SOURCES);
    // The order of a file suits pasted rows. Here each of these stands with what it belongs to.
    moveAfter(
        attributes, CasePackage.Literals.CONDUCTOR__RADIUS, CasePackage.Literals.CONDUCTOR__SIZE);
    moveAfter(
        attributes,
        CasePackage.Literals.CONDUCTOR__ENCASEMENT_RESISTIVITY,
        CasePackage.Literals.CONDUCTOR__LAYER);
    // The lists of a sounding have a table of their own.
    attributes.removeIf(
        each ->
            each.getEContainingClass() == CasePackage.Literals.SOUNDING
                && each.getEType() == CasePackage.Literals.REAL_LIST);
    attributes.removeAll(ParameterPanel.OWN_FIELDS);
    if (object instanceof Study study && StudyProfile.of(study).traits().runsAnother()) {
      // Unless they are given, those of the other study hold, and not the defaults.
      attributes.removeIf(
          each -> each.getEContainingClass() == CasePackage.Literals.STUDY && !study.eIsSet(each));
    }
    return attributes;
  }

  private static void moveAfter(List<EAttribute> attributes, EAttribute anchor, EAttribute moved) {
    if (attributes.remove(moved)) {
      attributes.add(attributes.indexOf(anchor) + 1, moved);
    }
  }
}
