package org.stratawire.model.validation.internal.safety;

import static org.stratawire.model.CasePackage.Literals.SAFETY_STUDY__DECREMENT_FACTOR;
import static org.stratawire.model.CasePackage.Literals.SAFETY_STUDY__FAULT_DURATION;
import static org.stratawire.model.CasePackage.Literals.SAFETY_STUDY__FREQUENCY;
import static org.stratawire.model.CasePackage.Literals.SAFETY_STUDY__STANDARD;
import static org.stratawire.model.CasePackage.Literals.SAFETY_STUDY__STEP_LIMIT;
import static org.stratawire.model.CasePackage.Literals.SAFETY_STUDY__SURFACE_RESISTIVITY;
import static org.stratawire.model.CasePackage.Literals.SAFETY_STUDY__TOUCH_LIMIT;
import static org.stratawire.model.CasePackage.Literals.SAFETY_STUDY__XOVER_R;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.stratawire.model.Area;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.SafetyStandard;
import org.stratawire.model.SafetyStudy;
import org.stratawire.model.internal.standard.SafetyCriterion;
import org.stratawire.model.validation.Finding;

/** Checks what sets the limits of a safety study, and its decrement factor. */
final class StandardRules {
  private final SafetyStudy study;
  private final List<Area> areas;
  private final List<Finding> findings;

  /** The study's attributes must be within their ranges. */
  StandardRules(SafetyStudy study, List<Finding> findings) {
    this.study = study;
    this.findings = findings;
    areas = ((Case) study.eContainer()).getAreas();
  }

  void check() {
    SafetyCriterion criterion = SafetyCriterion.of(study);
    criterion
        .durationWarning(study.getFaultDuration())
        .ifPresent(problem -> warn(SAFETY_STUDY__FAULT_DURATION, problem));
    checkTypedLimit(SAFETY_STUDY__TOUCH_LIMIT);
    checkTypedLimit(SAFETY_STUDY__STEP_LIMIT);
    checkSurface();
    checkDecrement(criterion);
  }

  private void checkTypedLimit(EAttribute limit) {
    boolean custom = study.getStandard() == SafetyStandard.CUSTOM;
    if (custom && !study.eIsSet(limit)) {
      refuse(limit, limit.getName() + " is missing. The custom standard needs it, in volts");
    } else if (!custom && study.eIsSet(limit)) {
      refuse(
          limit,
          "it has a "
              + limit.getName()
              + ", but its limits are those of "
              + SafetyCriterion.of(study).name()
              + ". Remove the limit, or choose the standard custom");
    }
  }

  private void checkSurface() {
    if (study.getStandard() == SafetyStandard.CUSTOM) {
      if (study.isSetSurfaceResistivity()
          || study.getShoeResistance() > 0
          || areas.stream()
              .anyMatch(each -> each.isSetSurfaceResistivity() || each.getShoeResistance() > 0)) {
        warn(
            SAFETY_STUDY__STANDARD,
            "surface layers and shoes do not change custom limits. Allow for them in the limits that you type");
      }
    } else if (!study.isSetSurfaceResistivity()) {
      boolean lent = areas.stream().anyMatch(Area::isSetSurfaceResistivity);
      if (study.isSetSurfaceThickness() && !lent) {
        warn(
            SAFETY_STUDY__SURFACE_RESISTIVITY,
            "the surface layer has no resistivity, so it is left out. Give it one");
      }
      for (Area area : areas) {
        if (area.getSurfaceThickness() > 0 && !area.isSetSurfaceResistivity()) {
          findings.add(
              Finding.warning(
                      area, "its surface layer has no resistivity, so it is left out. Give it one")
                  .at(CasePackage.Literals.AREA__SURFACE_RESISTIVITY));
        }
      }
    }
  }

  private void checkDecrement(SafetyCriterion criterion) {
    boolean typed = study.getDecrementFactor() != 1;
    if (!criterion.hasDecrement()) {
      if (typed || study.isSetXOverR()) {
        EAttribute given = typed ? SAFETY_STUDY__DECREMENT_FACTOR : SAFETY_STUDY__XOVER_R;
        warn(
            given,
            criterion.name() + " has no decrement factor, so " + given.getName() + " is ignored");
      }
    } else if (study.isSetXOverR() && typed) {
      refuse(
          SAFETY_STUDY__DECREMENT_FACTOR,
          "it has both a decrementFactor and xOverR, which computes that factor. Remove one of the two");
    } else if (study.isSetXOverR() && study.getFrequency() == 0) {
      refuse(
          SAFETY_STUDY__FREQUENCY,
          "xOverR needs the frequency of the network. Set the frequency to 50 or 60 Hz, or give a decrementFactor in place of xOverR");
    }
  }

  private void warn(EAttribute attribute, String problem) {
    findings.add(Finding.warning(study, problem).at(attribute));
  }

  private void refuse(EAttribute attribute, String problem) {
    findings.add(Finding.error(study, problem).at(attribute));
  }
}
