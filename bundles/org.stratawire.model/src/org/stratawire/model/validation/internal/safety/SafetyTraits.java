package org.stratawire.model.validation.internal.safety;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.CurrentSource;
import org.stratawire.model.Layer;
import org.stratawire.model.SafetyStudy;
import org.stratawire.model.SizingMetal;
import org.stratawire.model.Source;
import org.stratawire.model.internal.NameList;
import org.stratawire.model.internal.SourceChoice;
import org.stratawire.model.internal.standard.TabledMetal;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.validation.internal.StudyTraits;
import org.stratawire.model.validation.internal.TopFrequency;

/** A safety study needs soil and a fault current, and reads the areas and the lines. */
public final class SafetyTraits implements StudyTraits<SafetyStudy> {
  private static final int MOST_CONTOURS = 12;

  /** Conductivities that differ by more than this factor are not those of one metal. */
  private static final double OTHER_METAL = 3;

  @Override
  public Class<SafetyStudy> type() {
    return SafetyStudy.class;
  }

  @Override
  public void initialise(SafetyStudy study) {
    study.setFaultDuration(0.5);
  }

  @Override
  public boolean readsAreas() {
    return true;
  }

  @Override
  public boolean isFedBy(Source source) {
    return source instanceof CurrentSource;
  }

  @Override
  public List<TopFrequency> topFrequencies(SafetyStudy study, Set<EObject> faulty) {
    return faulty.contains(study) ? List.of() : List.of(TopFrequency.steady(study.getFrequency()));
  }

  @Override
  public void checkNeeds(
      SafetyStudy study, List<Source> sources, Set<EObject> faulty, List<Finding> findings) {
    Case model = (Case) study.eContainer();
    if (study.getSources() == null) {
      checkMixture(model, study, findings);
    }
    if (faulty.contains(study)) {
      return;
    }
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
    if (sources.stream()
        .noneMatch(each -> each instanceof CurrentSource && each.getAmplitude() != 0)) {
      findings.add(
          Finding.error(
              study,
              study.getSources() == null
                  ? "it needs a fault current. Add a current source with that amplitude"
                  : "it needs a fault current. Choose a current source with that amplitude as one of its sources"));
    } else if (sources.stream()
        .noneMatch(each -> each.eIsSet(CasePackage.Literals.SOURCE__AMPLITUDE))) {
      findings.add(
          Finding.warning(
              study,
              "no source has an amplitude, so the verdict is for a fault of 1 A. Give the fault current"));
    }
    new StandardRules(study, findings).check();
    if (study.getContours() != null && study.getContours().values().size() > MOST_CONTOURS) {
      findings.add(
          Finding.error(
                  study,
                  "it asks for "
                      + study.getContours().values().size()
                      + " contours, and the limit is "
                      + MOST_CONTOURS
                      + ". Keep the levels that you need")
              .at(CasePackage.Literals.SAFETY_STUDY__CONTOURS));
    }
    if (!model.getLines().isEmpty()) {
      checkLines(study, findings);
    }
    model.getConductors().stream()
        .filter(each -> !faulty.contains(each))
        .forEach(each -> checkMetal(each, findings));
  }

  private static void checkLines(SafetyStudy study, List<Finding> findings) {
    if (study.getFrequency() == 0) {
      findings.add(
          Finding.error(
                  study,
                  "the lines of the case need the frequency of the network. Set the study's frequency to 50 or 60 Hz")
              .at(CasePackage.Literals.SAFETY_STUDY__FREQUENCY));
    }
    if (study.getSplitFactor() != 1) {
      findings.add(
          Finding.error(
                  study,
                  "it has a splitFactor, but the lines of the case compute that factor. Remove the splitFactor or the lines")
              .at(CasePackage.Literals.SAFETY_STUDY__SPLIT_FACTOR));
    }
  }

  private static void checkMetal(Conductor conductor, List<Finding> findings) {
    if (conductor.getSizingMetal() != SizingMetal.BY_CONDUCTIVITY
        && Double.isFinite(conductor.getConductivity())
        && TabledMetal.mismatch(conductor.getSizingMetal(), conductor.getConductivity())
            > OTHER_METAL) {
      findings.add(
          Finding.warning(
                  conductor,
                  "its conductivity is far from that of its sizingMetal, so it is solved as one metal and sized as another. Change one of the two")
              .at(CasePackage.Literals.CONDUCTOR__SIZING_METAL));
    }
  }

  private static void checkMixture(Case model, SafetyStudy study, List<Finding> findings) {
    List<Source> driving = SourceChoice.driving(model.getSources());
    List<Source> strokes = driving.stream().filter(each -> each.getWaveform() != null).toList();
    List<Source> steady = driving.stream().filter(each -> each.getWaveform() == null).toList();
    if (!strokes.isEmpty() && !steady.isEmpty()) {
      findings.add(
          Finding.warning(
                  study,
                  "all sources act in it, so "
                      + Labels.of(strokes.get(0))
                      + ", which has a waveform, is added to the fault. Choose the study's sources, as in sources=\""
                      + NameList.format(
                          SourceChoice.names(steady), SourceChoice.names(model.getSources()))
                      + "\"")
              .at(CasePackage.Literals.STUDY__SOURCES));
    }
  }
}
