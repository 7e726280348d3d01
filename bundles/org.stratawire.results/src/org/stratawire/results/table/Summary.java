package org.stratawire.results.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.stratawire.model.text.NumberText;
import org.stratawire.model.validation.Labels;
import org.stratawire.study.Difference;
import org.stratawire.study.Reading;

/**
 * The main results of a run in words, as the terminal, the report and the workbench show them.
 *
 * @param tables the numbers
 * @param remarks sentences that follow them
 */
public record Summary(List<Table> tables, List<String> remarks) {
  /** The heading of the column that holds the uncertainties. */
  public static final String UNCERTAINTY = "uncertainty";

  /** The heading of a column of places on the surface. */
  public static final String PLACE = "at x, y (m)";

  /**
   * Rows of text.
   *
   * @param textColumns how many of the first columns hold words; the rest hold numbers
   */
  public record Table(int textColumns, List<String> header, List<List<String>> rows) {}

  /**
   * Lists the differences between two runs, the largest first.
   *
   * @param value gives the number to show for the value of a reading at an index
   * @param where gives the words that follow a reading's label for that index
   */
  public static Table differenceTable(
      List<Difference> differences,
      String name,
      String referenceName,
      ToDoubleBiFunction<Reading, Integer> value,
      IntFunction<String> where) {
    List<List<String>> rows = new ArrayList<>();
    for (Difference each :
        differences.stream().sorted(Comparator.comparingDouble(one -> -one.percent())).toList()) {
      Function<Reading, String> text =
          reading ->
              NumberText.quantity(value.applyAsDouble(reading, each.index()), reading.unit());
      rows.add(
          List.of(
              each.reading().label() + where.apply(each.index()),
              text.apply(each.reading()),
              text.apply(each.reference()),
              NumberText.fixed(each.percent(), 2) + " %"));
    }
    return new Table(1, List.of("result", name, referenceName, "difference"), rows);
  }

  /** Returns a heading with a capital letter, unless it is a path or the name of a column. */
  public static String capitalised(String heading) {
    return heading.matches("[a-z]{2}[^/_ ]*( .*)?") ? Labels.capitalised(heading) : heading;
  }

  /** Returns at most some indices below a count, evenly spread and with both ends. */
  public static int[] spread(int count, int most) {
    int taken = Math.min(count, most);
    return IntStream.range(0, taken)
        .map(k -> (int) Math.round(k * (count - 1.0) / Math.max(1, taken - 1)))
        .toArray();
  }

  /** Returns an uncertainty in percent, rounded up, or a dash if it is not known. */
  public static String uncertainty(double percent) {
    return Double.isNaN(percent) ? "-" : Csv.uncertainty(percent) + " %";
  }
}
