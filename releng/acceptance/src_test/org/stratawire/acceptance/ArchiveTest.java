package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.stratawire.acceptance.Installation.Outcome;
import org.stratawire.plugins.PluginProject;

/**
 * Uses the Linux archive as a stranger would: unpacked in a folder with an odd name, with only a
 * JDK beside it.
 */
@EnabledOnOs(OS.LINUX)
class ArchiveTest {
  @TempDir static Path shelf;
  private static Path home;

  @TempDir Path folder;
  private Installation product;
  private Path dropins;

  @BeforeAll
  static void unpack() throws Exception {
    Outcome packed =
        new Installation(Project.ROOT.resolve("releng/packaging/assemble"), shelf)
            .run(shelf.resolve("dist"), "linux");
    assertEquals(0, packed.exit(), packed.err());
    Path place = Files.createDirectory(shelf.resolve("programs " + Installation.ODD_NAME));
    assertEquals(
        0,
        new Installation(Path.of("tar"), shelf)
            .run("-xzf", shelf.resolve("dist").resolve(packed.out().strip()), "-C", place)
            .exit());
    assertEquals(1, place.toFile().list().length, "one top folder");
    home = place.toFile().listFiles()[0].toPath();
  }

  @BeforeEach
  void link() throws IOException {
    product =
        new Installation(
            Files.createSymbolicLink(folder.resolve("stratawire"), home.resolve("stratawire")),
            folder);
    dropins = Files.createDirectory(folder.resolve("drop ins " + Installation.ODD_NAME));
    product.environment.put("STRATAWIRE_DROPINS", dropins.toString());
  }

  private Outcome succeed(Installation program, Object... arguments) throws Exception {
    Outcome outcome = program.run(arguments);
    assertEquals(0, outcome.exit(), outcome.err());
    return outcome;
  }

  /** Makes and builds a plug-in, after replacing a text in one of its files. */
  private Path plugin(String id, String file, String text, String replacement) throws Exception {
    Path project = folder.resolve("project " + id);
    PluginProject.write(id, project, home);
    Path changed =
        project.resolve(file.isEmpty() ? "src/local/" + id + "model/Strategy.java" : file);
    assertTrue(Files.readString(changed).contains(text));
    Files.writeString(changed, Files.readString(changed).replace(text, replacement));
    succeed(new Installation(project.resolve("build"), folder));
    return Files.copy(project.resolve("target/" + id + ".jar"), dropins.resolve(id + ".jar"));
  }

  private static List<String> snapshot() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files.map(file -> file + " " + file.toFile().lastModified()).sorted().toList();
    }
  }

  @Test
  void holdsItsManualAndNotices() throws IOException {
    NoticesTest.assertCovered(home);
    for (String file :
        List.of(
            "README.md",
            "THIRD-PARTY-NOTICES.md",
            "docs/api/legal/jquery.md",
            "docs/plugins.md",
            "docs/case.ecore",
            "docs/strategies.exsd",
            "docs/api/org/stratawire/green/GreenStrategy.html",
            "dropins")) {
      assertTrue(Files.exists(home.resolve(file)), file);
    }
  }

  @Test
  void aNewPluginIsMadeBuiltDroppedInCheckedAndCompared() throws Exception {
    succeed(product, "new-plugin", "my-image", "--out", "my image");
    succeed(new Installation(folder.resolve("my image/build"), folder));
    assertArrayEquals(
        new String[] {"my-image.jar"}, folder.resolve("my image/target").toFile().list());
    Path personal = Files.createDirectories(folder.resolve("data/stratawire/dropins"));
    Files.copy(folder.resolve("my image/target/my-image.jar"), personal.resolve("my-image.jar"));

    String report = succeed(product, "check-plugin", "my-image").out();
    assertEquals(5, report.split(" passed ").length - 1, report);
    assertTrue(
        report.matches("(?s).*rod in uniform earth +0.0 / 0.[0-2] .*")
            && !report.contains("two layers"),
        report);
    succeed(
        product,
        "compare",
        home.resolve("examples/rod.swcase"),
        "--green",
        "my-image",
        "--no-plots");
    // At 0 Hz an image is exact. At 100 Hz it lacks |γ|/(2πσ) = 0.0447 Ω, of 33.3 Ω.
    var errors = Project.table(folder.resolve("results/rod/sweep/error.csv"));
    assertEquals(0, Project.number(errors.get(0), "impedance_error_percent"), 1e-3);
    assertEquals(0.134, Project.number(errors.get(1), "impedance_error_percent"), 0.003);
    assertEquals(
        2,
        product
            .run("solve", home.resolve("examples/counterpoise.swcase"), "--green", "my-image")
            .exit());

    Files.delete(personal.resolve("my-image.jar"));
    assertFalse(succeed(product, "strategies").out().contains("my-image"));
    assertEquals(2, product.run("new-plugin", "again", "--out", "my image").exit());
    assertEquals(2, product.run("new-plugin", "exact").exit());
  }

  @Test
  void eachFaultyPluginGivesOneMessageAndTheRestWorks() throws Exception {
    Files.writeString(dropins.resolve("corrupt.jar"), "PK not really");
    plugin("classless", "plugin.xml", ".Strategy", ".Missing");
    plugin("twin", "plugin.xml", "id=\"twin\"", "id=\"exact\"");
    plugin("future", "META-INF/MANIFEST.MF", "[1.0,2)", "[2.0,3)");
    plugin("garbled", "plugin.xml", "</plugin>", "");
    plugin(
        "throwing",
        "",
        "    return GreenFunction",
        "if (true) { throw new IllegalStateException(\"boom\"); } return GreenFunction");
    plugin("nan", "", "new Complex(Vacuum.PERMEABILITY)", "Complex.NaN");
    plugin("sound", "README.md", "Edit", "Edit");
    Path mast = Project.REFERENCE.resolve("cases/penetrating-H1.swcase");

    Outcome compared = product.run("compare", mast, "--accuracy", "draft", "--no-plots");
    assertEquals(1, compared.exit());
    // The sound one is out of its range at 100 MHz, and is told so.
    List<String> messages =
        compared.err().lines().filter(line -> !line.contains("'sound' the resistance")).toList();
    Map<String, String> causes =
        Map.of(
            "corrupt.jar", "damaged",
            "local.classless", "Missing",
            "local.twin", "has that id already",
            "future.jar", "another version of the API",
            "garbled.jar", "well-formed plugin.xml",
            "local.throwing", "boom",
            "local.nan", "not finite");
    causes.forEach(
        (name, cause) ->
            assertEquals(
                1,
                messages.stream()
                    .filter(line -> line.contains(name) && line.contains(cause))
                    .count(),
                name + " in " + messages));
    assertEquals(causes.size(), messages.size(), compared.err());
    assertEquals(
        Set.of("complex-image", "image", "published", "sound"),
        Project.table(folder.resolve("results/penetrating-H1/sweep/error.csv")).stream()
            .map(row -> row.get("strategy"))
            .collect(Collectors.toSet()));
    succeed(product, "solve", mast, "--accuracy", "draft", "--no-plots");
    assertEquals(1, product.run("check-plugin", "nan").exit());
  }

  @Test
  void aJarBesideACaseIsNotLoaded() throws Exception {
    Files.move(plugin("beside", "README.md", "Edit", "Edit"), folder.resolve("beside.jar"));
    Files.writeString(
        folder.resolve("a.swcase"),
        Files.readString(home.resolve("examples/rod.swcase"))
            .replace("count=", "strategy=\"beside\" count="));
    assertTrue(product.run("solve", "a.swcase").err().contains("not installed"));
  }

  /** The claim of docs/plugins.md: on a low wire it is far nearer to exact than the plain image. */
  @Test
  void theExamplePluginBuildsAndBeatsThePlainImage() throws Exception {
    Path project = folder.resolve("example");
    FileUtils.copyDirectory(
        home.resolve("examples/plugins/complex-depth").toFile(), project.toFile());
    var build = new Installation(Path.of("sh"), folder);
    build.environment.put("STRATAWIRE_HOME", home.toString());
    succeed(build, project.resolve("build"));
    product.environment.put("STRATAWIRE_DROPINS", project.resolve("target").toString());
    product.environment.put("XDG_STATE_HOME", folder.resolve(Installation.ODD_NAME).toString());
    product.useNewestJava();
    assertEquals("", succeed(product, "check-plugin", "complex-depth").err());
    succeed(
        product,
        "compare",
        home.resolve("examples/plugins/low-wire.swcase"),
        "--accuracy",
        "draft",
        "--no-plots");
    Map<String, Double> worst =
        Project.table(folder.resolve("results/low-wire/sweep/error.csv")).stream()
            .collect(
                Collectors.toMap(
                    row -> row.get("strategy"),
                    row -> Project.number(row, "rms_error_percent"),
                    Math::max));
    assertTrue(worst.get("complex-depth") < worst.get("image") / 10, worst.toString());
  }

  /** Dwight's formula gives 59.6, 33.5 and 18.6 Ω, and is up to 1.5 % high. */
  @Test
  void theLibraryExampleRunsWithoutOsgi() throws Exception {
    var java = new Installation(Path.of(System.getProperty("java.home"), "bin", "java"), folder);
    String printed =
        succeed(
                java,
                "-cp",
                home + "/plugins/*",
                home.resolve("examples/library/RodLength.java"),
                home.resolve("examples/rod.swcase"))
            .out();
    double[] resistances =
        printed
            .lines()
            .mapToDouble(line -> Double.parseDouble(line.replaceAll(".*\\(|,.*", "")))
            .toArray();
    double[] dwight = {59.6, 33.5, 18.6};
    IntStream.range(0, 3).forEach(k -> assertEquals(1, resistances[k] / dwight[k], 0.015));
    String program = Files.readString(home.resolve("examples/library/RodLength.java"));
    assertTrue(
        Files.readString(home.resolve("docs/library.md"))
            .contains(program.substring(program.indexOf("public final class"))));
  }

  /** It writes nothing into its own folder, so that may be read-only. */
  @Test
  void twelveProcessesAtOnceLeaveTheInstallationAlone() throws Exception {
    plugin("sound", "README.md", "Edit", "Edit");
    List<String> before = snapshot();
    Path rod = Project.REFERENCE.resolve("cases/counterpoise-10m.swcase");
    ExecutorService pool = Executors.newFixedThreadPool(12);
    List<Callable<Outcome>> runs =
        IntStream.range(0, 12)
            .<Callable<Outcome>>mapToObj(
                k ->
                    () ->
                        product.run(
                            "solve", rod, "--green", "sound", "--no-plots", "--out", "out" + k))
            .toList();
    for (Future<Outcome> outcome : pool.invokeAll(runs)) {
      assertEquals(new Outcome(0, outcome.get().out(), ""), outcome.get());
    }
    pool.shutdown();
    assertEquals(before, snapshot());
    File slots = folder.resolve("state/stratawire/configuration").toFile();
    int used = slots.list().length;
    succeed(product, "strategies");
    assertEquals(used, slots.list().length);
  }
}
