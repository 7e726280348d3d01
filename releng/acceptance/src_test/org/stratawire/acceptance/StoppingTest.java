package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.numerics.ComplexMatrix;
import org.stratawire.numerics.Lapack;
import org.stratawire.results.files.StagedFiles;

/** A process ends when it is told to, whatever it is doing, and leaves earlier results whole. */
@EnabledOnOs(OS.LINUX)
class StoppingTest {
  @TempDir Path folder;
  private Process process;

  /** Factorises on several threads and writes a file, both for ever, until its input ends. */
  static final class Busy {
    public static void main(String[] arguments) throws IOException {
      Lapack.useThreads(2);
      inBackground(Busy::factorise);
      inBackground(() -> write(Path.of(arguments[0])));
      System.in.read();
      System.exit(7);
    }

    private static void factorise() {
      double[] scale = new double[1500];
      Arrays.fill(scale, 1);
      while (true) {
        try (var matrix = new ComplexMatrix(scale.length)) {
          for (int k = 0; k < scale.length; k++) {
            matrix.add(k, k, 1, 0);
          }
          matrix.solve(scale, true, new double[2 * scale.length]);
        }
      }
    }

    private static void write(Path results) {
      try (var staging = new StagedFiles(results)) {
        staging.write("a.csv", out -> out.write('2'));
        staging.write(
            "b.csv",
            out -> {
              System.out.println("writing");
              while (true) {
                LockSupport.park();
              }
            });
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static void inBackground(Runnable work) {
    var thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
  }

  @AfterEach
  void end() throws InterruptedException {
    if (process != null) {
      process.destroyForcibly().waitFor();
    }
  }

  private void start(ProcessBuilder builder) throws IOException {
    // A shell's background job ignores SIGINT, nohup ignores SIGHUP, and children inherit that.
    builder.command(
        Stream.concat(Stream.of("env", "--default-signal"), builder.command().stream()).toList());
    builder.environment().put("LD_DEBUG", "files");
    process = builder.redirectErrorStream(true).redirectOutput(log().toFile()).start();
  }

  private Path log() {
    return folder.resolve("log.txt");
  }

  private void signal(String name) throws Exception {
    new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor();
  }

  /** Asks Java for its stacks until one factorises, so the speed of the machine is no matter. */
  private void awaitFactorisation() throws Exception {
    Path maps = Path.of("/proc/" + process.pid() + "/maps");
    while (Stream.of("LAPACKE_z", "BlockFactors").noneMatch(Files.readString(log())::contains)) {
      assertTrue(process.isAlive(), Files.readString(log()));
      // Before Java is up, this signal would end the process.
      if (Files.readString(maps).contains("openblas")) {
        signal("QUIT");
      }
      Thread.sleep(100);
    }
  }

  /** The fault is a process that never ends, so the limit can be generous. */
  private void assertEndsWith(int code) throws Exception {
    assertTrue(process.waitFor(1, TimeUnit.MINUTES), "The process hangs");
    assertEquals(code, process.exitValue());
    // The hang takes bad luck, but its cause shows each time in the trace of the dynamic loader.
    assertTrue(traces("calling init"));
    assertFalse(traces("calling fini"), "OpenBLAS's destructor ran");
  }

  private boolean traces(String step) throws IOException {
    return Files.readAllLines(log()).stream()
        .anyMatch(line -> line.contains(step) && line.contains("libopenblas"));
  }

  @Test
  void theProductEndsDuringAFactorisation() throws Exception {
    Files.writeString(
        folder.resolve("a.swcase"),
        """
        <sw:Case xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:sw='urn:stratawire:case:1'>
          <earth><layers resistivity='100'/></earth>
          <conductors xsi:type='sw:Grid' name='grid' corner='0 0 -0.5' length='100' width='100'
              meshesAlong='20' meshesAcross='20' radius='0.005'/>
          <sources xsi:type='sw:CurrentSource' name='fault' at='0 0 -0.5'/>
          <meshing maxSegmentLength='1.3' matrix='dense'/>
          <studies xsi:type='sw:FrequencyStudy' name='f' frequencies='50'/>
        </sw:Case>
        """);
    Path results = Files.createDirectories(folder.resolve("results/a/f"));
    Files.writeString(results.resolve("impedance.csv"), "earlier");
    var product = new Installation(Installation.builtScript(), folder);
    start(product.prepare("solve", "a.swcase"));
    awaitFactorisation();
    signal("TERM");
    assertEndsWith(143);
    assertArrayEquals(new String[] {"impedance.csv"}, results.toFile().list());
    assertEquals("earlier", Files.readString(results.resolve("impedance.csv")));
  }

  /** A normal exit with work left behind is what a closed workbench does. */
  @ParameterizedTest
  @CsvSource({"TERM, 143", "INT, 130", "HUP, 129", "exit, 7"})
  void everyWayToEndLeavesTheWorkBehind(String way, int code) throws Exception {
    Path results = Files.createDirectory(folder.resolve("results"));
    Files.writeString(results.resolve("a.csv"), "1");
    start(
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Busy.class.getName(),
            results.toString()));
    awaitFactorisation();
    while (process.isAlive() && !Files.readString(log()).contains("writing")) {
      Thread.sleep(10);
    }
    if (way.equals("exit")) {
      process.getOutputStream().close();
    } else {
      signal(way);
    }
    assertEndsWith(code);
    assertArrayEquals(new String[] {"a.csv"}, results.toFile().list());
    assertEquals("1", Files.readString(results.resolve("a.csv")));
  }
}
