package org.stratawire.ui.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Source;
import org.stratawire.model.Study;
import org.stratawire.model.internal.NameList;
import org.stratawire.model.internal.SourceChoice;
import org.stratawire.model.validation.internal.StudyProfile;
import org.stratawire.model.validation.internal.StudyTraits;

/** Keeps the same sources acting in each study while sources come, go and change their names. */
final class StudySources {
  private final CaseSession session;

  /**
   * The choices that their text cannot tell, by the state in which they were made. On its way to a
   * new name, a source may have no name, that of another, or one that a list has in error.
   */
  private final Map<List<Object>, SourceChoice> remembered = new HashMap<>();

  /**
   * The case before an edit.
   *
   * @param lists the choice of each study that lists its sources
   * @param studies all the studies
   * @param names the sources with their names
   * @param strokes the sources that have a waveform
   */
  record Before(
      Map<Study, SourceChoice> lists,
      Set<Study> studies,
      List<Object> names,
      Set<Source> strokes) {}

  StudySources(CaseSession session) {
    this.session = session;
  }

  /**
   * Makes a pasted study follow the sources that come with it.
   *
   * @param renamed the new name of each of those, by its old name
   */
  static void follow(Study study, Map<String, String> renamed, Case model) {
    if (renamed.isEmpty()
        || !study.isSetSources()
            && (model.getSources().isEmpty() || StudyProfile.of(study).traits().runsAnother())) {
      return;
    }
    List<String> known = new ArrayList<>(SourceChoice.names(model.getSources()));
    known.addAll(renamed.values());
    List<String> listed =
        study.isSetSources()
            ? NameList.parse(study.getSources(), renamed.keySet())
            : List.copyOf(renamed.keySet());
    study.setSources(
        NameList.format(
            listed.stream().map(name -> renamed.getOrDefault(name, name)).toList(), known));
  }

  /** Writes the list of a copied study with semicolons, which read the same in every case. */
  static void spellOut(EObject original, EObject copy) {
    if (original instanceof Study study && study.isSetSources()) {
      ((Study) copy).setSources(SourceChoice.of(study).format((Case) study.eContainer()));
    }
  }

  /** Notes what {@link #corrections} compares with. */
  Before before() {
    Case model = session.model();
    Map<Study, SourceChoice> lists = new LinkedHashMap<>();
    List<Object> names = names();
    for (Study study : model.getStudies()) {
      if (study.isSetSources()) {
        lists.put(
            study,
            remembered.getOrDefault(
                List.of(study, study.getSources(), names), SourceChoice.of(study)));
      }
    }
    return new Before(
        lists,
        Set.copyOf(model.getStudies()),
        names,
        model.getSources().stream().filter(StudySources::isStroke).collect(Collectors.toSet()));
  }

  /** Returns the commands that must follow an edit, in the same step. */
  List<Command> corrections(Before before) {
    List<Command> commands = new ArrayList<>();
    List<Object> names = names();
    for (Study study : session.model().getStudies()) {
      if (!study.isSetSources()) {
        keepOutNewStrokes(study, before, commands);
      } else if (before.lists().containsKey(study) && !names.equals(before.names())) {
        keepList(study, before, names, commands);
      }
    }
    return commands;
  }

  /** A list that loses its last source stays, empty: with no list, all sources would act. */
  private void keepList(Study study, Before before, List<Object> names, List<Command> commands) {
    SourceChoice old = before.lists().get(study);
    Case model = session.model();
    var choice =
        new SourceChoice(
            model.getSources().stream().filter(old.acting()::contains).toList(), old.unknown());
    String text =
        choice.acting().stream().allMatch(SourceChoice::isNamed)
            ? choice.format(model)
            : study.getSources();
    Set<String> known = Set.copyOf(SourceChoice.names(model.getSources()));
    boolean renamed = names.size() == before.names().size();
    if (known.size() < names.size()
        || renamed && old.unknown().stream().anyMatch(known::contains)) {
      remembered.put(List.of(study, text, names), choice);
    }
    if (!text.equals(study.getSources())) {
      commands.add(session.setting(study, CasePackage.Literals.STUDY__SOURCES, text));
    }
  }

  /**
   * A source that arrives with a waveform, or is given one, is taken for a stroke if the study is
   * fed already by a source before it. The first source may well serve every kind of study.
   */
  private void keepOutNewStrokes(Study study, Before before, List<Command> commands) {
    StudyTraits<?> traits = StudyProfile.of(study).traits();
    if (traits.readsWaveforms() || traits.runsAnother()) {
      return;
    }
    Case model = session.model();
    List<Source> kept = new ArrayList<>();
    for (Source source : model.getSources()) {
      if (!isStroke(source)
          || before.strokes().contains(source)
          || kept.stream().noneMatch(traits::isFedBy)) {
        kept.add(source);
      }
    }
    if (kept.size() < model.getSources().size() && before.studies().contains(study)) {
      commands.add(
          session.setting(
              study,
              CasePackage.Literals.STUDY__SOURCES,
              new SourceChoice(kept, List.of()).format(model)));
    }
  }

  private List<Object> names() {
    return session.model().getSources().stream()
        .<Object>map(each -> List.of(each, String.valueOf(each.getName())))
        .toList();
  }

  private static boolean isStroke(Source source) {
    return source.getWaveform() != null;
  }
}
