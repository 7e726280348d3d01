package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stratawire.acceptance.Installation.Outcome;

/** Runs the built product, so Equinox, its registry and the native fragments all take part. */
class ProductTest {
  @TempDir Path folder;
  private Installation product;

  @BeforeEach
  void install() throws IOException {
    product = new Installation(Installation.builtScript(), folder);
  }

  @Test
  void strategiesComeFromTheirBundlesAndAnOddStateFolderScattersNothing() throws Exception {
    Path states = Files.createDirectory(folder.resolve("states"));
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    product.environment.put("XDG_STATE_HOME", states.resolve(Installation.ODD_NAME).toString());
    product.environment.put("STRATAWIRE_JAVA_OPTS", "-Djava.io.tmpdir=" + temporary);
    Outcome listed = product.run("strategies");
    assertArrayEquals(new String[] {Installation.ODD_NAME}, states.toFile().list());
    assertArrayEquals(new String[0], temporary.toFile().list());
    assertEquals(0, listed.exit());
    for (String id : List.of("complex-image", "exact", "image", "published")) {
      assertTrue(
          listed
              .out()
              .matches("(?s).*\\n" + id + " +org.stratawire.green." + id.replace("-", "") + " .*"),
          listed.out());
    }
  }

  @Test
  void onTheNewestJavaCompareWritesTablesAndPlotsWithNoWarning() throws Exception {
    product.useNewestJava();
    Files.copy(
        Project.REFERENCE.resolve("cases/top-fed-1.swcase"), folder.resolve("a mast.swcase"));
    Outcome compared = product.run("compare", "a mast.swcase");
    assertEquals(new Outcome(0, compared.out(), ""), compared);
    assertTrue(compared.out().contains("Largest rms error of image"), compared.out());
    assertEquals(6, Project.table(folder.resolve("results/a mast/sweep/error.csv")).size());
    assertTrue(Files.size(folder.resolve("results/a mast/sweep/error.png")) > 10_000);
  }

  @Test
  void withNoDisplayTheWorkbenchNamesSolve() throws Exception {
    Outcome refused = product.run();
    assertEquals(1, refused.exit());
    assertTrue(
        refused.err().matches("stratawire: error: .*needs a display.*stratawire solve.*\\n"),
        refused.err());
  }

  @Test
  void aCaseTooLargeForTheHeapIsRefused() throws Exception {
    String text = Files.readString(Project.ROOT.resolve("examples/rod.swcase"));
    Files.writeString(
        folder.resolve("a.swcase"),
        text.replace("<studies", "<meshing maxSegmentLength='0.0005'/><studies"));
    product.environment.put("STRATAWIRE_JAVA_OPTS", "-Xmx200m");
    Outcome refused = product.run("solve", "a.swcase");
    assertEquals(2, refused.exit());
    assertTrue(refused.err().matches("a.swcase: .* MB of memory.*\\n"), refused.err());
  }
}
