package org.stratawire.results.variants;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.stratawire.model.Case;
import org.stratawire.results.ComparisonPresentation;
import org.stratawire.results.OutputFiles;
import org.stratawire.results.Scoreboard;
import org.stratawire.results.table.Summary;
import org.stratawire.study.variants.Measure;
import org.stratawire.study.variants.VariantResults;

/** Compares strategies over the variants of a study. The variant with the largest error governs. */
record VariantComparison(VariantResults compared) implements ComparisonPresentation {
  @Override
  public String heading() {
    return "errors in % against " + compared.strategy().id();
  }

  @Override
  public Summary summary(int mostRows) {
    return new VariantSummary(compared).summary(mostRows);
  }

  @Override
  public Map<String, String> scores(String strategyId) {
    Optional<Measure> largest =
        compared.tally().columns().entrySet().stream()
            .filter(each -> each.getKey().startsWith(strategyId + "."))
            .findFirst()
            .map(each -> each.getValue().highest());
    long close =
        largest
            .map(
                error ->
                    compared
                        .rows()
                        .filter(
                            row -> row.outcome().value(error.column()) < Scoreboard.CLOSE_PERCENT)
                        .count())
            .orElse(0L);
    Map<String, String> scores = new LinkedHashMap<>();
    scores.put("largest error", largest.map(each -> Scoreboard.percent(each.value())).orElse("-"));
    scores.put(Scoreboard.CLOSE, close + " of " + compared.tally().variants() + " variants");
    return scores;
  }

  @Override
  public OutputFiles files(String caseName) {
    return new VariantPresentation(compared).files(caseName);
  }

  @Override
  public boolean replacesResult() {
    return true;
  }

  @Override
  public Optional<Case> governingCase() {
    return compared.governingCase();
  }
}
