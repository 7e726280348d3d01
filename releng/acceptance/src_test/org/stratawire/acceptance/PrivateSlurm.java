package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A real Slurm with two nodes of one core, which listens on the loopback address and lives in one
 * folder.
 */
final class PrivateSlurm {
  static final int MAX_ARRAY_SIZE = 3;

  private static final String DAEMONS = "/usr/sbin/";

  private final Path folder;
  private final List<Process> daemons = new ArrayList<>();

  /** Takes an empty folder with a short path, as that of a socket is limited. */
  PrivateSlurm(Path folder) {
    this.folder = folder;
  }

  /** Returns what a client needs in its environment. */
  Map<String, String> environment() {
    return Map.of("SLURM_CONF", folder.resolve("slurm.conf").toString());
  }

  void start() throws Exception {
    for (String daemon : List.of("munged", "slurmctld", "slurmd")) {
      Project.need(daemon, Files.isExecutable(Path.of(DAEMONS + daemon)));
    }
    String host = Project.tool(folder, "hostname", "-s").strip();
    InetAddress address = InetAddress.getByName(host);
    // Slurm listens either on all addresses or on that of the host's name.
    Project.need("A host name that stands for a loopback address", address.isLoopbackAddress());
    byte[] key = new byte[64];
    new SecureRandom().nextBytes(key);
    Files.setPosixFilePermissions(
        Files.write(folder.resolve("key"), key), PosixFilePermissions.fromString("r--------"));
    Files.writeString(folder.resolve("slurm.conf"), configuration(host, address));
    launch(
        "munged",
        "--foreground",
        "--force",
        "--key-file=" + folder.resolve("key"),
        "--socket=" + folder.resolve("munge"),
        "--pid-file=" + folder.resolve("munge.pid"),
        "--seed-file=" + folder.resolve("seed"));
    await("munge", () -> Files.exists(folder.resolve("munge")));
    launch("slurmctld", "-D");
    await("the controller", () -> call("scontrol", "ping").contains("UP"));
    launch("slurmd", "-D", "-N", "one");
    launch("slurmd", "-D", "-N", "two");
    await("both nodes", () -> call("sinfo", "--noheader", "--format=%t %D").equals("idle 2"));
  }

  /** Ends the jobs, and then the daemons. */
  void stop() throws Exception {
    try {
      if (daemons.size() > 2) {
        call("scancel", "--me");
        await("the jobs to end", () -> call("squeue", "--noheader").isEmpty());
      }
    } finally {
      for (Process daemon : daemons) {
        daemon.descendants().forEach(ProcessHandle::destroyForcibly);
        daemon.destroyForcibly().waitFor();
      }
    }
  }

  /** Runs a client, and returns what it prints. */
  String call(String... line) throws IOException {
    var builder = new ProcessBuilder(line).redirectErrorStream(true);
    builder.environment().putAll(environment());
    try (InputStream out = builder.start().getInputStream()) {
      return new String(out.readAllBytes(), StandardCharsets.UTF_8).strip();
    }
  }

  /** Waits for a condition. The limit only ends a hang, so it is generous. */
  void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(5);
    while (!condition.call()) {
      assertTrue(
          System.nanoTime() < deadline && daemons.stream().allMatch(Process::isAlive),
          "Waited in vain for " + what + ":\n" + Files.readString(folder.resolve("daemons.log")));
      Thread.sleep(100);
    }
  }

  private void launch(String daemon, String... arguments) throws IOException {
    var builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(DAEMONS + daemon), Stream.of(arguments)).toList());
    builder.environment().putAll(environment());
    daemons.add(
        builder
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(
                ProcessBuilder.Redirect.appendTo(folder.resolve("daemons.log").toFile()))
            .start());
  }

  private String configuration(String host, InetAddress address) throws IOException {
    try (var controller = new ServerSocket(0, 1, address);
        var one = new ServerSocket(0, 1, address);
        var two = new ServerSocket(0, 1, address)) {
      return """
          ClusterName=stratawire
          MaxArraySize=%5$d
          SlurmUser=%4$s
          SlurmdUser=%4$s
          AuthInfo=socket=%1$s/munge
          CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
          SlurmctldHost=%2$s(%3$s)
          SlurmctldPort=%6$d
          SlurmctldPidFile=%1$s/controller.pid
          StateSaveLocation=%1$s
          SlurmdPidFile=%1$s/%%n.pid
          SlurmdSpoolDir=%1$s/%%n
          # A test needs no control groups, no MPI and no mail, and its jobs should start at once.
          ProctrackType=proctrack/pgid
          TaskPlugin=task/none
          MpiDefault=none
          MailProg=/bin/true
          SchedulerParameters=batch_sched_delay=0,sched_interval=1
          MessageTimeout=60
          SlurmdParameters=config_overrides
          NodeName=DEFAULT CPUs=1 RealMemory=2000
          NodeName=one NodeHostname=%2$s NodeAddr=%3$s Port=%7$d
          NodeName=two NodeHostname=%2$s NodeAddr=%3$s Port=%8$d
          PartitionName=spare Nodes=ALL Default=YES State=DOWN
          PartitionName=work Nodes=ALL
          """
          .formatted(
              folder,
              host,
              address.getHostAddress(),
              System.getProperty("user.name"),
              MAX_ARRAY_SIZE,
              controller.getLocalPort(),
              one.getLocalPort(),
              two.getLocalPort());
    }
  }
}
