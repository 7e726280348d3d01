package org.stratawire.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.green.DeclinedException;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.QuasiStaticImages;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyRegistry;

/** What compare does with a strategy that declines only while it runs. */
class LateRefusalTest {
  private static final String ROD =
      """
      <sw:Case xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:sw='urn:stratawire:case:1'>
        <earth><layers resistivity='100'/></earth>
        <conductors xsi:type='sw:Wire' name='rod' start='0 0 0' end='0 0 -3' radius='0.008'/>
        <sources xsi:type='sw:CurrentSource' name='feed' at='0 0 0'/>
        <studies xsi:type='sw:FrequencyStudy' name='sweep' frequencies='50'/>
      </sw:Case>""";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"--no-plots, 0", "--no-plots --green late --green plain, 2"})
  void itIsAnErrorOnlyIfTheUserNamedIt(String flags, int exit) throws IOException {
    GreenStrategy plain =
        medium -> GreenFunction.ofImages(new QuasiStaticImages(medium)::nearestDipoleImages);
    GreenStrategy late =
        medium -> {
          throw new DeclinedException("It is too far.");
        };
    var registry =
        new StrategyRegistry(
            List.of(
                new StrategyDescriptor("exact", "", "", "com.example", () -> plain),
                new StrategyDescriptor("plain", "", "", "com.example", () -> plain),
                new StrategyDescriptor("late", "", "", "com.example", () -> late)));
    Path file = Files.writeString(folder.resolve("a.swcase"), ROD);
    List<String> line = new ArrayList<>(List.of("compare", "" + file, "--out", "" + folder));
    line.addAll(List.of(flags.split(" ")));
    var said = new StringWriter();
    var console = new Console(new PrintWriter(said), new PrintWriter(said), false);

    assertEquals(exit, MainCommand.execute(console, registry, line.toArray(String[]::new)));
    String text = said.toString();
    assertTrue(text.contains("'late' declines this case at 50 Hz: It is too far."), text);
    assertTrue(text.lines().anyMatch(row -> row.matches("late +declined")), text);
  }
}
