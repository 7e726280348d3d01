package org.stratawire.model.validation.internal.variants;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.model.ParameterStudy;
import org.stratawire.model.Sounding;
import org.stratawire.model.Source;
import org.stratawire.model.Study;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.validation.internal.StudyTraits;
import org.stratawire.model.validation.internal.TopFrequency;
import org.stratawire.model.variants.StudyChain;

/** A parameter study runs another study, and reads the soundings that its soil is drawn from. */
public final class ParameterTraits implements StudyTraits<ParameterStudy> {
  @Override
  public Class<ParameterStudy> type() {
    return ParameterStudy.class;
  }

  @Override
  public boolean runsAnother() {
    return true;
  }

  @Override
  public List<Study> chain(ParameterStudy study) {
    StudyChain chain = StudyChain.of(study);
    return Stream.<Study>concat(chain.varying().stream(), chain.solved().stream()).toList();
  }

  @Override
  public List<Sounding> soundings(ParameterStudy study) {
    return StudyChain.of(study).soundings();
  }

  @Override
  public List<TopFrequency> topFrequencies(ParameterStudy study, Set<EObject> faulty) {
    return List.of();
  }

  @Override
  public void checkNeeds(
      ParameterStudy study, List<Source> sources, Set<EObject> faulty, List<Finding> findings) {
    new ParameterRules(study, faulty, findings).check();
  }
}
