package org.stratawire.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.plugins.Dropins;

/** The command line as an Equinox application. */
@NonNullByDefault({})
public final class CliApplication implements IApplication {
  /** The launcher puts this before each argument, so that Equinox takes none for its own. */
  private static final String MARK = "arg:";

  @Override
  public Object start(IApplicationContext context) {
    String[] arguments =
        Arrays.stream((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
            .map(each -> each.startsWith(MARK) ? each.substring(MARK.length()) : each)
            .toArray(String[]::new);
    var console =
        new Console(
            new PrintWriter(System.out, true),
            new PrintWriter(System.err, true),
            Boolean.getBoolean("stratawire.terminal"));
    Dropins.sync()
        .forEach(
            each ->
                each.problem()
                    .ifPresent(problem -> console.warning(each.jar().toString(), problem)));
    return MainCommand.execute(console, StrategyRegistry.installed(), arguments);
  }

  @Override
  public void stop() {
    // A run ends with the process.
  }
}
