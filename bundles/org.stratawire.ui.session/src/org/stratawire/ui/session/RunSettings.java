package org.stratawire.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Study;
import org.stratawire.model.validation.internal.StudyProfile;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.InputException;
import org.stratawire.study.CaseCheck;
import org.stratawire.study.Computation;
import org.stratawire.study.Convergence;
import org.stratawire.study.Problems;
import org.stratawire.study.Studies;
import org.stratawire.ui.session.runs.RunPlan;

/**
 * How the user wants a case to be run.
 *
 * @param study the index of the study
 * @param accuracy the accuracy
 * @param reference the id of the strategy that a comparison measures against
 * @param leftOut the ids of strategies that a comparison leaves out
 * @param compare whether to compare, or else to solve with the study's own strategy
 */
public record RunSettings(
    int study, Accuracy accuracy, String reference, Set<String> leftOut, boolean compare) {
  static final RunSettings INITIAL =
      new RunSettings(
          0,
          Accuracy.NORMAL,
          CasePackage.Literals.STUDY__STRATEGY.getDefaultValueLiteral(),
          Set.of(),
          false);

  /** Returns these settings for another study and accuracy. */
  public RunSettings with(int newStudy, Accuracy newAccuracy) {
    return new RunSettings(newStudy, newAccuracy, reference, leftOut, compare);
  }

  /** Returns these settings with another reference. */
  public RunSettings against(String id) {
    return new RunSettings(study, accuracy, id, leftOut, compare);
  }

  /** Returns these settings with a strategy put into comparisons, or taken out. */
  public RunSettings toggling(String id) {
    Set<String> ids = new HashSet<>(leftOut);
    if (!ids.remove(id)) {
      ids.add(id);
    }
    return new RunSettings(study, accuracy, reference, Set.copyOf(ids), compare);
  }

  RunSettings comparing(boolean comparing) {
    return new RunSettings(study, accuracy, reference, leftOut, comparing);
  }

  Study studyOf(Case model) {
    return model.getStudies().get(Math.min(study, model.getStudies().size() - 1));
  }

  /** Plans the run of a case that no other thread changes, or throws an {@link InputException}. */
  RunPlan plan(Case model, boolean checking, StrategyRegistry registry) {
    if (model.getStudies().isEmpty()) {
      Problems.requireValid(model);
    }
    Computation computation =
        Studies.prepare(studyOf(model), accuracy)
            .resumingIn(Path.of(System.getProperty("stratawire.state")));
    Optional<Computation> check =
        Convergence.accuracies(accuracy).stream()
            .filter(each -> checking && each != accuracy)
            .map(each -> Studies.prepare(studyOf(model), each))
            .findFirst();
    List<StrategyDescriptor> strategies =
        new ArrayList<>(
            List.of(
                CaseCheck.strategy(
                    registry, compare ? reference : StudyProfile.of(studyOf(model)).strategy())));
    List<String> notes = new ArrayList<>();
    if (compare) {
      strategies.addAll(
          computation.accepting(
              registry.all().stream()
                  .filter(each -> !each.id().equals(reference) && !leftOut.contains(each.id()))
                  .toList(),
              notes::add));
      if (strategies.size() == 1) {
        notes.add(
            "there is no strategy to compare with '"
                + reference
                + "'. Choose one under Strategies");
      }
    }
    return new RunPlan(
        model,
        studyOf(model),
        Studies.settings(studyOf(model)),
        computation,
        strategies,
        check,
        notes);
  }
}
