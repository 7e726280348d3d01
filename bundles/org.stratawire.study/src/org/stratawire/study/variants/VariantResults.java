package org.stratawire.study.variants;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.Case;
import org.stratawire.model.Study;
import org.stratawire.model.value.Literals;
import org.stratawire.study.CaseCheck;
import org.stratawire.study.Reading;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.Studies;
import org.stratawire.study.StudyResult;
import org.stratawire.study.internal.Tabulation;
import org.stratawire.study.variants.Outcome.State;

/**
 * What one strategy gives for the variants of a study. The rows stay in their store, and are read
 * each time that they are needed.
 */
public final class VariantResults implements StudyResult {
  private static final int MOST_NAMED_INPUTS = 6;

  private final VariantRun run;
  private final StrategyDescriptor strategy;
  private final UnaryOperator<VariantRow> view;
  private final Tally tally;
  private final Optional<DrawStatistics> statistics;
  private final Optional<VariantResults> comparison;

  private VariantResults(
      VariantRun run,
      StrategyDescriptor strategy,
      UnaryOperator<VariantRow> view,
      Tally tally,
      Optional<VariantResults> comparison) {
    this.run = run;
    this.strategy = strategy;
    this.view = view;
    this.tally = tally;
    this.comparison = comparison;
    statistics =
        run.variants().isRandom()
            ? Optional.of(new DrawStatistics(run.variants(), tally))
            : Optional.empty();
  }

  /** Reads the rows that a run has finished, and returns a result for each of its strategies. */
  static List<VariantResults> of(VariantRun run) {
    List<StrategyDescriptor> strategies = run.strategies();
    List<String> ids = strategies.stream().map(StrategyDescriptor::id).toList();
    List<String> asked = run.study().quantity().stream().toList();
    Tabulation kind = run.study().tabulation();
    Optional<VariantResults> comparison = Optional.empty();
    if (ids.size() > 1) {
      // The user names a column of one strategy, which is not what a comparison is after.
      List<String> errors =
          asked.stream()
              .filter(each -> ids.stream().anyMatch(id -> each.startsWith(id + ".")))
              .toList();
      comparison =
          Optional.of(
              new VariantResults(
                  run,
                  strategies.get(0),
                  row -> row.compared(ids),
                  new Tally(run.count(), false, errors),
                  comparison));
    }
    List<VariantResults> results = new ArrayList<>();
    for (StrategyDescriptor strategy : strategies) {
      int index = results.size();
      var tally =
          new Tally(
              run.count(),
              kind.judges(),
              Stream.concat(asked.stream(), kind.plotted().stream()).toList());
      results.add(new VariantResults(run, strategy, row -> row.only(index), tally, comparison));
    }
    List<VariantResults> all = Stream.concat(results.stream(), comparison.stream()).toList();
    run.rows(IntStream.range(0, run.count()), false)
        .forEach(row -> all.forEach(each -> each.add(each.view.apply(row))));
    return results;
  }

  @Override
  public VariantStudy computation() {
    return run.study();
  }

  @Override
  public StrategyDescriptor strategy() {
    return strategy;
  }

  /** Returns the variants. */
  public Variants variants() {
    return run.variants();
  }

  /** Returns the finished rows in the order of their variants, each with one outcome. */
  public Stream<VariantRow> rows() {
    return rows(IntStream.range(0, run.count()));
  }

  /** Returns the rows of those of some variants that are finished. */
  public Stream<VariantRow> rows(IntStream indices) {
    return run.rows(indices, tally.isComplete()).map(view);
  }

  /** Returns the counts, the worst verdict and the governing row. */
  public Tally tally() {
    return tally;
  }

  /** Returns what the random draws show, if there are any. */
  public Optional<DrawStatistics> statistics() {
    return statistics;
  }

  /**
   * Returns all the strategies of the run side by side, if there are several. The main result is
   * then the error of the first strategy after the reference.
   */
  public Optional<VariantResults> comparison() {
    return comparison;
  }

  /** Returns the governing variant as a new, ordinary case, unless none is solved. */
  public Optional<Case> governingCase() {
    return tally.governing().map(row -> (Case) studyOf(row).eContainer());
  }

  /**
   * Solves the variant of a row as an ordinary case, with all that its row does without, such as
   * maps. It throws as {@link Computation#solve} does.
   */
  public StudyResult solveAlone(VariantRow row, RunMonitor monitor) {
    Study study = studyOf(row);
    return Studies.prepare(study, computation().accuracy())
        .solve(
            run.variesStrategy()
                ? CaseCheck.strategy(StrategyRegistry.installed(), study.getStrategy())
                : strategy,
            monitor);
  }

  /** Returns the number of a row's variant with its values, as in "variant 2 (scenario dry)". */
  public String describe(VariantRow row) {
    List<Variants.Input> inputs = variants().inputs();
    return IntStream.range(0, Math.min(MOST_NAMED_INPUTS, inputs.size()))
        .mapToObj(k -> inputs.get(k).heading() + " = " + shortened(row.inputs().get(k)))
        .collect(
            Collectors.joining(
                ", ",
                "variant " + (row.index() + 1) + " (",
                inputs.size() > MOST_NAMED_INPUTS ? ", ...)" : ")"));
  }

  /** Returns the highest value that any variant gives to each result that the mesh may move. */
  @Override
  public List<Reading> readings() {
    return tally.columns().values().stream()
        .filter(Tally.Spread::estimated)
        .map(Tally.Spread::highest)
        .map(each -> new Reading(each.column(), "", each.unit(), each.value(), each.uncertainty()))
        .toList();
  }

  @Override
  public Map<String, String> method() {
    Map<String, String> method = new LinkedHashMap<>();
    method.put(
        "variants", (tally.isComplete() ? "" : tally.finished() + " of ") + tally.variants());
    if (run.variesStrategy()) {
      method.put("strategy of a variant", "as its row says");
    }
    statistics.ifPresent(
        each -> method.put("draws", variants().dimensions().get(0).size() + " by Latin hypercube"));
    return method;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(variants().warnings());
    computation()
        .quantity()
        .filter(
            asked ->
                !tally.plotted().isEmpty()
                    && !comparison.orElse(this).tally.columns().containsKey(asked)
                    // Only a comparison has errors.
                    && (comparison.isPresent() || !asked.endsWith("_percent")))
        .ifPresent(
            asked ->
                warnings.add(
                    "there is no result named "
                        + Literals.quote(asked)
                        + ", so "
                        + tally.plotted().get(0)
                        + " is shown. Give quantity the heading of a column in variants.csv"));
    for (Tally.Warning each : tally.warnings()) {
      warnings.add(
          "in variant "
              + (each.index() + 1)
              + (each.count() > 1 ? ", and likewise in " + (each.count() - 1) + " more, " : ", ")
              + each.text());
    }
    return warnings;
  }

  @Override
  public List<String> refusals() {
    return reasons(State.REFUSED);
  }

  @Override
  public List<String> failures() {
    return reasons(State.FAILED);
  }

  private Study studyOf(VariantRow row) {
    Study study = variants().get(row.index()).study();
    if (!run.variesStrategy() && !strategy.id().equals(study.getStrategy())) {
      study.setStrategy(strategy.id());
    }
    return study;
  }

  private void add(VariantRow row) {
    tally.add(row);
    statistics.ifPresent(each -> each.add(row));
  }

  private List<String> reasons(State state) {
    List<String> reasons = new ArrayList<>();
    tally
        .firstUnsolved(state)
        .forEach(row -> reasons.add(describe(row) + " is not solved: " + row.outcome().remark()));
    if (tally.count(state) > reasons.size()) {
      reasons.add(
          "the column reason of variants.csv says why "
              + (tally.count(state) - reasons.size())
              + " more are not solved");
    }
    return reasons;
  }

  /** Quotes what is not a number, which also cuts a long list of points. */
  private static String shortened(String value) {
    return value.matches("-?[.\\d]{1,18}([eE]-?\\d{1,3})?") ? value : Literals.quote(value);
  }
}
