package org.stratawire.study.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All that is kept of a finished variant.
 *
 * @param index its place among the {@link Variants}
 * @param inputs its value for each of {@link Variants#inputs}
 * @param frequencies those of its sweep in Hz, or none
 * @param outcomes one for each strategy, with the reference first
 */
public record VariantRow(
    int index, List<String> inputs, double[] frequencies, List<Outcome> outcomes) {
  /** Returns the outcome of the reference, or the only one. */
  public Outcome outcome() {
    return outcomes.get(0);
  }

  /** Returns the row of one strategy alone. */
  VariantRow only(int strategy) {
    return new VariantRow(index, inputs, frequencies, List.of(outcomes.get(strategy)));
  }

  /**
   * Returns one outcome with the differences of the other strategies, the results of the reference,
   * and those of the others. It is solved if the reference and at least one other are.
   */
  VariantRow compared(List<String> strategies) {
    List<Measure> differences = new ArrayList<>();
    List<Measure> measures = new ArrayList<>(outcome().measures());
    for (int k = 1; k < outcomes.size(); k++) {
      String id = strategies.get(k);
      outcomes.get(k).differences().forEach(each -> differences.add(each.by(id)));
      outcomes.get(k).measures().forEach(each -> measures.add(each.by(id)));
    }
    Optional<Outcome> unsolved = outcomes.stream().filter(each -> !each.isSolved()).findFirst();
    measures.addAll(0, differences);
    return new VariantRow(
        index,
        inputs,
        frequencies,
        List.of(
            new Outcome(
                differences.isEmpty() ? unsolved.orElse(outcome()).state() : Outcome.State.SOLVED,
                unsolved.map(Outcome::remark).orElse(""),
                measures,
                differences,
                outcomes.stream().flatMap(each -> each.warnings().stream()).distinct().toList())));
  }
}
