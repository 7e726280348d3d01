package org.stratawire.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stratawire.workbench.tests.Screen.answer;
import static org.stratawire.workbench.tests.Screen.await;
import static org.stratawire.workbench.tests.Screen.awaitText;
import static org.stratawire.workbench.tests.Screen.click;
import static org.stratawire.workbench.tests.Screen.keys;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.FileLocator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;
import org.stratawire.green.GreenStrategy;
import org.stratawire.plugins.Dropins;
import org.stratawire.plugins.PluginProject;
import org.stratawire.ui.session.CaseSession;
import org.stratawire.ui.session.runs.InstalledStrategies;
import org.stratawire.ui.session.runs.StudyRun;

class PluginsTest extends WindowTestCase {
  /** The dialog opens on the first strategy, and shows its description. */
  private static final String FIRST_STRATEGY = "complex";

  /** Returns the jars that the template is compiled against. */
  private static List<File> libraries() {
    return Stream.of(GreenStrategy.class, Complex.class)
        .map(type -> FileLocator.getBundleFileLocation(FrameworkUtil.getBundle(type)).orElseThrow())
        .toList();
  }

  /** Builds the template, with a statement put before its kernels. */
  private Path plugin(String id, String statement) throws Exception {
    Path project = folder.resolve(id);
    Path source = PluginProject.write(id, project, folder);
    Files.writeString(
        source,
        Files.readString(source)
            .replace("    return GreenFunction", statement + "return GreenFunction"));
    String classPath =
        libraries().stream().map(File::toString).collect(Collectors.joining(File.pathSeparator));
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-cp", classPath, "-d", project.toString(), source.toString()));
    Path jar = folder.resolve(id + ".jar");
    String[] line = {
      "--create",
      "--file",
      jar.toString(),
      "--manifest",
      project + "/META-INF/MANIFEST.MF",
      "-C",
      project.toString(),
      "local",
      "-C",
      project.toString(),
      "plugin.xml"
    };
    assertEquals(
        0,
        java.util.spi.ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, line));
    return jar;
  }

  private static void install(Path jar) {
    keys("alt+r", "l");
    awaitText("plugins.detail", FIRST_STRATEGY);
    click("plugins.install");
    Screen.chooseFile("Open Plug-in", jar);
    assertTrue(answer("Install Plug-in", "Install").contains("runs with your rights"));
    awaitText("plugins.detail", jar.getFileName().toString());
  }

  @AfterEach
  void uninstall() {
    Stream.ofNullable(Dropins.userFolder().toFile().listFiles())
        .flatMap(Stream::of)
        .forEach(File::delete);
    Dropins.sync();
    InstalledStrategies.reload();
  }

  @Test
  void aMissingStrategyIsKeptAndWorksOnceInstalled() throws Exception {
    String text =
        Files.readString(example("rod")).replace("count=\"51\"", "count=\"51\" strategy=\"mine\"");
    Path file = Files.writeString(folder.resolve("rod.swcase"), text);
    Path jar = plugin("mine", "");
    open(file);
    awaitText("problems", "strategy 'mine' is not installed");
    Screen.enter("radius", "0.01");
    keys("ctrl+s");
    await("the save", () -> !session().isDirty());
    assertEquals(text.replace("0.008", "0.01"), Files.readString(file));

    install(jar);
    answer("Plug-ins", "Close");
    awaitText("problems", "No problems");
    click("solve");
    awaitResults();
    assertEquals(Set.of("mine"), curves("spectrum").keySet());

    install(jar);
    click("plugins.remove");
    answer("Remove Plug-in", "Delete");
    awaitText("plugins.detail", FIRST_STRATEGY);
    answer("Plug-ins", "Close");
    awaitText("problems", "not installed");
  }

  @Test
  void aCorruptJarIsListedWithItsFault() throws Exception {
    install(Files.writeString(folder.resolve("broken.jar"), "not a jar"));
    awaitText("plugins.detail", "damaged");
    answer("Plug-ins", "Close");
  }

  @Test
  void aStrategyThatHangsLeavesTheWindowFree() throws Exception {
    install(
        plugin(
            "stuck",
            "while (medium != null) { Thread.interrupted(); java.util.concurrent.locks.LockSupport.park(); }"));
    answer("Plug-ins", "Close");
    start("template.rod");
    click("compare");
    await("the run", () -> session().runs().isRunning());
    Screen.enter("radius", "0.01");
    click("cancel");
    awaitText("results.messages", "cancelled");
    click("solve");
    awaitResults();
  }

  /** Builds a project with its own script, as its README says. */
  private static void build(Path project) throws Exception {
    Process script =
        new ProcessBuilder(project.resolve("build").toString()).redirectErrorStream(true).start();
    String said = new String(script.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, script.waitFor(), said);
  }

  private static double resistance() {
    return Screen.read(() -> session().runs().run().reference().readings().get(0).value());
  }

  @Test
  void aPluginThatIsBuiltAgainIsTriedWithOneKey() throws Exception {
    Path project = folder.resolve("mine");
    // The tests do not run in an installed product, so the script gets a folder that looks like
    // one.
    Path plugins = Files.createDirectories(folder.resolve("home/plugins"));
    for (File jar : libraries()) {
      Files.copy(jar.toPath(), plugins.resolve(jar.getName()));
    }
    Path source = PluginProject.write("mine", project, plugins.getParent());
    build(project);
    install(project.resolve("target/mine.jar"));
    answer("Plug-ins", "Close");
    String text =
        Files.readString(example("rod")).replace("count=\"51\"", "count=\"2\" strategy=\"mine\"");
    open(Files.writeString(folder.resolve("other.swcase"), text));
    keys("F5");
    awaitResults();
    CaseSession other = Screen.read(PluginsTest::session);
    Path file = Files.writeString(folder.resolve("rod.swcase"), text);
    open(file);
    Screen.enter("radius", "0.01");
    keys("F5");
    awaitResults();
    double before = resistance();
    keys("F9");
    assertTrue(answer("Reload Plug-ins", "OK").contains("No plug-in has changed"));
    awaitResults();

    StudyRun old = Screen.read(() -> session().runs().run());
    String direct = "PointImage.direct(medium, layers.source()),";
    Files.writeString(
        source,
        Files.readString(source)
            .replace(direct, direct + direct)
            .replace("Complex gamma =", "charge = charge.multiply(2); Complex gamma ="));
    build(project);
    keys("F9");
    await("the new run", () -> session().runs().run() != old);
    awaitResults();
    // The new build doubles the potential of each charge, and so the resistance at 0 Hz.
    assertEquals(2 * before, resistance(), 1e-4 * before);
    await("the other results to be stale", () -> other.isAnalysed() && other.runs().isStale());
    assertTrue(Screen.read(() -> session().isDirty() && session().stack().canUndo()));
    assertEquals(0.01, Screen.read(() -> model().getConductors().get(0).getRadius()));
    assertEquals(text, Files.readString(file));

    Files.writeString(project.resolve("target/mine.jar"), "half written");
    keys("F9");
    assertTrue(answer("Reload Plug-ins", "OK").contains("damaged"));
    awaitText("problems", "not installed");
  }
}
