package org.stratawire.cli;

import org.stratawire.green.registry.StrategyRegistry;
import picocli.CommandLine.Command;

/** The command {@code strategies}. */
@Command(
    name = "strategies",
    description = "Lists the Green function strategies, with the bundle of each.")
final class StrategiesCommand implements Runnable {
  private final Console console;
  private final StrategyRegistry registry;

  StrategiesCommand(Console console, StrategyRegistry registry) {
    this.console = console;
    this.registry = registry;
  }

  @Override
  public void run() {
    var table = new TextTable(3, "id", "bundle", "description");
    registry
        .all()
        .forEach(
            each ->
                table.add(
                    each.id(),
                    each.bundle(),
                    each.description().isEmpty() ? each.label() : each.description()));
    table.print(console.out());
    registry
        .all()
        .forEach(each -> each.fault().ifPresent(fault -> console.warning("stratawire", fault)));
  }
}
