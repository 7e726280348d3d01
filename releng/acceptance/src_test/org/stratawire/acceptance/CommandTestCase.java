package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.stratawire.cli.Console;
import org.stratawire.cli.MainCommand;

/** Calls the commands in this process. */
abstract class CommandTestCase {
  @TempDir Path folder;
  final StringWriter out = new StringWriter();
  final StringWriter err = new StringWriter();
  boolean terminal;

  int run(String command, Object... arguments) {
    Stream<String> output =
        List.of("solve", "compare", "kernels", "fit-soil").contains(command)
            ? Stream.of("--out", folder.resolve("out").toString())
            : Stream.empty();
    String[] line =
        Stream.concat(
                Stream.concat(Stream.of(command), Arrays.stream(arguments).map(Object::toString)),
                output)
            .toArray(String[]::new);
    int exit =
        MainCommand.execute(
            new Console(new PrintWriter(out), new PrintWriter(err), terminal),
            Project.STRATEGIES,
            line);
    assertFalse(err.toString().contains("Exception"), err.toString());
    return exit;
  }

  String header(String file) throws IOException {
    return Files.readAllLines(folder.resolve("out").resolve(file)).get(0);
  }

  void assertSaid(String text) {
    assertTrue(err.toString().contains(text), err.toString());
  }
}
