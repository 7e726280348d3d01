package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.jar.JarOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.stratawire.acceptance.Installation.Outcome;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.Medium;
import org.stratawire.green.registry.StrategyRegistry;

/**
 * The built product runs variants on a real Slurm, through a killed task, a killed run and an
 * interrupt.
 */
@EnabledOnOs(OS.LINUX)
class ClusterTest {
  /** A shell would run a part of this name, and Slurm would expand another. */
  private static final String NAME = "it's $(touch ran) `touch ran` %j; " + Installation.ODD_NAME;

  @TempDir Path folder;
  @TempDir Path slurmFolder;
  private Installation product;
  private PrivateSlurm slurm;
  private Process run;

  /**
   * A plug-in of the test. In soil of 400 Ω·m it waits for as long as a file is there, so that a
   * task is surely midway.
   */
  public static final class Gated implements GreenStrategy {
    @Override
    public GreenFunction greenFunction(Medium medium) {
      var gate = new File(System.getenv("GATE"));
      while (medium.earth().soil(1).conductivity() == 1.0 / 400 && gate.exists()) {
        new File(gate + " reached").mkdir();
        LockSupport.parkNanos(50_000_000);
      }
      return StrategyRegistry.installed()
          .find("exact")
          .orElseThrow()
          .strategy()
          .greenFunction(medium);
    }
  }

  @BeforeEach
  void install() throws IOException {
    product = new Installation(Installation.builtScript(), folder);
    slurm = new PrivateSlurm(slurmFolder);
    product.environment.putAll(slurm.environment());
    product.environment.put("GATE", folder.resolve("gate").toString());
    // A task that is killed cannot remove its temporary folder.
    product.environment.put("TMPDIR", folder.toString());
    // It would hide the job from squeue.
    product.environment.put("SQUEUE_PARTITION", "spare");
    Files.writeString(
        folder.resolve(NAME + ".swcase"),
        """
        <sw:Case xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:sw="urn:stratawire:case:1">
          <earth><layers resistivity="100"/></earth>
          <conductors xsi:type="sw:Wire" name="rod" start="0 0 0" end="0 0 -3" radius="0.008"/>
          <sources xsi:type="sw:CurrentSource" name="feed" at="0 0 0"/>
          <studies xsi:type="sw:FrequencyStudy" name="sweep" frequencies="50"/>
          <studies xsi:type="sw:ParameterStudy" name="%s" study="sweep">
            <parameters of="layers/1/resistivity" values="100; 200; 300; 400; 500; 600"/>
          </studies>
        </sw:Case>
        """
            .formatted(NAME));
  }

  @AfterEach
  void end() throws Exception {
    if (run != null) {
      run.destroyForcibly().waitFor();
    }
    slurm.stop();
  }

  private void installPlugin() throws IOException {
    String type = Gated.class.getName();
    String file = type.replace('.', '/') + ".class";
    try (var jar =
            new JarOutputStream(
                Files.newOutputStream(
                    Files.createDirectories(folder.resolve("data/stratawire/dropins"))
                        .resolve("gated.jar")));
        InputStream code = Gated.class.getResourceAsStream("/" + file)) {
      jar.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      jar.write(
          """
          Manifest-Version: 1.0
          Bundle-ManifestVersion: 2
          Bundle-SymbolicName: gated;singleton:=true
          Require-Bundle: org.stratawire.green
          """
              .getBytes(StandardCharsets.UTF_8));
      jar.putNextEntry(new ZipEntry("plugin.xml"));
      jar.write(
          "<?eclipse version='3.4'?><plugin><extension point='org.stratawire.green.strategies'><strategy id='gated' label='Gated' description='Waits.' class='%s'/></extension></plugin>"
              .formatted(type)
              .getBytes(StandardCharsets.UTF_8));
      jar.putNextEntry(new ZipEntry(file));
      code.transferTo(jar);
    }
  }

  private static Object[] solve(String... flags) {
    return Stream.concat(
            Stream.of(
                "solve",
                NAME + ".swcase",
                "--study",
                NAME,
                "--green",
                "gated",
                "--accuracy",
                "draft",
                "--no-plots",
                "--set",
                "conductors/rod/end/z=-4"),
            Stream.of(flags))
        .toArray();
  }

  /** Only the partition that it passes to sbatch is up. */
  private static Object[] onCluster() {
    return solve(
        "--slurm",
        "--sbatch=--partition=work",
        "--sbatch=--mem=1000",
        "--sbatch=--job-name=" + NAME);
  }

  /** Starts a run on the cluster, and returns the id of its job. */
  private String start() throws Exception {
    ProcessBuilder builder = product.prepare(onCluster());
    // A shell's background job ignores SIGINT, and its children inherit that.
    builder.command(
        Stream.concat(Stream.of("env", "--default-signal"), builder.command().stream()).toList());
    run = builder.redirectErrorStream(true).redirectOutput(folder.resolve("said").toFile()).start();
    slurm.await("a job", () -> said().contains("note: job ") || !run.isAlive());
    Matcher job = Pattern.compile("note: job (\\d+) ").matcher(said());
    assertTrue(job.find(), said());
    return job.group(1);
  }

  private String said() throws IOException {
    return Files.readString(folder.resolve("said"));
  }

  private void awaitGate() throws Exception {
    slurm.await(
        "the gate", () -> Files.deleteIfExists(folder.resolve("gate reached")) || !run.isAlive());
    assertTrue(run.isAlive(), said());
  }

  private void assertEndsWith(int code, String... texts) throws Exception {
    slurm.await("the end of the run", () -> !run.isAlive());
    assertEquals(code, run.exitValue(), said());
    for (String text : texts) {
      assertTrue(said().contains(text), said());
    }
  }

  private Map<Path, String> files(String results) throws IOException {
    Map<Path, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder.resolve(results))) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(folder.resolve(results).relativize(file), Files.readString(file));
      }
    }
    return files;
  }

  @Test
  void aRunSurvivesItsMishapsAndGivesTheFilesOfALocalOne() throws Exception {
    slurm.start();
    installPlugin();
    Outcome local = product.run(solve("--out", "local"));
    assertEquals(0, local.exit(), local.err());

    Path gate = Files.createFile(folder.resolve("gate"));
    String first = start();
    awaitGate();
    slurm.call("scancel", "--full", "--signal=KILL", first + "_1");
    assertEndsWith(
        1,
        "6 variants in " + PrivateSlurm.MAX_ARRAY_SIZE + " tasks",
        "without variant 4.",
        "this task is lost: " + first + "_1.");

    Files.deleteIfExists(folder.resolve("gate reached"));
    String second = start();
    awaitGate();
    run.destroyForcibly();
    assertEndsWith(137, "5 of 6 variants are taken from an earlier run", "1 variant in 1 task");

    assertEquals(second, start());
    slurm.call("sh", "-c", "kill -INT " + run.pid());
    assertEndsWith(130, "job " + second + " is cancelled");
    slurm.await(
        "the cancelled job",
        () ->
            slurm
                .call("squeue", "--noheader", "--states=all", "--format=%T", "--jobs=" + second)
                .equals("CANCELLED"));

    Files.delete(gate);
    Outcome refused = product.run(solve("--slurm", "--sbatch=--partition=unknown"));
    assertEquals(2, refused.exit());
    assertTrue(
        refused.err().matches("(?is).*sbatch refuses the job.*invalid partition.*"), refused.err());

    start();
    assertEndsWith(0);
    assertTrue(files("local").keySet().stream().anyMatch(each -> each.endsWith("variants.csv")));
    assertEquals(files("local"), files("results"));
    assertFalse(Files.exists(folder.resolve("ran")));
  }

  @Test
  void aMissingSbatchIsNamed() throws Exception {
    Path few = Files.createDirectory(folder.resolve("bin"));
    for (String tool : List.of("dirname", "readlink")) {
      Files.createSymbolicLink(
          few.resolve(tool),
          Path.of(Project.tool(folder, "sh", "-c", "command -v " + tool).strip()));
    }
    product.environment.putAll(
        Map.of("PATH", few.toString(), "JAVA_HOME", System.getProperty("java.home")));
    Outcome refused = product.run(onCluster());
    assertEquals(2, refused.exit());
    assertTrue(refused.err().contains("needs the command sbatch"), refused.err());
  }
}
