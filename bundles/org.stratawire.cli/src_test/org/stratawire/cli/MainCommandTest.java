package org.stratawire.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.QuasiStaticImages;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyRegistry;

/** Options, messages and exit codes, as docs/command-line.md gives them. */
class MainCommandTest {
  private static final String ROD =
      """
      <sw:Case xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:sw='urn:stratawire:case:1'>
        <earth><layers resistivity='100'/></earth>
        <conductors xsi:type='sw:Wire' name='rod' start='0 0 0' end='0 0 -3' radius='0.008'/>
        <sources xsi:type='sw:CurrentSource' name='feed' at='0 0 0'/>
        <studies xsi:type='sw:FrequencyStudy' name='sweep' frequencies='0'/>
      </sw:Case>""";

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private boolean terminal;

  /** These images are exact in uniform soil at 0 Hz, so they stand in for the default strategy. */
  private GreenStrategy strategy =
      medium -> GreenFunction.ofImages(new QuasiStaticImages(medium)::nearestDipoleImages);

  /** Writes the case with one text replaced. */
  private Path rod(String from, String to) throws IOException {
    return Files.writeString(folder.resolve("a.swcase"), ROD.replace(from, to));
  }

  private int run(String command, Object... arguments) {
    List<String> line = new ArrayList<>(List.of(command));
    Stream.of(arguments).forEach(each -> line.add(each.toString()));
    if (command.equals("solve")) {
      line.addAll(List.of("--out", folder.resolve("out").toString()));
    }
    return MainCommand.execute(
        new Console(new PrintWriter(out), new PrintWriter(err), terminal),
        new StrategyRegistry(
            List.of(new StrategyDescriptor("exact", "", "", "com.example", () -> strategy))),
        line.toArray(String[]::new));
  }

  private void assertSaid(String text) {
    assertTrue(err.toString().contains(text), err.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "--green, nosuch, not installed",
    "--study, nosuch, no study named",
    "--accuracy, best, accuracy",
    "--colour, red, Unknown option"
  })
  void wrongOptions(String option, String value, String cause) throws IOException {
    assertEquals(2, run("solve", rod("", ""), option, value));
    assertSaid(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<studies | <meshing maxSegmentLength='1e-5' matrix='dense'/><studies | limit is 20000 for a dense",
        "-3' radius='0.008'/> | -3.1' radius='0.008'/><meshing maxSegmentLength='1e-5'/> | limit is 300000",
        "name='sweep' | name='s' strategy='mine' | not installed"
      })
  void validateAlsoFindsWhatNeedsTheSolver(String good, String bad, String cause)
      throws IOException {
    assertEquals(2, run("validate", rod(good, bad)));
    assertSaid(cause);
  }

  @Test
  void progressShowsOnATerminal() throws IOException {
    terminal = true;
    assertEquals(0, run("solve", rod("", ""), "--no-plots"));
    assertSaid("a, sweep [");
  }

  @Test
  void aMistypedCommandGetsASuggestion() {
    assertEquals(2, run("solv"));
    assertSaid("stratawire solve");
  }

  @Test
  void aStrategyThatFailsIsNoFaultInTheInput() throws IOException {
    strategy =
        medium -> {
          throw new IllegalStateException("broken");
        };
    assertEquals(1, run("solve", rod("", ""), "--no-plots"));
    assertSaid("strategy 'exact' of com.example failed");
    assertFalse(err.toString().contains("\tat "), "no stack trace");
    assertFalse(Files.exists(folder.resolve("out/a/sweep/impedance.csv")));
  }
}
