package org.stratawire.study;

import java.util.List;
import java.util.stream.IntStream;

/**
 * How far one reading is from that of a reference run, where it is furthest.
 *
 * @param reading the reading
 * @param reference the same reading of the reference
 * @param index the place among their values
 * @param percent the size of the difference, against the reference
 */
public record Difference(Reading reading, Reading reference, int index, double percent) {
  /** Returns the differences between two results of one study. */
  public static List<Difference> between(StudyResult result, StudyResult reference) {
    List<Reading> own = result.readings();
    List<Reading> others = reference.readings();
    return IntStream.range(0, own.size()).mapToObj(k -> of(own.get(k), others.get(k))).toList();
  }

  private static Difference of(Reading reading, Reading reference) {
    double[] percent = reading.percentFrom(reference);
    int worst =
        IntStream.range(0, percent.length)
            .reduce((a, b) -> percent[b] > percent[a] ? b : a)
            .orElseThrow();
    return new Difference(reading, reference, worst, percent[worst]);
  }
}
