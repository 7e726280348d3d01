package org.stratawire.ui.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Source;
import org.stratawire.model.Study;
import org.stratawire.model.internal.SourceChoice;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.validation.internal.StudyProfile;
import org.stratawire.model.value.Attributes;
import org.stratawire.ui.editor.forms.CheckList.Item;
import org.stratawire.ui.session.CaseSession;

/** The check boxes that say which sources act in which studies. */
final class SourceBoxes {
  private SourceBoxes() {}

  /** Returns the boxes of a study: all, each source, and each listed name that no source has. */
  static List<Item> ofStudy(CaseSession session, Study study) {
    SourceChoice choice = SourceChoice.of(study);
    List<Item> items = new ArrayList<>();
    items.add(
        new Item(
            "sources.all",
            "All, and any that are added",
            !study.isSetSources(),
            all -> session.edits().chooseSources(study, all ? null : choice)));
    for (Source source : session.model().getSources()) {
      items.add(item(session, study, source, "source." + source.getName(), describe(source)));
    }
    for (String name : choice.unknown()) {
      var without =
          new SourceChoice(
              choice.acting(),
              choice.unknown().stream().filter(each -> !each.equals(name)).toList());
      items.add(
          new Item(
              "source." + name,
              name + " (no such source)",
              true,
              ticked -> session.edits().chooseSources(study, without)));
    }
    return items;
  }

  /** Returns the boxes of a source, one for each study. */
  static List<Item> ofSource(CaseSession session, Source source) {
    return session.model().getStudies().stream()
        .filter(study -> study.isSetSources() || !StudyProfile.of(study).traits().runsAnother())
        .map(
            study ->
                item(
                    session,
                    study,
                    source,
                    "actsIn." + study.getName(),
                    Objects.toString(study.getName(), "(no name)")))
        .toList();
  }

  private static Item item(
      CaseSession session, Study study, Source source, String id, String label) {
    SourceChoice choice = SourceChoice.of(study);
    return new Item(
        id,
        label,
        choice.acting().contains(source),
        ticked -> {
          List<Source> acting =
              session.model().getSources().stream()
                  .filter(each -> each == source ? ticked : choice.acting().contains(each))
                  .toList();
          session.edits().chooseSources(study, new SourceChoice(acting, choice.unknown()));
        });
  }

  private static String describe(Source source) {
    String unit = Attributes.unit(source.eClass(), CasePackage.Literals.SOURCE__AMPLITUDE);
    return Objects.toString(source.getName(), "(no name)")
        + ": "
        + NumberText.quantity(source.getAmplitude(), unit)
        + (source.getWaveform() == null ? "" : ", waveform");
  }
}
