package org.stratawire.cli;

import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.study.Product;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command {@code stratawire}, which holds the others. */
@Command(
    name = "stratawire",
    mixinStandardHelpOptions = true,
    customSynopsis = {
      "stratawire [CASE...]    opens the workbench",
      "   or: stratawire COMMAND ..."
    },
    description =
        "Computes currents, impedances and potentials of wires in and above layered earth.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {"0:Success.", "2:A fault in the input.", "1:Anything else."},
    footer = {
      "%nExample:",
      "  stratawire compare examples/paper/penetrating-A.swcase",
      "%nRun 'stratawire COMMAND --help' for the options of a command."
    })
public final class MainCommand {
  private MainCommand() {}

  /** Runs a command line, and returns its exit code. */
  public static int execute(Console console, StrategyRegistry registry, String... arguments) {
    registry.problems().forEach(problem -> console.warning("stratawire", problem));
    CommandLine line =
        new CommandLine(new MainCommand())
            .addSubcommand(new SolveCommand(console, registry))
            .addSubcommand(new CompareCommand(console, registry))
            .addSubcommand(new ValidateCommand(console, registry))
            .addSubcommand(new ConvergeCommand(console, registry))
            .addSubcommand(new FitSoilCommand(console))
            .addSubcommand(new ImportCommand(console))
            .addSubcommand(new ExportCommand(console, registry))
            .addSubcommand(new StrategiesCommand(console, registry))
            .addSubcommand(new NewPluginCommand(console, registry))
            .addSubcommand(new CheckPluginCommand(console, registry));
    String version = Product.NAME + " " + Product.version();
    line.getCommandSpec().version(version);
    line.getSubcommands()
        .values()
        .forEach(each -> each.getCommandSpec().mixinStandardHelpOptions(true).version(version));
    return line.setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((problem, given) -> misuse(console, problem))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> Exit.report(console, "stratawire", failure))
        .execute(arguments);
  }

  private static int misuse(Console console, ParameterException problem) {
    String command = problem.getCommandLine().getCommandSpec().qualifiedName();
    console.error(command, String.valueOf(problem.getMessage()));
    UnmatchedArgumentException.printSuggestions(problem, console.err());
    console.err().println("Run '" + command + " --help' for the usage.");
    return Exit.BAD_INPUT;
  }
}
