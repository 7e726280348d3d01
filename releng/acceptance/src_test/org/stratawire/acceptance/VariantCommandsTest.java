package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.stratawire.model.io.CaseFiles;

/** The flag --set and parameter studies, on the command line. */
class VariantCommandsTest extends CommandTestCase {
  static final String ROD =
      """
      <earth><layers resistivity='100'/></earth>
      <conductors xsi:type='sw:Wire' name='rod a/b=1' start='0 0 0' end='0 0 -3' radius='0.008'/>
      <sources xsi:type='sw:CurrentSource' name='feed' at='0 0 0' amplitude='2'/>
      <studies xsi:type='sw:SafetyStudy' name='fault' faultDuration='0.5' mapPoints='0'/>
      <studies xsi:type='sw:FrequencyStudy' name='sweep' frequencies='50 1e6'/>
      """;

  private Path save(String around, String body) throws IOException {
    Path file = folder.resolve("rod.swcase");
    CaseFiles.save(
        Project.parse(
            ROD
                + "<studies xsi:type='sw:ParameterStudy' name='p' "
                + around
                + ">"
                + body
                + "</studies>"),
        file);
    return file;
  }

  private List<CSVRecord> table(String name) throws IOException {
    return Project.table(folder.resolve("out").resolve(name));
  }

  private double value(String file, String quantity) throws IOException {
    return Project.number(
        table(file).stream()
            .filter(row -> row.get("quantity").equals(quantity))
            .findFirst()
            .orElseThrow(),
        "value");
  }

  @Test
  void eachRowIsWhatASingleRunGivesAndTheWorstGoverns() throws IOException {
    Path file =
        save(
            "study='fault'",
            "<parameters of='layers/1/resistivity' values='100; 3000'/><parameters of='conductors/rod a/b=1/end/z' values='-2; -4'/>");
    assertEquals(0, run("solve", file, "--study", "p"), err.toString());
    List<CSVRecord> rows = table("rod/p/variants.csv");
    assertEquals(
        List.of("1", "1", "-1", "-1"), rows.stream().map(row -> row.get("verdict")).toList());
    assertEquals(-1, value("rod/p/summary.csv", "verdict"));
    assertTrue(
        Files.readString(folder.resolve("out/rod/p/report.html"))
            .contains("FAIL in 2 of 4 variants"));
    assertFalse(Files.exists(folder.resolve("out/rod/p/.variants")));

    assertEquals(
        0,
        run(
            "solve",
            file,
            "--study",
            "fault",
            "--no-plots",
            "--set",
            "layers/1/resistivity=3000",
            "--set",
            "conductors/rod a/b=1/end/z=-4"));
    assertEquals(
        value("rod/fault/safety.csv", "worst_touch"),
        Project.number(rows.get(3), "worst_touch"),
        1e-5);
    assertEquals(
        0,
        run(
            "solve",
            folder.resolve("out/rod/p/governing.swcase"),
            "--study",
            "fault",
            "--no-plots"));
    assertEquals(
        value("governing/fault/safety.csv", "margin"), Project.number(rows.get(2), "margin"), 1e-5);
  }

  @Test
  void anInvalidVariantStopsNoOtherAndTheStudyCannotPass() throws IOException {
    assertEquals(
        2,
        run(
            "solve",
            save("study='fault'", "<parameters of='layers/1/resistivity' values='-5; =1+1; 100'/>"),
            "--study",
            "p",
            "--no-plots"));
    List<CSVRecord> rows = table("rod/p/variants.csv");
    assertTrue(rows.get(0).get("reason").contains("resistivity cannot be -5"));
    assertEquals(
        List.of("-5", "'=1+1", "100"),
        rows.stream().map(row -> row.get("layers/1/resistivity")).toList());
    assertEquals(List.of("", "", "1"), rows.stream().map(row -> row.get("verdict")).toList());
    assertEquals(0, value("rod/p/summary.csv", "verdict"));
    assertTrue(out.toString().contains("NOT SHOWN TO BE SAFE") && !out.toString().contains("PASS"));
  }

  /**
   * The touch voltage grows with the current, so the rod fails above one current. A Latin hypercube
   * finds the share of a uniform range above it to within one draw.
   */
  @Test
  void theChanceOfFailingIsTheShareOfTheRangeThatFails() throws IOException {
    Path file =
        save(
            "study='fault' samples='40'",
            "<parameters of='studies/fault/faultDuration' distribution='uniform' from='0.5' to='0.501'/>"
                + "<parameters of='sources/feed/amplitude' distribution='uniform' from='1' to='11'/>");
    assertEquals(0, run("solve", file, "--no-plots"), err.toString());
    double failingAmperes = 2 / (1 - value("rod/fault/safety.csv", "margin") / 100);
    assertEquals(
        10 * (11 - failingAmperes), value("rod/p/summary.csv", "chance_of_failing"), 100.0 / 40);
    CSVRecord most = table("rod/p/influence.csv").get(0);
    assertEquals("sources/feed/amplitude", most.get("path"));
    assertEquals(-1, Project.number(most, "rank_correlation"), 1e-3);
  }

  @Test
  void aComparisonGivesTheErrorsOfEachVariant() throws IOException {
    Path file = save("study='sweep'", "<parameters of='layers/1/resistivity' values='100; 3000'/>");
    assertEquals(
        0, run("compare", file, "--study", "p", "--green", "image", "--no-plots"), err.toString());
    assertEquals(
        0,
        run(
            "compare",
            file,
            "--study",
            "sweep",
            "--green",
            "image",
            "--no-plots",
            "--set",
            "layers/1/resistivity=3000"));
    double single = Project.number(table("rod/sweep/error.csv").get(1), "rms_error_percent");
    assertEquals(
        single,
        Project.number(table("rod/p/sweeps.csv").get(3), "image.rms_error_percent"),
        1e-6 * single);
    assertEquals(
        single,
        Project.number(table("rod/p/variants.csv").get(1), "image.rms_error_percent"),
        1e-6 * single);
    assertEquals(2, table("rod/p/image/variants.csv").size());
  }

  @Test
  void aWrongSettingSolvesNothing() throws IOException {
    Path file = save("study='sweep'", "<parameters of='layers/1/resistivity' values='100'/>");
    assertEquals(2, run("solve", file, "--set", "layers/1/resistivty=3"));
    assertSaid("The nearest paths are layers/1/resistivity");
    assertEquals(2, run("solve", file, "--set", "studies/fault/bodyWeight=70"));
    assertSaid("is not one of: kg50, kg70");
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void theReportShowsTheLimitsAndTheMapOfTheGoverningVariant() throws IOException {
    Path file =
        save("study='fault'", "<parameters of='studies/fault/faultDuration' values='0.25; 2.25'/>");
    assertEquals(
        0,
        run("solve", file, "--study", "p", "--set", "studies/fault/mapPoints=20"),
        err.toString());
    String report = Files.readString(folder.resolve("out/rod/p/report.html"));
    assertTrue(
        report.contains("Touch and step voltages (variant 2)")
            && report.contains("The step voltage."));
    // IEEE Std 80 for 50 kg on 100 Ω·m: (1000 + 1.5 · 100) · 0.116 / √2.25 = 88.9 V.
    assertTrue(
        report
            .substring(report.lastIndexOf("Touch and step voltages (variant 2)"))
            .contains("88.9"));
  }

  @Test
  void aComparisonLeavesNoFileOfAnEarlierRun() throws IOException {
    Path file = save("study='sweep'", "<parameters of='layers/1/resistivity' values='100'/>");
    assertEquals(0, run("solve", file, "--study", "p", "--no-plots"), err.toString());
    assertEquals(
        2,
        run(
            "compare",
            file,
            "--study",
            "p",
            "--green",
            "image",
            "--no-plots",
            "--set",
            "studies/p/parameters/1/values=-1"));
    for (String name : List.of("governing.swcase", "sweeps.csv", "run.txt")) {
      assertFalse(Files.exists(folder.resolve("out/rod/p").resolve(name)), name);
    }
  }

  @Test
  void aStrategyThatIsVariedCannotBeChosenToo() throws IOException {
    Path file = save("study='sweep'", "<parameters of='studies/sweep/strategy' values='exact'/>");
    assertEquals(2, run("solve", file, "--study", "p", "--green", "image", "--no-plots"));
    assertSaid("'image' cannot replace it");
  }

  @Test
  void theTableShowsOnlyInputsThatWereSolvedAndNoFormula() throws IOException {
    Path file =
        save(
            "study='fault'",
            "<scenarios name='+1+1'><settings of='sources/feed/at' value='-0.001 0 -1'/></scenarios>"
                + "<scenarios name='-E1'><settings of='sources/feed/at/z' value='-2'/></scenarios>");
    assertEquals(0, run("solve", file, "--study", "p", "--no-plots"), err.toString());
    List<CSVRecord> rows = table("rod/p/variants.csv");
    assertEquals(
        List.of(List.of("'+1+1", "-0.001 0 -1", ""), List.of("'-E1", "", "-2")),
        rows.stream().map(row -> row.toList().subList(0, 3)).toList());
    assertEquals(
        List.of("1", "1"),
        List.of(rows.get(0).get("split_factor"), rows.get(0).get("decrement_factor")));
  }

  @Test
  void onlyAStudyThatRunsWarnsThatItReplacesASetting() throws IOException {
    Path file = save("study='sweep'", "<parameters of='layers/1/resistivity' values='100'/>");
    for (String study : List.of("sweep", "p")) {
      assertEquals(
          0, run("solve", file, "--study", study, "--no-plots", "--set", "layers/1/resistivity=5"));
      assertEquals(study.equals("p"), err.toString().contains("gives its own values"));
    }
  }

  @Test
  void theSummaryOfTheReportKeepsTheRowThatFails() throws IOException {
    Path file =
        save(
            "study='fault'",
            "<parameters of='sources/feed/amplitude' values='2; 2; 2; 2; 2; 2; 2; 2; 2; 2; 2; 2; 2; 2; 2; 900'/>"
                + "<parameters of='studies/fault/faultDuration' values='0.5'/><parameters of='studies/fault/shoeResistance' values='0'/>");
    assertEquals(0, run("solve", file, "--study", "p"), err.toString());
    String report = Files.readString(folder.resolve("out/rod/p/report.html"));
    assertTrue(report.substring(0, report.indexOf("The governing one is")).contains(">fails<"));
  }
}
