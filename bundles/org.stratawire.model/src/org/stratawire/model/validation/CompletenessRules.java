package org.stratawire.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Load;
import org.stratawire.model.Named;
import org.stratawire.model.Study;
import org.stratawire.model.validation.internal.MissingPart;

/** Finds what a case lacks before it can be solved: parts, and names that tell them apart. */
final class CompletenessRules {
  private CompletenessRules() {}

  static void check(Case model, List<Finding> findings) {
    MissingPart.CONDUCTOR.in(model).ifPresent(findings::add);
    MissingPart.SOURCE.in(model).ifPresent(findings::add);
    if (!model.getSources().isEmpty()
        && model.getSources().stream().allMatch(source -> source.getAmplitude() == 0)) {
      findings.add(
          Finding.warning(
              model, "every source has amplitude 0, so no current flows. Give one an amplitude"));
    }
    MissingPart.STUDY.in(model).ifPresent(findings::add);
    MissingPart.earthIn(model).ifPresent(findings::add);
    checkNames(List.copyOf(model.getConductors()), findings);
    checkNames(List.copyOf(model.getSources()), findings);
    checkNames(List.copyOf(model.getLoads()), findings);
    checkNames(List.copyOf(model.getProbes()), findings);
    checkNames(List.copyOf(model.getLines()), findings);
    checkNames(List.copyOf(model.getStudies()), findings);
  }

  private static void checkNames(List<Named> kind, List<Finding> findings) {
    Set<String> seen = new HashSet<>();
    for (Named each : kind) {
      String name = each.getName();
      if (name == null || name.isBlank()) {
        if (!(each instanceof Load)) {
          findings.add(
              Finding.error(each, "name is missing. Give it one")
                  .at(CasePackage.Literals.NAMED__NAME));
        }
      } else if (!seen.add(each instanceof Study ? name.toLowerCase(Locale.ROOT) : name)) {
        // The name of a study is that of a folder, and some file systems ignore letter case.
        findings.add(
            Finding.error(each, "another has the same name. Rename one")
                .at(CasePackage.Literals.NAMED__NAME));
      }
    }
  }
}
