package org.stratawire.model.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.ParameterStudy;
import org.stratawire.model.Sounding;
import org.stratawire.model.Variation;
import org.stratawire.model.internal.NameList;

/**
 * What the parameter studies of a case refer to, before an edit. Afterwards it tells which texts
 * must change so that they still mean the same objects. While a name is empty or shared, as it may
 * be during typing, its object goes by its number.
 */
public final class References {
  private final Case model;
  private final List<Reference> all = new ArrayList<>();

  /** A new text for an attribute. */
  public record Correction(EObject holder, EAttribute attribute, String text) {}

  private record Reference(
      EObject holder,
      EAttribute attribute,
      Object written,
      List<? extends EObject> targets,
      Supplier<String> spelling,
      String spelled) {}

  /** Notes the references of a case that lead somewhere. */
  public References(Case model) {
    this.model = model;
    for (ParameterStudy study : StudyChain.allIn(model)) {
      StudyChain.named(study)
          .ifPresent(
              named ->
                  note(
                      study,
                      CasePackage.Literals.PARAMETER_STUDY__STUDY,
                      List.of(named),
                      () -> ObjectNames.of(named)));
      List<Sounding> soundings = StudyChain.soundings(study);
      if (!soundings.isEmpty() && soundings.size() == StudyChain.soundingNames(study).size()) {
        note(
            study,
            CasePackage.Literals.PARAMETER_STUDY__SOUNDINGS,
            soundings,
            () -> NameList.join(soundings.stream().map(ObjectNames::of).toList()));
      }
      for (Variation variation : StudyChain.variations(study)) {
        AttributePath.find(model, variation.getOf())
            .ifPresent(
                path -> {
                  EObject owner = path.owner(model);
                  note(
                      variation,
                      CasePackage.Literals.VARIATION__OF,
                      List.of(owner),
                      () ->
                          AttributePath.of(owner, path.attribute(), path.coordinate()).text(model));
                });
      }
    }
  }

  /** Returns what must change now. A text that the edit has changed itself is left alone. */
  public List<Correction> corrections() {
    return all.stream()
        .filter(
            each ->
                each.written().equals(each.holder().eGet(each.attribute()))
                    && areInCase(each.targets())
                    && !each.spelling().get().equals(each.spelled()))
        .map(each -> new Correction(each.holder(), each.attribute(), each.spelling().get()))
        .toList();
  }

  private void note(
      EObject holder,
      EAttribute attribute,
      List<? extends EObject> targets,
      Supplier<String> spelling) {
    if (areInCase(targets)) {
      all.add(
          new Reference(
              holder, attribute, holder.eGet(attribute), targets, spelling, spelling.get()));
    }
  }

  private boolean areInCase(List<? extends EObject> objects) {
    return objects.stream().allMatch(each -> EcoreUtil.isAncestor(model, each));
  }
}
