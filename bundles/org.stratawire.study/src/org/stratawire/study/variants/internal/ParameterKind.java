package org.stratawire.study.variants.internal;

import org.stratawire.model.ParameterStudy;
import org.stratawire.solver.Accuracy;
import org.stratawire.study.Computation;
import org.stratawire.study.internal.StudyKind;
import org.stratawire.study.variants.VariantStudy;

/** Prepares parameter studies. */
public final class ParameterKind implements StudyKind<ParameterStudy> {
  @Override
  public Class<ParameterStudy> type() {
    return ParameterStudy.class;
  }

  @Override
  public Computation prepare(ParameterStudy study, Accuracy accuracy) {
    return VariantStudy.of(study, accuracy);
  }

  /** A variant may bring any part of the case into play, so all of it counts. */
  @Override
  public Object settings(ParameterStudy study) {
    return VariantStudy.text(study);
  }
}
