package org.stratawire.results.variants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.text.UserText;
import org.stratawire.model.value.Literals;
import org.stratawire.results.Headline;
import org.stratawire.results.table.Summary;
import org.stratawire.study.Frequency;
import org.stratawire.study.safety.Verdict;
import org.stratawire.study.variants.DrawStatistics;
import org.stratawire.study.variants.Measure;
import org.stratawire.study.variants.Outcome;
import org.stratawire.study.variants.Tally;
import org.stratawire.study.variants.VariantResults;
import org.stratawire.study.variants.VariantRow;
import org.stratawire.study.variants.Variants;

/** The results of a parameter study in words and short tables. */
final class VariantSummary {
  private static final int MOST_INPUTS = 4;
  private static final int MOST_RESULTS = 3;
  private static final int LONGEST_VALUE = 30;

  private final VariantResults results;
  private final Tally tally;

  VariantSummary(VariantResults results) {
    this.results = results;
    tally = results.tally();
  }

  /** Returns the worst verdict, if the variants have verdicts. */
  Optional<Headline> headline() {
    if (!tally.isJudged()) {
      return Optional.empty();
    }
    String of = " of " + tally.variants() + " variants";
    String governing =
        tally
            .governing()
            .map(
                row ->
                    " In variant "
                        + (row.index() + 1)
                        + row.outcome().remark().replaceFirst("^[A-Z ]+:", ","))
            .orElse("");
    String text;
    if (tally.verdict() != 0) {
      text =
          tally.verdict() > 0
              ? "PASS in all " + tally.variants() + " variants."
              : "FAIL in "
                  + tally.withVerdict(-1)
                  + (tally.isComplete() ? of : " of the " + tally.finished() + " variants so far")
                  + ".";
    } else if (!tally.isComplete()) {
      text = "NO VERDICT YET: " + tally.finished() + of + " are finished.";
    } else if (tally.unsolved() > 0) {
      text = "NOT SHOWN TO BE SAFE: there is no result for " + tally.unsolved() + of + ".";
    } else {
      text = "TOO CLOSE TO CALL in " + tally.withVerdict(0) + of + ".";
    }
    return Optional.of(
        new Headline(
            tally.verdict() > 0
                ? Verdict.Outcome.PASS
                : tally.verdict() < 0 ? Verdict.Outcome.FAIL : Verdict.Outcome.TOO_CLOSE,
            text + governing));
  }

  /** Returns the variants or, for random draws, the range of each result and what matters most. */
  Summary summary(int mostRows) {
    List<Summary.Table> tables =
        results.variants().isRandom()
            ? List.of(ranges(mostRows), influences(mostRows))
            : List.of(variants(mostRows));
    List<String> remarks = new ArrayList<>();
    headline().ifPresent(each -> remarks.add(each.text()));
    tally.governing().ifPresent(row -> remarks.add(governing(row)));
    results
        .statistics()
        .ifPresent(
            statistics -> {
              statistics.chance().ifPresent(chance -> remarks.add(chance(chance)));
              statistics.influences().stream()
                  .findFirst()
                  .ifPresent(
                      most ->
                          remarks.add(
                              "The input that matters most is " + most.input().heading() + "."));
            });
    if (tally.isSwept()) {
      remarks.add("Each result is the largest over the frequencies of its variant.");
    }
    if (tally.unsolved() > 0) {
      remarks.add(
          "There is no result for "
              + tally.unsolved()
              + " of the variants. The column reason of variants.csv says why.");
    }
    return new Summary(tables.stream().filter(each -> !each.rows().isEmpty()).toList(), remarks);
  }

  /** Returns each result of the governing variant, with the range that it has over all. */
  Summary.Table ranges(int mostRows) {
    Optional<Outcome> governing = tally.governing().map(VariantRow::outcome);
    return new Summary.Table(
        1,
        List.of("result", "governing", "lowest", "highest"),
        Stream.concat(tally.plotted().stream(), tally.columns().keySet().stream())
            .distinct()
            .filter(column -> !column.endsWith(Measure.VERDICT))
            .limit(mostRows)
            .map(tally.columns()::get)
            .map(
                spread ->
                    List.of(
                        spread.highest().label(),
                        governing
                            .flatMap(each -> each.measure(spread.highest().column()))
                            .map(VariantSummary::text)
                            .orElse("-"),
                        text(spread.lowest()),
                        text(spread.highest())))
            .toList());
  }

  /** Returns some variants that are evenly spread, and the governing one. */
  private Summary.Table variants(int mostRows) {
    List<Variants.Input> inputs = results.variants().inputs().stream().limit(MOST_INPUTS).toList();
    List<String> columns =
        Stream.concat(tally.plotted().stream(), tally.columns().keySet().stream())
            .distinct()
            .limit(MOST_RESULTS)
            .toList();
    List<String> header =
        new ArrayList<>(List.of("variant", tally.isJudged() ? "verdict" : "state"));
    inputs.forEach(each -> header.add(each.heading()));
    header.addAll(columns);

    IntStream shown =
        IntStream.concat(
                Arrays.stream(
                    Summary.spread(
                        tally.variants(),
                        tally.variants() < 1.5 * mostRows ? tally.variants() : mostRows)),
                tally.governing().stream().mapToInt(VariantRow::index))
            .sorted()
            .distinct();
    return new Summary.Table(
        2 + inputs.size(),
        header,
        results
            .rows(shown)
            .map(
                row -> {
                  List<String> cells =
                      new ArrayList<>(
                          List.of(Integer.toString(row.index() + 1), state(row.outcome())));
                  row.inputs().stream()
                      .limit(MOST_INPUTS)
                      .forEach(
                          each ->
                              cells.add(UserText.shortened(UserText.line(each), LONGEST_VALUE)));
                  columns.forEach(
                      each ->
                          cells.add(
                              row.outcome().measure(each).map(VariantSummary::text).orElse("-")));
                  return cells;
                })
            .toList());
  }

  private String state(Outcome outcome) {
    if (!outcome.isSolved() || !tally.isJudged()) {
      return outcome.isSolved() ? "solved" : "not solved";
    }
    return List.of("fails", "too close", "passes").get(1 + (int) outcome.value(Measure.VERDICT));
  }

  private Summary.Table influences(int mostRows) {
    return new Summary.Table(
        1,
        List.of(
            "input",
            "rank correlation with " + String.join("", tally.plotted().stream().limit(1).toList())),
        results.statistics().orElseThrow().influences().stream()
            .limit(mostRows)
            .map(each -> List.of(each.input().heading(), NumberText.fixed(each.correlation(), 2)))
            .toList());
  }

  private String governing(VariantRow row) {
    return "The governing one is "
        + results.describe(row)
        + (tally.isJudged()
            ? ""
            : row.outcome()
                .measure(tally.plotted().get(0))
                .map(each -> ", with " + each.column() + " " + text(each) + frequency(row, each))
                .orElse(""))
        + ".";
  }

  private static String frequency(VariantRow row, Measure measure) {
    return row.frequencies().length > 1
        ? " at " + Frequency.format(row.frequencies()[measure.peak()])
        : "";
  }

  private static String chance(DrawStatistics.Chance chance) {
    return "The chance of failing is "
        + percent(chance.estimate())
        + ", from "
        + chance.draws()
        + " draws. Its "
        + percent(DrawStatistics.CONFIDENCE)
        + " confidence interval is "
        + percent(chance.low())
        + " to "
        + percent(chance.high())
        + "."
        + (chance.undecided() > 0
            ? " Draws that are too close to call or not solved count as failing, and their number is "
                + chance.undecided()
                + "."
            : "");
  }

  private static String percent(double share) {
    return Literals.format(100 * share, 3) + " %";
  }

  private static String text(Measure measure) {
    return NumberText.quantity(measure.value(), measure.unit());
  }
}
