package org.stratawire.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVPrinter;
import org.stratawire.model.text.UserText;
import org.stratawire.results.table.Csv;
import org.stratawire.results.table.Summary;
import org.stratawire.study.Difference;
import org.stratawire.study.Reading;
import org.stratawire.study.StudyResult;

/** Compares strategies by their main results, which a study of any kind has. */
final class ReadingComparison implements ComparisonPresentation {
  private final StudyResult reference;
  private final List<Presentation> others;

  ReadingComparison(List<Presentation> all) {
    reference = all.get(0).result();
    others = all.subList(1, all.size());
  }

  @Override
  public String heading() {
    return "against " + reference.strategy().id();
  }

  @Override
  public Summary summary(int mostRows) {
    return new Summary(
        others.stream()
            .map(
                each ->
                    each.differences(
                        reference, each.result().strategy().id(), reference.strategy().id()))
            .toList(),
        List.of());
  }

  @Override
  public Map<String, String> scores(String strategyId) {
    List<Difference> differences =
        others.stream()
            .map(Presentation::result)
            .filter(each -> each.strategy().id().equals(strategyId))
            .flatMap(each -> Difference.between(each, reference).stream())
            .filter(each -> !each.reading().values().get(each.index()).isNaN())
            .toList();
    long close =
        differences.stream().filter(each -> each.percent() < Scoreboard.CLOSE_PERCENT).count();
    Map<String, String> scores = new LinkedHashMap<>();
    scores.put(
        "largest difference",
        differences.stream()
            .max(Comparator.comparingDouble(Difference::percent))
            .map(each -> Scoreboard.percent(each.percent()) + " (" + each.reading().label() + ")")
            .orElse("-"));
    scores.put(Scoreboard.CLOSE, close + " of " + differences.size() + " results");
    return scores;
  }

  @Override
  public OutputFiles files(String caseName) {
    var files = new OutputFiles();
    files.addTable("differences.csv", this::writeDifferences);
    return files;
  }

  /** The columns are a contract: add only at the end. */
  private void writeDifferences(OutputStream out) throws IOException {
    try (CSVPrinter table =
        Csv.open(
            out,
            "quantity",
            "name",
            "strategy",
            "value",
            "reference",
            "unit",
            "difference_percent")) {
      for (Presentation other : others) {
        StudyResult result = other.result();
        for (Difference each : Difference.between(result, reference)) {
          Reading reading = each.reading();
          table.printRecord(
              reading.quantity(),
              UserText.cell(reading.subject()),
              result.strategy().id(),
              Csv.number(reading.value()),
              Csv.number(each.reference().value()),
              reading.unit(),
              Csv.number(each.percent()));
        }
      }
    }
  }
}
