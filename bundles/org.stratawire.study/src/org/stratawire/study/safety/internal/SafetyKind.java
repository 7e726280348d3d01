package org.stratawire.study.safety.internal;

import org.stratawire.model.SafetyStudy;
import org.stratawire.solver.Accuracy;
import org.stratawire.study.Computation;
import org.stratawire.study.Problems;
import org.stratawire.study.internal.StudyKind;
import org.stratawire.study.internal.Tabulation;
import org.stratawire.study.safety.SafetyAssessment;
import org.stratawire.study.safety.SafetySettings;

/** Prepares safety studies. */
public final class SafetyKind implements StudyKind<SafetyStudy> {
  @Override
  public Class<SafetyStudy> type() {
    return SafetyStudy.class;
  }

  @Override
  public Computation prepare(SafetyStudy study, Accuracy accuracy) {
    return new SafetyAssessment(
        study.getName(), Problems.of(study), SafetySettings.of(study), accuracy);
  }

  @Override
  public Object settings(SafetyStudy study) {
    return SafetySettings.of(study);
  }

  @Override
  public Tabulation tabulation() {
    return new SafetyTabulation();
  }
}
