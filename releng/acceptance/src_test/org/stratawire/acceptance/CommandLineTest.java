package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

/** The commands, called in this process. Columns and codes are those of docs/command-line.md. */
class CommandLineTest extends CommandTestCase {
  /** Writes a reference case with some texts replaced, each followed by its replacement. */
  private Path variant(String reference, String name, String... changes) throws IOException {
    String text = Files.readString(Project.REFERENCE.resolve("cases/" + reference + ".swcase"));
    for (int k = 0; k < changes.length; k += 2) {
      text = text.replaceAll(changes[k], changes[k + 1]);
    }
    return Files.writeString(folder.resolve(name + ".swcase"), text);
  }

  private Path rod(String name, String... changes) throws IOException {
    return variant("rod-three-layers", name, changes);
  }

  @Test
  void solveWritesTheDocumentedFilesInAnyLocale() throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertEquals(0, run("solve", rod("a"), "--accuracy", "draft"));
    } finally {
      Locale.setDefault(before);
    }
    assertTrue(
        header("a/sweep/impedance.csv")
            .startsWith(
                "frequency_hz,source,resistance_ohm,reactance_ohm,voltage_real_v,voltage_imag_v"));
    assertEquals(
        "frequency_hz,probe,real,imag,unit,interpolated,uncertainty_percent",
        header("a/sweep/probes.csv"));
    assertEquals(
        "frequency_hz,conductor,distance_m,x_m,y_m,z_m,real_a,imag_a,interpolated",
        header("a/sweep/currents.csv"));
    // The reference value of rod-three-layers.
    assertEquals(
        29.89,
        Project.number(
            Project.table(folder.resolve("out/a/sweep/impedance.csv")).get(0), "resistance_ohm"),
        0.3);
    List<CSVRecord> currents = Project.table(folder.resolve("out/a/sweep/currents.csv"));
    assertEquals(
        List.of("0", "w1", "0", "0", "0", "-0.3", "1", "0", "0"), currents.get(0).toList());
    assertEquals("4", currents.get(currents.size() - 1).get("distance_m"));
    assertTrue(
        Files.readString(folder.resolve("out/a/sweep/run.txt"))
            .matches("(?s).*Stratawire.*strategy: exact.*accuracy: draft.*segments.*"));
    assertEquals(
        900,
        javax.imageio.ImageIO.read(folder.resolve("out/a/sweep/currents.png").toFile()).getWidth());
    assertEquals("", err.toString());
  }

  @Test
  void compareSkipsWhatDeclinesAndDrawsAllCases() throws IOException {
    assertEquals(0, run("compare", rod("a"), variant("rods-raked", "b")));
    assertEquals(
        "frequency_hz,strategy,rms_error_percent,impedance_error_percent,interpolated",
        header("a/sweep/error.csv"));
    assertEquals(
        List.of("complex-image", "image", "published"),
        Project.table(folder.resolve("out/a/sweep/error.csv")).stream()
            .map(row -> row.get("strategy"))
            .toList());
    // At 0 Hz the image model is exact.
    assertEquals(
        0,
        Project.number(
            Project.table(folder.resolve("out/b/sweep/error.csv")).get(1), "rms_error_percent"),
        1e-3);
    assertSaid("vertical wires only");
    for (String row :
        List.of(
            "exact +the reference +[\\d.]+ s",
            "image +\\S+ % at 0 Hz +at 0 Hz +\\S+ % at 0 Hz +at 0 Hz +[\\d.]+ s",
            "published +declined")) {
      assertTrue(out.toString().lines().anyMatch(line -> line.matches(row)), row + " in " + out);
    }
    for (String file :
        List.of(
            "errors.png",
            "a/sweep/error.png",
            "a/sweep/exact/impedance.csv",
            "b/sweep/image/currents.csv")) {
      assertTrue(Files.size(folder.resolve("out").resolve(file)) > 0, file);
    }
    assertEquals(2, run("solve", folder.resolve("b.swcase"), "--green", "published"));
  }

  @Test
  void oneBadCaseStopsNeitherTheOthersNorEarlierResults() throws IOException {
    assertEquals(0, run("solve", rod("a"), "--no-plots"));
    String earlier = Files.readString(folder.resolve("out/a/sweep/impedance.csv"));
    assertEquals(
        2,
        run(
            "solve",
            rod("a", "0.008", "-1"),
            folder.resolve("missing.swcase"),
            rod("b"),
            "--no-plots"));
    assertSaid("a.swcase:9: error: wire 'w1': radius cannot be -1");
    assertSaid("missing.swcase: error: it cannot be read: no such file");
    assertEquals(earlier, Files.readString(folder.resolve("out/a/sweep/impedance.csv")));
    assertTrue(Files.exists(folder.resolve("out/b/sweep/impedance.csv")));
  }

  @Test
  void namesStayText() throws IOException {
    assertEquals(
        0,
        run(
            "solve",
            rod("a", "\"feed\"", "\"=cmd,x\"", "\"sweep\"", "\"../../up\""),
            "--no-plots"));
    assertEquals(
        "'=cmd,x",
        Project.table(folder.resolve("out/a/%2E.%2F..%2Fup/impedance.csv")).get(0).get("source"));
  }

  @Test
  void anOpenGapAtZeroHertzHasEmptyCells() throws IOException {
    assertEquals(
        0,
        run("compare", variant("penetrating-H1", "a", "frequencies=\"[^\"]*", "frequencies=\"0")));
    assertEquals(
        List.of("0", "feed", "", "", "1", "0", "0", "0", "0", "0"),
        Project.table(folder.resolve("out/a/sweep/exact/impedance.csv")).get(0).toList());
    assertEquals(
        List.of("0", "image", "", "", "0"),
        Project.table(folder.resolve("out/a/sweep/error.csv")).get(1).toList());
  }

  @Test
  void negativeResistanceIsWarnedOf() throws IOException {
    assertEquals(
        0,
        run(
            "solve",
            variant(
                "counterpoise-10m",
                "a",
                "resistivity=\"100",
                "resistivity=\"100000",
                "frequencies=\"[^\"]*",
                "frequencies=\"1e6 2e6 3e6 4e6"),
            "--no-plots"));
    assertSaid("Model the down conductor");
  }

  @Test
  void examplesAreValid() throws IOException {
    try (Stream<Path> files = Files.walk(Project.ROOT.resolve("examples"))) {
      assertEquals(
          0, run("validate", files.filter(file -> file.toString().endsWith(".swcase")).toArray()));
    }
    assertEquals("", err.toString());
  }

  @Test
  void versionIsThatOfTheBuild() throws IOException {
    assertEquals(0, run("--version"));
    assertTrue(
        Files.readString(Project.ROOT.resolve("pom.xml"))
            .contains(
                "<version>" + out.toString().strip().replace("Stratawire ", "") + "-SNAPSHOT"));
  }
}
