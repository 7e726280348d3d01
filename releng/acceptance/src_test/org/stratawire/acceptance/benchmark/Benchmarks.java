package org.stratawire.acceptance.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;

/** What releng/benchmark runs. Its arguments are the start script, the examples and the parts. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) throws Exception {
    var watch = new Stopwatch(Files.createTempDirectory("benchmark"), arguments[0]);
    try {
      // The first start fills Equinox's caches and unpacks OpenBLAS.
      watch.ours("solve", arguments[1] + "/rod.swcase");
      for (String part : List.of(arguments).subList(2, arguments.length)) {
        switch (part) {
          case "peers" -> new Peers(watch).run(Path.of(arguments[1]));
          case "sites" -> new Sites(watch).run();
          case "growth" -> Growth.run(watch);
          case "studies" -> StudyCosts.run(watch, Path.of(arguments[1]));
          case "kernels" -> org.openjdk.jmh.Main.main(new String[] {Kernels.class.getName()});
          default ->
              throw new IllegalArgumentException(
                  "Name peers, sites, growth, studies or kernels, not " + part);
        }
      }
    } finally {
      PathUtils.deleteDirectory(watch.folder);
    }
  }
}
