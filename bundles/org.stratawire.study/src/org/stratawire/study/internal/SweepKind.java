package org.stratawire.study.internal;

import org.stratawire.model.FrequencyStudy;
import org.stratawire.model.shape.Frequencies;
import org.stratawire.solver.Accuracy;
import org.stratawire.study.Computation;
import org.stratawire.study.Sweep;

/** Prepares frequency studies. */
public final class SweepKind implements StudyKind<FrequencyStudy> {
  @Override
  public Class<FrequencyStudy> type() {
    return FrequencyStudy.class;
  }

  @Override
  public Computation prepare(FrequencyStudy study, Accuracy accuracy) {
    return Sweep.of(study, accuracy);
  }

  @Override
  public Object settings(FrequencyStudy study) {
    return Frequencies.of(study);
  }

  @Override
  public Tabulation tabulation() {
    return new SweepTabulation();
  }
}
