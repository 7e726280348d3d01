package org.stratawire.study.safety.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.model.Area;
import org.stratawire.model.CasePackage;
import org.stratawire.model.PowerLine;
import org.stratawire.model.SafetyStudy;
import org.stratawire.model.Study;
import org.stratawire.study.Reading;
import org.stratawire.study.StudyResult;
import org.stratawire.study.internal.Tabulation;
import org.stratawire.study.safety.SafetyResult;
import org.stratawire.study.safety.Verdict;

/** The row of a safety study has its limits and its verdict too. It needs no map. */
final class SafetyTabulation implements Tabulation {
  private static final Set<EAttribute> OF_SYSTEM =
      Set.of(
          CasePackage.Literals.SAFETY_STUDY__FREQUENCY,
          CasePackage.Literals.STUDY__STRATEGY,
          CasePackage.Literals.STUDY__SOURCES);

  @Override
  public void spare(Study study) {
    ((SafetyStudy) study).setMapPoints(0);
  }

  @Override
  public List<Reading> row(StudyResult result) {
    Verdict verdict = ((SafetyResult) result).verdict();
    List<Reading> row = new ArrayList<>(result.readings());
    FaultFindings fault = ((SafetyResult) result).fault();
    Stream.of(fault.splitRow(), fault.decrementRow())
        .map(SafetyResult.Row::reading)
        .filter(
            factor ->
                result.readings().stream()
                    .noneMatch(each -> each.quantity().equals(factor.quantity())))
        .forEach(row::add);
    fault
        .tightest()
        .ifPresent(each -> row.add(new Reading("required_section", "", "mm2", each.required())));
    row.add(new Reading("touch_limit", "", "V", limitOf((SafetyResult) result, "worst_touch")));
    row.add(new Reading("step_limit", "", "V", limitOf((SafetyResult) result, "worst_step")));
    row.add(new Reading(MARGIN, "", "%", verdict.marginPercent()));
    row.add(
        new Reading(
            VERDICT,
            "",
            "",
            verdict.passes() ? 1 : verdict.outcome() == Verdict.Outcome.FAIL ? -1 : 0));
    return row;
  }

  @Override
  public boolean judges() {
    return true;
  }

  @Override
  public String verdict(StudyResult result) {
    return ((SafetyResult) result).verdict().summary();
  }

  @Override
  public List<String> plotted() {
    return List.of(MARGIN, "worst_touch", "ground_resistance");
  }

  @Override
  public boolean leavesSystem(EObject owner, EAttribute attribute) {
    return owner instanceof Area
        || owner instanceof PowerLine
        || owner instanceof Study && !OF_SYSTEM.contains(attribute);
  }

  @Override
  public boolean refinesSharedMesh() {
    return true;
  }

  /** Areas may have limits of their own, so this is the limit at the place of a worst voltage. */
  private static double limitOf(SafetyResult result, String quantity) {
    return result.rows().stream()
        .filter(each -> each.reading().quantity().equals(quantity))
        .findFirst()
        .orElseThrow()
        .limit();
  }
}
