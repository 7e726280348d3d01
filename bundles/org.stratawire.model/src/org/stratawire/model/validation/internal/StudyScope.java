package org.stratawire.model.validation.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.model.Area;
import org.stratawire.model.Background;
import org.stratawire.model.CasePackage;
import org.stratawire.model.PowerLine;
import org.stratawire.model.SeriesCurrentSource;
import org.stratawire.model.Sounding;
import org.stratawire.model.Source;
import org.stratawire.model.Study;
import org.stratawire.model.Waveform;
import org.stratawire.model.internal.SourceChoice;
import org.stratawire.model.validation.Finding;

/** The parts of a case that one study's results depend on. An error elsewhere does not stop it. */
public final class StudyScope {
  private final List<Study> studies;
  private final List<Sounding> soundings;
  private final StudyTraits<?> traits;
  private final Set<EObject> acting;

  /** Finds the scope of a study that is in a case. Neither need be valid. */
  public StudyScope(Study study) {
    StudyProfile<?> profile = StudyProfile.of(study);
    studies = profile.chain();
    soundings = profile.soundings();
    traits = StudyProfile.of(studies.get(studies.size() - 1)).traits();
    acting = Set.copyOf(SourceChoice.of(profile.choosingSources()).acting());
  }

  /** Returns whether the study's results depend on an object of its case. */
  public boolean contains(EObject object) {
    for (EObject part = object; part != null; part = part.eContainer()) {
      if (part instanceof Study) {
        return studies.contains(part);
      }
    }
    if (object instanceof Sounding) {
      return soundings.contains(object);
    } else if (object instanceof Source) {
      // A series current source that is off still leaves its gap in the wire.
      return acting.contains(object) || object instanceof SeriesCurrentSource;
    } else if (object instanceof Waveform) {
      return traits.readsWaveforms() && acting.contains(object.eContainer());
    } else if (object instanceof Area || object instanceof PowerLine) {
      return traits.readsAreas();
    }
    return !(object instanceof Background);
  }

  /** Returns whether a finding bears on the study. */
  public boolean isConcerned(Finding finding) {
    if (finding.subject() instanceof Source source) {
      if (finding.feature().equals(Optional.of(CasePackage.Literals.NAMED__NAME))) {
        // With a name missing or repeated, no list of names is sure to mean what it should.
        return true;
      } else if (finding.feature().equals(Optional.of(CasePackage.Literals.SOURCE__PHASE))) {
        // The one warning on a phase is that transient studies ignore it.
        return acting.contains(source) && (finding.isError() || traits.readsWaveforms());
      } else if (finding.feature().equals(Optional.of(CasePackage.Literals.SOURCE__AMPLITUDE))) {
        return acting.contains(source);
      }
    }
    return contains(finding.subject());
  }

  /** Returns those of some findings that bear on the study. */
  public List<Finding> select(List<Finding> findings) {
    return findings.stream().filter(this::isConcerned).toList();
  }

  /** Returns the first of some findings that stops the study. */
  public Optional<Finding> firstError(List<Finding> findings) {
    return findings.stream().filter(Finding::isError).filter(this::isConcerned).findFirst();
  }
}
