package org.stratawire.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Source;
import org.stratawire.model.Study;
import org.stratawire.model.internal.NameList;
import org.stratawire.model.internal.SourceChoice;
import org.stratawire.model.validation.internal.StudyProfile;
import org.stratawire.model.value.Literals;

/** Checks which sources the studies choose. */
final class SourceChoiceRules {
  private final Case model;
  private final List<String> known;
  private final List<Finding> findings;

  SourceChoiceRules(Case model, List<Finding> findings) {
    this.model = model;
    this.findings = findings;
    known = SourceChoice.names(model.getSources());
  }

  void check() {
    if (model.getSources().isEmpty() || model.getStudies().isEmpty()) {
      return;
    }
    Set<Source> used = new HashSet<>();
    boolean settled = true;
    for (Study study : model.getStudies()) {
      SourceChoice choice = SourceChoice.of(StudyProfile.of(study).choosingSources());
      used.addAll(choice.acting());
      settled &= choice.unknown().isEmpty() && !choice.acting().isEmpty();
      @Nullable String text = study.getSources();
      if (text != null) {
        checkList(study, text, choice);
      }
    }
    for (Source source : model.getSources()) {
      if (settled && !used.contains(source)) {
        findings.add(
            Finding.warning(
                source, "it acts in no study. Add it to the sources of one, or remove it"));
      }
    }
  }

  private void checkList(Study study, String text, SourceChoice choice) {
    if (!choice.unknown().isEmpty()) {
      add(
          Finding.error(
              study,
              "there is no source named "
                  + choice.unknown().stream()
                      .limit(5)
                      .map(Literals::quote)
                      .collect(Collectors.joining(" or "))
                  + ". Choose from these, with semicolons between them: "
                  + NameList.format(known, known)));
    } else if (choice.acting().isEmpty()) {
      add(
          Finding.error(
              study,
              "none of the sources acts in it. Choose one or more of: "
                  + NameList.format(known, known)));
    } else if (choice.acting().size() == 1
        && NameList.isListOfWords(text, known)
        && known.contains(text.strip())) {
      add(
          Finding.warning(
              study,
              Literals.quote(text)
                  + " is read as the name of one source, but its words name sources too. Put a semicolon after each name that you mean"));
    }
  }

  private void add(Finding finding) {
    findings.add(finding.at(CasePackage.Literals.STUDY__SOURCES));
  }
}
