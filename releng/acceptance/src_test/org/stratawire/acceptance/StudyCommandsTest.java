package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The commands and files of soil fits, safety, lightning, imports and exports, as
 * docs/command-line.md gives them.
 */
class StudyCommandsTest extends CommandTestCase {
  private static Path example(String name) {
    return Project.ROOT.resolve("examples/" + name);
  }

  private Path changed(String name, String from, String to) throws IOException {
    return Files.writeString(
        folder.resolve("a.swcase"), Files.readString(example(name)).replace(from, to));
  }

  @Test
  void fitSoil() throws IOException {
    assertEquals(
        0,
        run(
            "fit-soil",
            Project.REFERENCE.resolve("safety/sounding-A.csv"),
            "--layers",
            3,
            "--leave-out",
            2));
    assertEquals("layer,thickness_m,resistivity_ohm_m", header("soil.csv"));
    assertEquals(3, Project.table(folder.resolve("out/soil.csv")).size());
    assertEquals("0", Project.table(folder.resolve("out/soil-fit.csv")).get(1).get("used"));
    assertEquals(2, run("fit-soil", example("substation/wenner.csv"), "--layers", 6));
    assertEquals(2, run("fit-soil", example("rod.swcase")));
  }

  @Test
  void aSafetyReportKeepsTextAsText() throws IOException {
    assertEquals(
        0,
        run(
            "solve",
            changed(
                "substation/substation.swcase",
                "name=\"fault\"",
                "name=\"&lt;script>{{x}}&amp;\"")));
    assertTrue(header("a/fault study/safety.csv").startsWith("quantity,value,unit,limit,x_m,y_m"));
    assertTrue(header("a/fault study/map.csv").startsWith("x_m,y_m,potential_v,touch_v,step_v"));
    // Kirchhoff: all of 2000 A times the split and decrement factors leaks out.
    assertEquals(
        2000 * 0.6 * 1.05,
        Project.table(folder.resolve("out/a/fault study/leakage.csv")).stream()
            .mapToDouble(
                row -> Project.number(row, "length_m") * Project.number(row, "leakage_real_a_m"))
            .sum(),
        0.01);
    String report = Files.readString(folder.resolve("out/a/fault study/report.html"));
    assertTrue(report.contains("&lt;script&gt;{{x}}&amp;"));
    assertFalse(Pattern.compile("<script|(src|href)=\"(?!data:|#)").matcher(report).find());
  }

  @Test
  void aTransientAndItsComparison() throws IOException {
    assertEquals(
        0,
        run(
            "compare",
            example("lightning/first-stroke.swcase"),
            "--study",
            "response",
            "--green",
            "image",
            "--accuracy",
            "draft",
            "--no-plots"));
    assertEquals(
        "time_s,stroke.voltage_v,stroke.current_a,step.voltage_v",
        header("first-stroke/response/exact/transient.csv"));
    assertEquals(
        "quantity,name,value,unit,uncertainty_percent",
        header("first-stroke/response/image/peaks.csv"));
    assertFalse(
        Project.table(folder.resolve("out/first-stroke/response/differences.csv")).isEmpty());
  }

  @Test
  void aStrategyThatDeclinesASafetyStudyStopsNoOther() throws IOException {
    assertEquals(
        2,
        run(
            "compare",
            example("substation/substation.swcase"),
            "--green",
            "published",
            "--green",
            "image",
            "--accuracy",
            "draft",
            "--no-plots"));
    assertSaid("strategy 'published' declines");
    // At power frequency the image model is all but exact, so every result is close.
    for (String row :
        List.of(
            "image +\\S+ % \\(.+\\) +(\\d+) of \\1 results +[\\d.]+ s", "published +declined")) {
      assertTrue(out.toString().lines().anyMatch(line -> line.matches(row)), row + " in " + out);
    }
    try (Stream<Path> studies = Files.list(folder.resolve("out/substation"))) {
      assertTrue(studies.anyMatch(study -> Files.exists(study.resolve("image/safety.csv"))));
    }
  }

  @Test
  void aDrawingGoesToATableAndBack() throws IOException {
    Path site = folder.resolve("site.swcase");
    assertEquals(
        0,
        run(
            "import",
            example("substation/site.dxf"),
            "--out",
            site,
            "--layer",
            "GRID",
            "--layer",
            "RODS:rods=circles,length=9",
            "--resistivity",
            100));
    assertSaid("unfinished");
    Path table = folder.resolve("wires.csv");
    assertEquals(0, run("export", site, "--format", "wires", "--out", table));
    assertEquals(0, run("import", table));
    // 4 lines of 40 m, 5 of 30 m and 4 rods of 9 m.
    assertEquals(
        2,
        Pattern.compile("346 m long, in 1 piece").matcher(out.toString()).results().count(),
        out.toString());
  }

  @Test
  void aRefusedImportWritesNothing() throws IOException {
    Path deck =
        Files.writeString(
            folder.resolve("a.nec"), "CE\nGW 1 3 0 0 0 0 0 1 .001\nGE\nTL 1 1 1 3 50\nEN\n");
    assertEquals(2, run("import", deck, "--out", folder.resolve("a.swcase")));
    assertSaid("line 4");
    assertSaid("TL");
    assertFalse(Files.exists(folder.resolve("a.swcase")));
    assertEquals(
        2,
        run("export", example("rod.swcase"), "--format", "nec", "--out", folder.resolve("b.nec")));
    assertFalse(Files.exists(folder.resolve("b.nec")));
  }

  @Test
  void convergeStatesHowFarResultsMove() {
    assertEquals(0, run("converge", example("substation/substation.swcase")));
    assertTrue(
        out.toString()
            .matches(
                "(?s).*Worst touch.*From normal to fine accuracy, no result moves by more than.*"),
        out.toString());
  }
}
