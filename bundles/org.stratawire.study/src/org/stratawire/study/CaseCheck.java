package org.stratawire.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyException;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Study;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.validation.internal.StudyProfile;
import org.stratawire.model.validation.internal.StudyScope;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.InputException;

/** All that can be known of a case without solving it. */
public final class CaseCheck {
  private CaseCheck() {}

  /**
   * Returns the model's findings and then, for each study, those that need the mesh or the
   * strategies: size, 0 Hz, and a strategy that is missing or declines.
   */
  public static List<Finding> run(Case model, StrategyRegistry registry) {
    List<Finding> findings = new ArrayList<>(CaseValidator.validate(model));
    for (Study study : model.getStudies()) {
      boolean sound = new StudyScope(study).firstError(findings).isEmpty();
      Optional<String> objection;
      try {
        StrategyDescriptor strategy = strategy(registry, StudyProfile.of(study).strategy());
        objection = sound ? objection(study, strategy, findings) : Optional.empty();
      } catch (InputException | StrategyException e) {
        objection = Optional.of(String.valueOf(e.getMessage()));
      }
      objection.ifPresent(
          problem ->
              findings.add(Finding.error(study, problem).at(CasePackage.Literals.STUDY__STRATEGY)));
    }
    findings.sort(Comparator.comparing(finding -> !finding.isError()));
    return findings;
  }

  /**
   * Returns the strategy with an id.
   *
   * @throws InputException that lists the installed ones, if there is none
   */
  public static StrategyDescriptor strategy(StrategyRegistry registry, String id) {
    return registry
        .find(id)
        .orElseThrow(
            () ->
                new InputException(
                    "strategy "
                        + Literals.quote(id)
                        + " is not installed. Install its plug-in, or use one of: "
                        + registry.all().stream()
                            .map(StrategyDescriptor::id)
                            .collect(Collectors.joining(", "))));
  }

  private static Optional<String> objection(
      Study study, StrategyDescriptor strategy, List<Finding> findings) {
    try {
      return Studies.prepare(study, Accuracy.NORMAL).refusal(strategy);
    } catch (InputException e) {
      findings.add(Finding.error(study, String.valueOf(e.getMessage())));
      return Optional.empty();
    }
  }
}
