package org.stratawire.study.variants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.stratawire.model.value.Literals;

/**
 * What the random draws of a study show. Where they are combined with scenarios or lists, each draw
 * counts once, with the worst of its variants.
 */
public final class DrawStatistics {
  /** The chance that an interval holds the true value. */
  public static final double CONFIDENCE = 0.95;

  private final Tally tally;
  private final List<Variants.Input> inputs;
  private final int perDraw;

  /**
   * For each draw: its worst value of the main result, and how many of its variants are finished.
   */
  private final double[] worst;

  private final int[] finished;

  /** For each input that is drawn, by its index: its value in the worst variant of each draw. */
  private final Map<Integer, double[]> values = new TreeMap<>();

  private final BitSet failing = new BitSet();
  private final BitSet notPassing = new BitSet();

  /**
   * The chance of failing.
   *
   * @param draws how many draws are finished
   * @param failing how many of them surely fail
   * @param undecided how many others are too close to call, or are not solved
   */
  public record Chance(int draws, int failing, int undecided) {
    /** Returns the share of the draws that are not shown to pass. */
    public double estimate() {
      return (double) (failing + undecided) / draws;
    }

    /**
     * Returns the lower end of the exact binomial interval (Clopper and Pearson, Biometrika 26,
     * 1934), with the undecided draws as passes.
     */
    public double low() {
      return lowerBound(failing);
    }

    /** Returns its upper end, with the undecided draws as failures. */
    public double high() {
      return 1 - lowerBound(draws - failing - undecided);
    }

    private double lowerBound(int events) {
      return events == 0
          ? 0
          : new BetaDistribution(null, events, draws - events + 1, 1e-12)
              .inverseCumulativeProbability((1 - CONFIDENCE) / 2);
    }
  }

  /**
   * How much an input matters.
   *
   * @param values its value in each draw of {@link #results}
   * @param correlation Spearman's rank correlation between it and the main result
   */
  public record Influence(Variants.Input input, double[] values, double correlation) {}

  DrawStatistics(Variants variants, Tally tally) {
    this.tally = tally;
    inputs = variants.inputs();
    int draws = variants.dimensions().get(0).size();
    perDraw = variants.count() / draws;
    finished = new int[draws];
    worst = new double[draws];
    Arrays.fill(worst, Double.NaN);
    IntStream.range(0, inputs.size())
        .filter(k -> inputs.get(k).drawn())
        .forEach(k -> values.put(k, new double[draws]));
  }

  /** Takes a row that the tally has seen. */
  void add(VariantRow row) {
    int draw = row.index() / perDraw;
    finished[draw]++;
    double verdict = row.outcome().value(Measure.VERDICT);
    failing.set(draw, failing.get(draw) || verdict == -1);
    notPassing.set(draw, notPassing.get(draw) || verdict != 1);
    if (row.outcome().isSolved()) {
      String column = tally.plotted().get(0);
      double value = row.outcome().value(column);
      if (Measure.isWorse(column, value, worst[draw])) {
        worst[draw] = value;
        values.forEach((input, drawn) -> drawn[draw] = number(row.inputs().get(input)));
      }
    }
  }

  /** Returns the chance of failing, if there are verdicts and any draw is finished. */
  public Optional<Chance> chance() {
    int sure = (int) complete().filter(failing::get).count();
    var chance =
        new Chance(
            (int) complete().count(),
            sure,
            (int) complete().filter(notPassing::get).count() - sure);
    return tally.isJudged() && chance.draws() > 0 ? Optional.of(chance) : Optional.empty();
  }

  /** Returns the main result of each finished draw that has one. */
  public double[] results() {
    return ofSolved(worst);
  }

  /** Returns the inputs that are drawn, with the one that matters most first. */
  public List<Influence> influences() {
    double[] results = results();
    List<Influence> influences = new ArrayList<>();
    values.forEach(
        (input, all) -> {
          double[] drawn = ofSolved(all);
          if (drawn.length > 2 && Arrays.stream(drawn).noneMatch(Double::isNaN)) {
            influences.add(
                new Influence(
                    inputs.get(input),
                    drawn,
                    new SpearmansCorrelation().correlation(drawn, results)));
          }
        });
    // A result or an input that never changes has no correlation.
    return influences.stream()
        .filter(each -> !Double.isNaN(each.correlation()))
        .sorted(Comparator.comparingDouble(each -> -Math.abs(each.correlation())))
        .toList();
  }

  private IntStream complete() {
    return IntStream.range(0, finished.length).filter(draw -> finished[draw] == perDraw);
  }

  private double[] ofSolved(double[] ofAll) {
    return complete()
        .filter(draw -> !Double.isNaN(worst[draw]))
        .mapToDouble(draw -> ofAll[draw])
        .toArray();
  }

  /** A scenario may have left a drawn attribute out. */
  private static double number(String text) {
    return text.isBlank() ? Double.NaN : Literals.parseReal(text);
  }
}
