package org.stratawire.study.variants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stratawire.study.variants.Outcome.State;

/** What one pass over the finished rows finds. It keeps a few rows, and none of the rest. */
public final class Tally {
  /** The reasons of so many variants are kept, for each way in which a solve may end. */
  private static final int MOST_REASONS = 3;

  private static final int MOST_WARNINGS = 20;

  private final int variants;
  private final boolean judged;
  private final List<String> wanted;
  private final Map<String, Spread> columns = new LinkedHashMap<>();
  private final Map<State, Integer> counts = new EnumMap<>(State.class);
  private final Map<State, List<VariantRow>> unsolved = new EnumMap<>(State.class);

  /** The warnings by their words, with their numbers left out. */
  private final Map<String, Warning> warnings = new LinkedHashMap<>();

  private final int[] verdicts = new int[3];
  private Optional<VariantRow> governing = Optional.empty();
  private List<String> plotted = List.of();

  private boolean swept;
  private Optional<double[]> frequencies = Optional.empty();

  /**
   * The values that one result takes.
   *
   * @param lowest the measure of the variant in which it is lowest
   * @param highest that of the variant in which it is highest
   * @param estimated whether any variant gives it an uncertainty
   */
  public record Spread(Measure lowest, Measure highest, boolean estimated) {
    private Spread and(Spread other) {
      return new Spread(
          other.lowest.value() < lowest.value() || Double.isNaN(lowest.value())
              ? other.lowest
              : lowest,
          other.highest.value() > highest.value() || Double.isNaN(highest.value())
              ? other.highest
              : highest,
          estimated || other.estimated);
    }
  }

  /** A warning as its first variant has it, and how many variants have one like it. */
  record Warning(String text, int index, int count) {}

  /**
   * Starts with no rows.
   *
   * @param wanted the columns to plot, as far as the rows have them
   */
  Tally(int variants, boolean judged, List<String> wanted) {
    this.variants = variants;
    this.judged = judged;
    this.wanted = wanted;
  }

  void add(VariantRow row) {
    Outcome outcome = row.outcome();
    if (counts.merge(outcome.state(), 1, Integer::sum) <= MOST_REASONS && !outcome.isSolved()) {
      unsolved.computeIfAbsent(outcome.state(), key -> new ArrayList<>()).add(row);
    }
    for (Measure each : outcome.measures()) {
      columns.merge(each.column(), new Spread(each, each, each.uncertainty() > 0), Spread::and);
    }
    if (!outcome.isSolved()) {
      return;
    }
    if (plotted.isEmpty()) {
      plotted = wanted.stream().filter(columns::containsKey).distinct().toList();
      plotted = plotted.isEmpty() ? List.of(outcome.measures().get(0).column()) : plotted;
    }
    if (judged) {
      verdicts[1 + (int) outcome.value(Measure.VERDICT)]++;
    }
    outcome.warnings().forEach(each -> addWarning(each, row.index()));
    swept |= row.frequencies().length > 1;
    frequencies =
        Optional.of(
            Arrays.equals(frequencies.orElse(row.frequencies()), row.frequencies())
                ? row.frequencies()
                : new double[0]);
    if (governing.isEmpty() || isWorse(outcome, governing.get().outcome())) {
      governing = Optional.of(row);
    }
  }

  /** Returns how many variants the study has. */
  public int variants() {
    return variants;
  }

  /** Returns how many are finished, whether they are solved or not. */
  public int finished() {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** Returns whether all are finished. */
  public boolean isComplete() {
    return finished() == variants;
  }

  /** Returns how many ended in some way. */
  public int count(State state) {
    return counts.getOrDefault(state, 0);
  }

  /** Returns how many are finished and have no results. */
  public int unsolved() {
    return finished() - count(State.SOLVED);
  }

  /** Returns whether the rows have verdicts. */
  public boolean isJudged() {
    return judged;
  }

  /** Returns how many have a verdict, which is written as in {@link Measure#VERDICT}. */
  public int withVerdict(int verdict) {
    return verdicts[1 + verdict];
  }

  /** Returns the worst verdict. It is 1 only if every variant is solved and passes. */
  public int verdict() {
    return withVerdict(-1) > 0 ? -1 : withVerdict(1) == variants ? 1 : 0;
  }

  /**
   * Returns the row with the worst verdict and the least margin. With no verdicts, it is the one
   * whose main result is largest. Of equal rows it is the first.
   */
  public Optional<VariantRow> governing() {
    return governing;
  }

  /** Returns the results that any row has, by their headings. */
  public Map<String, Spread> columns() {
    return Collections.unmodifiableMap(columns);
  }

  /** Returns the columns to plot, the main one first. It is empty if no variant is solved. */
  public List<String> plotted() {
    return plotted;
  }

  /** Returns whether any row has several frequencies. */
  public boolean isSwept() {
    return swept;
  }

  /** Returns the frequencies of the solved rows in Hz, or none if they are not all the same. */
  public double[] frequencies() {
    return frequencies.orElse(new double[0]).clone();
  }

  /** Returns the first kinds of warning. */
  Collection<Warning> warnings() {
    return warnings.values();
  }

  List<VariantRow> firstUnsolved(State state) {
    return unsolved.getOrDefault(state, List.of());
  }

  private void addWarning(String text, int index) {
    String words = text.replaceAll("[-\\d.]+", "");
    if (warnings.size() < MOST_WARNINGS || warnings.containsKey(words)) {
      warnings.merge(
          words,
          new Warning(text, index, 1),
          (first, next) -> new Warning(first.text(), first.index(), first.count() + 1));
    }
  }

  private boolean isWorse(Outcome one, Outcome other) {
    String column =
        !judged
            ? plotted.get(0)
            : one.value(Measure.VERDICT) != other.value(Measure.VERDICT)
                ? Measure.VERDICT
                : Measure.MARGIN;
    return Measure.isWorse(column, one.value(column), other.value(column));
  }
}
