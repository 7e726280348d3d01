package org.stratawire.acceptance.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Measures what a map adds to a safety study, and a stroke against a sweep of the same structure.
 */
final class StudyCosts {
  private StudyCosts() {}

  static void run(Stopwatch watch, Path examples) throws IOException, InterruptedException {
    System.out.println("| Run | Time | Against | Time | Ratio |");
    System.out.println("|---|---|---|---|---|");
    String grid =
        Files.readString(
                examples.resolveSibling("releng/acceptance/reference/safety/grid-3.swcase"))
            .replaceAll(" mapPoints=\"\\d+\"", "");
    compare(
        watch,
        "Annex H grid 3 with a map of 200 × 200",
        grid,
        "no map",
        grid.replace("faultDuration=", "mapPoints=\"0\" faultDuration="));
    for (String name : List.of("first-stroke", "subsequent-stroke")) {
      String stroke =
          Files.readString(examples.resolve("lightning/" + name + ".swcase"))
              .replaceAll("<studies[^>]*FrequencyStudy.*", "");
      String band =
          watch
              .ours("solve", watch.write("case.swcase", stroke))
              .printed("bandwidth ([\\d.]+) MHz");
      compare(
          watch,
          name,
          stroke,
          "100 frequencies to " + band + " MHz",
          stroke.replaceAll(
              "TransientStudy.*",
              "FrequencyStudy\" name='sweep' from='100' to='" + band + "e6' count='100'/>"));
    }
  }

  private static void compare(
      Stopwatch watch, String name, String text, String peer, String peerText)
      throws IOException, InterruptedException {
    double ours = watch.median("solve", watch.write("case.swcase", text)).seconds();
    double theirs = watch.median("solve", watch.write("peer.swcase", peerText)).seconds();
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f s | %s | %.1f s | %.2f |%n",
        name,
        ours,
        peer,
        theirs,
        ours / theirs);
  }
}
