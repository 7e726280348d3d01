package org.stratawire.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    String first = arguments.length > 0 ? arguments[0] : "";
    if (first.equals("solve") || first.equals("compare")) {
      RunCommand.loadAhead(!List.of(arguments).contains("--no-plots"));
    }
    Map<String, Object> commands = new LinkedHashMap<>();
    commands.put("solve", new SolveCommand(console, registry));
    commands.put("solve-task", new SolveTaskCommand(registry));
    commands.put("compare", new CompareCommand(console, registry));
    commands.put("kernels", new KernelsCommand(console, registry));
    commands.put("validate", new ValidateCommand(console, registry));
    commands.put("converge", new ConvergeCommand(console, registry));
    commands.put("design", new DesignCommand(console, registry));
    commands.put("fit-soil", new FitSoilCommand(console));
    commands.put("import", new ImportCommand(console));
    commands.put("export", new ExportCommand(console, registry));
    commands.put("strategies", new StrategiesCommand(console, registry));
    commands.put("new-plugin", new NewPluginCommand(console, registry));
    commands.put("check-plugin", new CheckPluginCommand(console, registry));
    // Reading a command's annotations is slow, and only help and suggestions need them all.
    if (commands.containsKey(first)) {
      commands.keySet().retainAll(List.of(first));
    }
    var line = new CommandLine(new MainCommand());
    commands.values().forEach(line::addSubcommand);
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
            (failure, command, parsed) -> ExitCodes.report(console, "stratawire", failure))
        .execute(arguments);
  }

  private static int misuse(Console console, ParameterException problem) {
    String command = problem.getCommandLine().getCommandSpec().qualifiedName();
    console.error(command, String.valueOf(problem.getMessage()));
    UnmatchedArgumentException.printSuggestions(problem, console.err());
    console.err().println("Run '" + command + " --help' for the usage.");
    return ExitCodes.BAD_INPUT;
  }
}
