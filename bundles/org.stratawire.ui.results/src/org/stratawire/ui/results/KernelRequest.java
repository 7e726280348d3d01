package org.stratawire.ui.results;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.Case;
import org.stratawire.model.value.TypedValues;
import org.stratawire.solver.InputException;
import org.stratawire.study.CaseCheck;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.kernels.KernelArgument;
import org.stratawire.study.kernels.KernelComparison;
import org.stratawire.study.kernels.KernelCut;
import org.stratawire.study.kernels.KernelSite;
import org.stratawire.ui.session.runs.InstalledStrategies;

/**
 * What the user has chosen and typed in the window of the kernels. The case supplies what is empty.
 *
 * @param strategies the ids of the reference and of the strategy
 * @param typed the text for each of the four arguments
 */
record KernelRequest(
    List<String> strategies,
    Optional<KernelArgument> along,
    Map<KernelArgument, String> typed,
    String from,
    String to) {
  /**
   * Samples the kernels of a case that no other thread changes, or throws an {@link
   * InputException}.
   */
  KernelComparison sample(Case model, RunMonitor monitor) {
    var site = new KernelSite(model);
    KernelArgument axis = along.orElse(site.usualAxis());
    Map<KernelArgument, Double> given = new EnumMap<>(KernelArgument.class);
    typed.forEach(
        (each, text) ->
            number(each.words(), text, each).ifPresent(value -> given.put(each, value)));
    KernelCut cut =
        site.cut(
            axis, given, number("from", from, axis), number("to", to, axis), KernelCut.USUAL_COUNT);
    StrategyRegistry registry = InstalledStrategies.registry();
    return KernelComparison.sample(
        site,
        cut,
        strategies.stream().map(id -> CaseCheck.strategy(registry, id)).toList(),
        monitor);
  }

  private static OptionalDouble number(String field, String text, KernelArgument argument) {
    try {
      return text.isBlank()
          ? OptionalDouble.empty()
          : OptionalDouble.of(TypedValues.parse(text, argument.unit()));
    } catch (IllegalArgumentException e) {
      throw new InputException(field + ": " + e.getMessage());
    }
  }
}
