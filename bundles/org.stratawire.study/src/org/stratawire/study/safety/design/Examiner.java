package org.stratawire.study.safety.design;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.model.Case;
import org.stratawire.model.SafetyStudy;
import org.stratawire.model.Study;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Timings;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.Studies;
import org.stratawire.study.safety.SafetyResult;
import org.stratawire.study.safety.Verdict;

/**
 * Runs the ordinary safety study on the case with other layouts. It counts the runs, and reports
 * progress.
 */
final class Examiner {
  /** The progress shown is 63 % after so many runs, as their number is not known ahead. */
  private static final double USUAL_RUNS = 40;

  private final Function<Study, StrategyDescriptor> strategies;
  private final CaseRewriter rewriter;
  private final RunMonitor monitor;
  private int runs;

  Examiner(
      Function<Study, StrategyDescriptor> strategies, CaseRewriter rewriter, RunMonitor monitor) {
    this.strategies = strategies;
    this.rewriter = rewriter;
    this.monitor = monitor;
  }

  int runs() {
    return runs;
  }

  /** Returns the worst of some situations with the layout as drawn. */
  Judgement judge(List<Situation> situations, Accuracy accuracy) {
    return worst(model -> {}, situations, accuracy);
  }

  /**
   * Returns the worst of some situations with another layout.
   *
   * @throws InputException if the layout is not valid or is too large
   */
  Judgement judge(Layout layout, List<Situation> situations, Accuracy accuracy) {
    return worst(model -> rewriter.apply(layout, model), situations, accuracy);
  }

  /** One that is too close to call is worse than any that passes. */
  private Judgement worst(Consumer<Case> change, List<Situation> situations, Accuracy accuracy) {
    return situations.stream()
        .map(each -> solve(change, each, accuracy))
        .max(
            Comparator.<Judgement, Verdict.Outcome>comparing(
                    each -> each.result().verdict().outcome())
                .thenComparingDouble(Judgement::share))
        .orElseThrow();
  }

  private Judgement solve(Consumer<Case> change, Situation situation, Accuracy accuracy) {
    if (monitor.isCancelled()) {
      throw new CancellationException();
    }
    monitor.progressed(1 - Math.exp(-runs++ / USUAL_RUNS));
    var quiet =
        new RunMonitor() {
          @Override
          public boolean isCancelled() {
            return monitor.isCancelled();
          }

          @Override
          public Timings timings() {
            return monitor.timings();
          }
        };
    try {
      SafetyStudy study = situation.study().get();
      change.accept((Case) study.eContainer());
      study.setMapPoints(0);
      study.unsetContours();
      return new Judgement(
          (SafetyResult) Studies.prepare(study, accuracy).solve(strategies.apply(study), quiet),
          situation.name());
    } catch (InputException e) {
      throw situation.name().isEmpty()
          ? e
          : new InputException("in " + situation.name() + ", " + e.getMessage());
    }
  }
}
