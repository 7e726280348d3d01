package org.stratawire.model.validation;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.CurrentSource;
import org.stratawire.model.Layer;
import org.stratawire.model.SafetyStudy;
import org.stratawire.model.SampledWave;
import org.stratawire.model.Source;
import org.stratawire.model.Study;
import org.stratawire.model.TransientStudy;
import org.stratawire.model.shape.CaseGeometry;

/** Checks that a case has what its safety and transient studies need. */
final class StudyRules {
  private StudyRules() {}

  static void check(Case model, Set<EObject> faulty, List<Finding> findings) {
    for (Study study : model.getStudies()) {
      if (study instanceof SafetyStudy safety && !faulty.contains(study)) {
        checkSafety(model, safety, findings);
      } else if (study instanceof TransientStudy transientStudy) {
        checkTransient(model, transientStudy, faulty, findings);
      }
    }
  }

  private static void checkSafety(Case model, SafetyStudy study, List<Finding> findings) {
    List<Layer> layers = CaseGeometry.layers(model);
    if (layers.isEmpty()
        || layers.get(0).isSetResistivity()
            && (layers.get(0).getResistivity() == 0
                || Double.isInfinite(layers.get(0).getResistivity()))) {
      findings.add(
          Finding.error(
              study,
              "it needs soil at the surface. Add a layer whose resistivity is neither 0 nor infinite"));
    }
    if (model.getSources().stream()
        .noneMatch(each -> each instanceof CurrentSource && each.getAmplitude() != 0)) {
      findings.add(
          Finding.error(
              study, "it needs a fault current. Add a current source with that amplitude"));
    } else if (model.getSources().stream()
        .noneMatch(each -> each.eIsSet(CasePackage.Literals.SOURCE__AMPLITUDE))) {
      findings.add(
          Finding.warning(
              study,
              "no source has an amplitude, so the verdict is for a fault of 1 A. Give the fault current"));
    }
    if (study.getFaultDuration() < 0.03 || study.getFaultDuration() > 3) {
      findings.add(
          Finding.warning(
                  study,
                  "the limits of IEEE Std 80 hold from 0.03 to 3 s, and are extrapolated here")
              .at(CasePackage.Literals.SAFETY_STUDY__FAULT_DURATION));
    }
    if (study.isSetSurfaceThickness() && !study.isSetSurfaceResistivity()) {
      findings.add(
          Finding.warning(
                  study, "the surface layer has no resistivity, so it is left out. Give it one")
              .at(CasePackage.Literals.SAFETY_STUDY__SURFACE_RESISTIVITY));
    }
  }

  private static void checkTransient(
      Case model, TransientStudy study, Set<EObject> faulty, List<Finding> findings) {
    if (model.getSources().stream()
        .noneMatch(each -> each.getWaveform() != null && each.getAmplitude() != 0)) {
      findings.add(
          Finding.error(study, "no source has a waveform and an amplitude. Give one a waveform"));
      return;
    }
    for (Source source : model.getSources()) {
      if (source.getWaveform() == null && source.getAmplitude() != 0) {
        findings.add(
            Finding.warning(
                source,
                "it has no waveform, so it is off in transient studies. Give it one, or the amplitude 0"));
      } else if (source.getWaveform() != null && source.getPhase() != 0) {
        findings.add(
            Finding.warning(
                    source,
                    "transient studies ignore its phase. A negative amplitude reverses the wave")
                .at(CasePackage.Literals.SOURCE__PHASE));
      }
      if (source.getWaveform() instanceof SampledWave wave
          && !faulty.contains(wave)
          && study.getDuration() > Collections.max(wave.getTimes().values())) {
        findings.add(
            Finding.warning(
                    study,
                    "it outlasts the samples of "
                        + Labels.of(source)
                        + ", whose last value is held")
                .at(CasePackage.Literals.TRANSIENT_STUDY__DURATION));
      }
    }
  }
}
