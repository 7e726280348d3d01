package org.stratawire.study.variants;

import java.util.List;
import java.util.Optional;

/**
 * What one strategy gives for one variant.
 *
 * @param state how its solve ended
 * @param remark why it is not solved; or else its verdict in words, if it has one
 * @param measures its results
 * @param differences how far those are from the reference's, if this is another strategy
 * @param warnings what the reader of these numbers must know
 */
public record Outcome(
    State state,
    String remark,
    List<Measure> measures,
    List<Measure> differences,
    List<String> warnings) {
  /** How a solve ended. */
  public enum State {
    /** It has results. */
    SOLVED,
    /** The variant has an error or is past a limit, or the strategy declines it. */
    REFUSED,
    /** Something else went wrong, as when an integral does not converge. */
    FAILED
  }

  static Outcome unsolved(State state, String reason) {
    return new Outcome(state, reason, List.of(), List.of(), List.of());
  }

  /** Returns whether it has results. */
  public boolean isSolved() {
    return state == State.SOLVED;
  }

  /** Returns the result with a heading, if it has one. */
  public Optional<Measure> measure(String column) {
    return measures.stream().filter(each -> each.column().equals(column)).findFirst();
  }

  /** Returns the value of that result, or NaN. */
  public double value(String column) {
    return measure(column).map(Measure::value).orElse(Double.NaN);
  }
}
