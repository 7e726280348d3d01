package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The built product is killed, or runs out of room, while it writes. */
@EnabledOnOs(OS.LINUX)
class LostWorkTest {
  private static final Path SUBSTATION =
      Project.ROOT.resolve("examples/substation/substation.swcase");

  @TempDir Path folder;

  @Test
  void earlierResultsOutliveAKillAndAFullDisk() throws Exception {
    var product = new Installation(Installation.builtScript(), folder);
    assertEquals(0, product.run("solve", SUBSTATION, "--no-plots").exit());
    Path results = folder.resolve("results/substation/fault study");
    byte[] earlier = Files.readAllBytes(results.resolve("map.csv"));

    Process process = product.prepare("solve", SUBSTATION, "--accuracy", "draft").start();
    while (process.isAlive()
        && results.toFile().list((parent, name) -> name.startsWith(".staging")).length == 0) {
      Thread.sleep(2);
    }
    assertEquals(137, process.destroyForcibly().waitFor());
    assertArrayEquals(earlier, Files.readAllBytes(results.resolve("map.csv")));

    // A limit on the size of files fails a write half way, as a full disk does.
    Installation.Outcome full =
        new Installation(Path.of("/bin/sh"), folder)
            .run(
                "-c",
                "ulimit -f 2000; exec \"$@\"",
                "sh",
                Installation.builtScript(),
                "solve",
                SUBSTATION,
                "--accuracy",
                "draft");
    assertEquals(1, full.exit());
    assertTrue(full.err().contains("File too large. Earlier results are unchanged"), full.err());
    assertArrayEquals(earlier, Files.readAllBytes(results.resolve("map.csv")));
  }
}
