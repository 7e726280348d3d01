package org.stratawire.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyException;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.value.Literals;
import org.stratawire.results.table.Summary;
import org.stratawire.study.StudyComparison;
import org.stratawire.study.StudyResult;

/** The end of a comparison: a row for each strategy, with its errors and its time. */
public final class Scoreboard {
  /** An error below this percentage is no larger than what a mesh of normal accuracy leaves. */
  public static final double CLOSE_PERCENT = 1;

  /** The same, for a heading. */
  public static final String CLOSE = "under " + Literals.format(CLOSE_PERCENT) + " %";

  private Scoreboard() {}

  /**
   * Sums a comparison up.
   *
   * @param asked the strategies that were to be compared; those with no result get a row that says
   *     why
   */
  public static Summary of(StudyComparison comparison, List<StrategyDescriptor> asked) {
    ComparisonPresentation presentation = ResultPresenters.compare(comparison.results());
    Map<String, Map<String, String>> scores = new LinkedHashMap<>();
    Set<String> headings = new LinkedHashSet<>();
    for (StudyResult other : comparison.others()) {
      Map<String, String> own = presentation.scores(other.strategy().id());
      scores.put(other.strategy().id(), own);
      headings.addAll(own.keySet());
    }
    List<List<String>> rows = new ArrayList<>();
    String reference = comparison.reference().strategy().id();
    rows.add(
        row(reference, List.of("the reference"), headings.size(), time(comparison, reference)));
    scores.forEach(
        (id, own) ->
            rows.add(row(id, List.copyOf(own.values()), headings.size(), time(comparison, id))));
    for (StrategyDescriptor each : asked) {
      if (!each.id().equals(reference) && !scores.containsKey(each.id())) {
        rows.add(row(each.id(), List.of(excuse(comparison, each)), headings.size(), ""));
      }
    }
    List<String> header = row("strategy", List.copyOf(headings), headings.size(), "time");
    return new Summary(
        List.of(new Summary.Table(header.size() - 1, header, rows)),
        comparison.seconds().isEmpty() ? List.of() : List.of(presentation.timeRemark()));
  }

  /** Returns an error with three digits. */
  public static String percent(double error) {
    return Literals.format(error, 3) + " %";
  }

  private static List<String> row(String name, List<String> cells, int columns, String last) {
    List<String> row = new ArrayList<>(List.of(name));
    row.addAll(cells);
    row.addAll(Collections.nCopies(Math.max(1, columns) - cells.size(), ""));
    row.add(last);
    return row;
  }

  private static String time(StudyComparison comparison, String id) {
    double seconds = comparison.seconds().getOrDefault(id, Double.NaN);
    return Double.isNaN(seconds) ? "-" : NumberText.fixed(seconds, 2) + " s";
  }

  private static String excuse(StudyComparison comparison, StrategyDescriptor strategy) {
    try {
      return comparison.refusals().stream()
                  .anyMatch(each -> each.startsWith("strategy '" + strategy.id() + "'"))
              || comparison.reference().computation().refusal(strategy).isPresent()
          ? "declined"
          : "failed";
    } catch (StrategyException e) {
      return "failed";
    }
  }
}
