package org.stratawire.study.variants;

import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Study;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.InputException;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.SolveException;
import org.stratawire.study.internal.Batch;
import org.stratawire.study.internal.MemoryBudget;

/**
 * One run of a parameter study with some strategies, and the store of its finished variants.
 *
 * <p>The work is counted in <em>positions</em>, from 0 to {@link #count}. Each stands for one
 * variant, in an order that keeps together those which share a factorisation. Any processes that
 * see the same folder may {@link #solve} any ranges of positions, at the same time or again. When
 * nothing is {@link #missing}, any of them gets the same {@link #results}.
 *
 * <p>A failure to read or write the store is a {@link SolveException}.
 */
public final class VariantRun {
  /** The share of the memory that the matrices of families may keep. */
  private static final double KEPT_SHARE = 0.4;

  private final VariantStudy study;
  private final List<StrategyDescriptor> strategies;
  private final Variants variants;
  private final WorkOrder order;
  private final RowSolver solver;
  private final VariantStore store;

  VariantRun(VariantStudy study, List<StrategyDescriptor> strategies, Optional<Path> root) {
    this.study = study;
    this.strategies = List.copyOf(strategies);
    variants = study.variants();
    order = new WorkOrder(variants, study.tabulation());
    Optional<StrategyRegistry> choice =
        variesStrategy() ? Optional.of(StrategyRegistry.installed()) : Optional.empty();
    if (choice.isPresent() && strategies.size() > 1) {
      throw new InputException(
          "the study varies the strategy, and so does a comparison. Solve it, or remove that parameter");
    }
    if (choice.isPresent() && !strategies.get(0).id().equals(variants.ownStrategy())) {
      throw new InputException(
          "the study varies the strategy, so "
              + Literals.quote(strategies.get(0).id())
              + " cannot replace it. Choose no strategy for the run, or remove that parameter");
    }
    solver = new RowSolver(study, this.strategies, choice);
    store =
        root.map(
                folder ->
                    VariantStore.in(
                        folder,
                        RunKey.of(
                            study.identity(),
                            choice.map(StrategyRegistry::all).orElse(strategies))))
            .orElseGet(VariantStore::temporary);
  }

  /** Returns the variants. */
  public Variants variants() {
    return variants;
  }

  /** Returns the number of positions, which is that of the variants. */
  public int count() {
    return variants.count();
  }

  /** Returns the index of the variant at a position. */
  public int variantAt(int position) {
    return order.variantAt(Objects.checkIndex(position, count()));
  }

  /**
   * Returns the end of the family that holds a position. A range that ends there repeats no
   * factorisation of the next range.
   */
  public int endOfFamily(int position) {
    return order.familyAt(position).to();
  }

  /**
   * Returns the folder of the store. Its name is a checksum of the case, the study, the flags, the
   * strategies and the code, so two processes have the same folder only if they would write the
   * same rows. It need not exist yet.
   */
  public Path folder() {
    return store.folder();
  }

  /** Returns the positions from one up to another whose variants are not in the store. */
  public IntStream missing(int from, int to) {
    return IntStream.range(from, to).filter(position -> store.read(variantAt(position)).isEmpty());
  }

  /**
   * Solves the variants from one position up to, but not including, another, on all the monitor's
   * threads. Each goes into the store as it finishes, and one that is invalid or fails goes there
   * with its reason. One that is there already is left, unless it was not solved: its cause may
   * have been a lack of memory.
   *
   * @throws CancellationException if the monitor cancels
   */
  public void solve(int from, int to, RunMonitor monitor) {
    var open = new BitSet();
    IntStream.range(from, to)
        .filter(
            position ->
                store
                    .read(variantAt(position))
                    .filter(row -> row.outcomes().stream().allMatch(Outcome::isSolved))
                    .isEmpty())
        .forEach(open::set);
    int kept = to - from - open.cardinality();
    if (kept > 0) {
      monitor.noted(
          kept + " of " + (to - from) + " variants are taken from an earlier run of the same case");
    }
    var done = new AtomicInteger(kept);
    BiConsumer<VariantRow, RunMonitor> finish =
        (row, lane) -> {
          store.write(row);
          lane.progressed((double) done.incrementAndGet() / (to - from));
          monitor.reached(() -> List.copyOf(VariantResults.of(this)));
        };
    Supplier<IntStream> starts =
        () -> IntStream.iterate(from, position -> position < to, this::endOfFamily);
    // From the whole range, so that a run which goes on divides its sums as the first one did.
    int lanes = (int) Math.max(1, Math.min(Batch.threads(monitor), starts.get().count()));
    int threads = Batch.threads(monitor) / lanes;
    Batch.drain(
        starts.get().iterator(),
        lanes,
        (start, lane) -> {
          int end = Math.min(to, endOfFamily(start));
          int[] positions = IntStream.range(start, end).filter(open::get).toArray();
          if (positions.length > 0) {
            Optional<SharedSystem> shared =
                share(order.familyAt(start), lanes, forOneSolve(lane, threads));
            try {
              Batch.drain(
                  Arrays.stream(positions).iterator(),
                  positions.length,
                  (position, own) ->
                      finish.accept(
                          solver.solve(
                              variants.get(variantAt(position)),
                              shared,
                              forOneSolve(own, threads / Math.min(threads, end - start))),
                          lane),
                  Batch.within(lane, Batch.threads(lane)));
            } finally {
              shared.ifPresent(SharedSystem::close);
            }
          }
        },
        monitor);
  }

  /**
   * Returns a result for each strategy, the reference first. They read their rows from the store,
   * which must stay until their files are written.
   *
   * @throws SolveException if a variant is missing
   */
  public List<VariantResults> results() {
    List<VariantResults> results = VariantResults.of(this);
    if (!results.get(0).tally().isComplete()) {
      throw incomplete();
    }
    return results;
  }

  VariantStudy study() {
    return study;
  }

  List<StrategyDescriptor> strategies() {
    return strategies;
  }

  /**
   * Returns the rows of some variants, each read as it is needed.
   *
   * @param all whether one that is missing is a failure, or else is left out
   */
  Stream<VariantRow> rows(IntStream indices, boolean all) {
    return indices
        .mapToObj(store::read)
        .flatMap(row -> all ? Stream.of(row.orElseThrow(this::incomplete)) : row.stream());
  }

  /** Returns whether each variant names its own strategy. */
  boolean variesStrategy() {
    Case model = variants.wholeCase();
    return variants.dimensions().stream()
        .flatMap(each -> each.paths().stream())
        .anyMatch(
            path ->
                path.attribute() == CasePackage.Literals.STUDY__STRATEGY
                    && path.owner(model) == model.getStudies().get(variants.solvedStudy()));
  }

  private Optional<SharedSystem> share(WorkOrder.Family family, int lanes, RunMonitor monitor) {
    if (family.to() - family.from() == 1) {
      return Optional.empty();
    }
    List<Supplier<Study>> byPlace =
        order
            .variantsByPlace(family)
            .<Supplier<Study>>mapToObj(
                index ->
                    () ->
                        variants.study(variants.settings(variants.steps(index), order::shapesMesh)))
            .toList();
    return SharedSystem.open(
        study,
        byPlace,
        solver::strategies,
        (long) (KEPT_SHARE * MemoryBudget.available() / lanes),
        monitor);
  }

  /**
   * The number of threads changes the rounding of sums. So a small solve has one, and gives the
   * same digits on any number of cores.
   */
  private RunMonitor forOneSolve(RunMonitor monitor, int threads) {
    return Batch.within(monitor, study.isSmall() ? 1 : threads);
  }

  private SolveException incomplete() {
    return new SolveException(
        "some variants are missing from " + folder() + ". Run the study again",
        new NoSuchFileException(folder().toString()));
  }
}
