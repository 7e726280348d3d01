package org.stratawire.study.variants;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyException;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.Case;
import org.stratawire.model.Study;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.validation.internal.FindingGroup;
import org.stratawire.model.validation.internal.StudyScope;
import org.stratawire.solver.InputException;
import org.stratawire.study.CaseCheck;
import org.stratawire.study.Reading;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.SolveException;
import org.stratawire.study.StudyResult;
import org.stratawire.study.internal.Tabulation;
import org.stratawire.study.variants.Outcome.State;

/** Solves a variant with some strategies, and makes its row. Any thread may use it. */
final class RowSolver {
  private final VariantStudy study;
  private final List<StrategyDescriptor> strategies;
  private final Tabulation kind;

  /** The strategies that a variant may name, if the study varies the strategy. */
  private final Optional<StrategyRegistry> choice;

  RowSolver(
      VariantStudy study, List<StrategyDescriptor> strategies, Optional<StrategyRegistry> choice) {
    this.study = study;
    this.strategies = strategies;
    this.choice = choice;
    kind = study.tabulation();
  }

  /**
   * Returns the row of a variant, on the system of its family if that serves. What goes wrong
   * becomes its reason, unless the run is cancelled.
   */
  VariantRow solve(Variant variant, Optional<SharedSystem> family, RunMonitor monitor) {
    try {
      Study own = variant.study();
      List<Finding> findings =
          new StudyScope(own).select(CaseValidator.validate((Case) own.eContainer()));
      if (findings.stream().anyMatch(Finding::isError)) {
        throw new InputException(findings.get(0).message());
      }
      List<String> doubts =
          FindingGroup.messages(
              findings.stream().filter(each -> !study.warnsOf(each.message())).toList());
      Optional<StudyResult> shared =
          family.flatMap(system -> system.solve(variant.study(), monitor));
      StudyResult reference =
          shared.orElseGet(() -> study.prepare(own).solve(strategies(own).get(0), monitor));
      return new VariantRow(
          variant.index(),
          variant.inputs(),
          reference.computation().listedFrequencies().stream()
              .mapToDouble(Double::doubleValue)
              .toArray(),
          outcomes(reference, family.filter(any -> shared.isPresent()), doubts, monitor));
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException failure) {
      return new VariantRow(
          variant.index(),
          variant.inputs(),
          new double[0],
          Collections.nCopies(strategies.size(), unsolved(failure)));
    }
  }

  /** Returns the strategies of a variant's study, the reference first. */
  List<StrategyDescriptor> strategies(Study own) {
    return choice
        .map(registry -> List.of(CaseCheck.strategy(registry, own.getStrategy())))
        .orElse(strategies);
  }

  private List<Outcome> outcomes(
      StudyResult reference,
      Optional<SharedSystem> shared,
      List<String> doubts,
      RunMonitor monitor) {
    Predicate<Reading> own = reading -> shared.isEmpty() || shared.get().isOwn(reading);
    BiFunction<StudyResult, List<Reading>, Outcome> solved =
        (result, differences) ->
            new Outcome(
                State.SOLVED,
                kind.verdict(result),
                Measure.of(kind.row(result).stream().filter(own).toList()),
                Measure.of(differences),
                Stream.concat(
                        doubts.stream(),
                        (shared.isPresent() ? shared.get().warnings(result) : result.warnings())
                            .stream())
                    .toList());
    List<Outcome> outcomes = new ArrayList<>(List.of(solved.apply(reference, List.of())));
    for (StrategyDescriptor other : strategies.subList(1, strategies.size())) {
      try {
        StudyResult result = reference.computation().solveOnMeshOf(reference, other, monitor);
        outcomes.add(solved.apply(result, kind.differences(result, reference, own)));
      } catch (InputException | SolveException | StrategyException failure) {
        outcomes.add(unsolved(failure));
      }
    }
    return outcomes;
  }

  private static Outcome unsolved(RuntimeException failure) {
    boolean explained =
        failure instanceof InputException
            || failure instanceof SolveException
            || failure instanceof StrategyException;
    return Outcome.unsolved(
        failure instanceof InputException ? State.REFUSED : State.FAILED,
        explained ? String.valueOf(failure.getMessage()) : "unexpected failure: " + failure);
  }
}
