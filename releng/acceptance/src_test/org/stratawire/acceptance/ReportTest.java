package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stratawire.cli.Console;
import org.stratawire.cli.MainCommand;
import org.stratawire.model.Case;
import org.stratawire.model.io.CaseFiles;

/** The report as a client gets it. */
class ReportTest extends CommandTestCase {
  private static final String NAME = "Υποσταθμός Подстанция <b>{{title}}&amp;";

  private static final String ROD =
      "<earth><layers resistivity='100'/></earth>"
          + "<conductors xsi:type='sw:Wire' name='rod' start='0 0 0' end='0 0 -3' radius='0.008'/>"
          + "<sources xsi:type='sw:CurrentSource' name='fault' at='0 0 0' amplitude='1000'/>";

  private static final String STUDY =
      "<studies xsi:type='sw:SafetyStudy' name='s' faultDuration='0.5' mapPoints='0' contours='430'/>";

  private Path saved(Case model, String name) throws IOException {
    Path file = folder.resolve(name + ".swcase");
    CaseFiles.save(model, file);
    return file;
  }

  /** Runs the commands of the manual as they stand there. */
  @Test
  void theManualGoesFromSoundingsAndADrawingToAPdfUnderEachStandard() throws IOException {
    List<String> commands =
        Files.readAllLines(Project.ROOT.resolve("docs/report.md")).stream()
            .filter(line -> line.startsWith("    ./stratawire "))
            .toList();
    assertEquals(3, commands.size());
    for (String command : commands) {
      String[] words =
          Stream.of(command.strip().replace("'", "").split(" "))
              .skip(1)
              .map(
                  word ->
                      word.startsWith("examples/")
                          ? Project.ROOT.resolve(word).toString()
                          : word.startsWith("results") ? folder.resolve(word).toString() : word)
              .toArray(String[]::new);
      assertEquals(
          0,
          MainCommand.execute(
              new Console(new PrintWriter(out), new PrintWriter(err), false),
              Project.STRATEGIES,
              words),
          err.toString());
    }
    assertFalse(err.toString().contains("warning"), err.toString());
    for (Map.Entry<String, String> study :
        Map.of("ieee", "IEEE Std 80", "en", "EN 50522").entrySet()) {
      List<String> pages =
          PdfPages.read(folder.resolve("results/yard/" + study.getKey() + "/report.pdf"));
      assertTrue(pages.get(0).contains("Client Example utility"), pages.get(0));
      assertTrue(pages.get(1).contains("PASS: "), pages.get(1));
      String text = String.join(" ", pages);
      // The drawing has 148 m of outline and 325 m of inner wires, and the fence is 140 m long.
      for (String expected :
          List.of(
              study.getValue(),
              "Wenner sounding 'east'",
              "Fault current",
              "Conductor size",
              "Contours",
              "water main no",
              "473.0 m",
              "6 36.0 m",
              "140.0 m")) {
        assertTrue(text.contains(expected), expected + " is not in " + text);
      }
    }
  }

  @Test
  void longAndOddNamesAndWideTablesStayTextWithinThePage() throws IOException {
    String probes =
        IntStream.range(0, 320)
            .mapToObj(
                k ->
                    "<probes xsi:type='sw:PotentialProbe' name='p"
                        + k
                        + "' at='"
                        + (k + 5)
                        + " 0 0'/>")
            .collect(Collectors.joining());
    String stakes =
        IntStream.range(1, 5)
            .mapToObj(
                k ->
                    "<conductors xsi:type='sw:Wire' name='"
                        + "W".repeat(500)
                        + k
                        + "' start='"
                        + 5 * k
                        + " 5 0' end='"
                        + 5 * k
                        + " 5 -1' radius='0.0"
                        + (10 + k)
                        + "' conductivity='"
                        + k
                        + "e6' relativePermeability='"
                        + k
                        + "' encasementThickness='0.0"
                        + k
                        + "' encasementResistivity='"
                        + (30 + k)
                        + "' layer='"
                        + "L".repeat(k * 20)
                        + "'/>")
            .collect(Collectors.joining());
    Case model = Project.parse(ROD + stakes + probes + STUDY);
    model.setProject(NAME);
    model.setClient("W".repeat(1000));
    model.setAuthor("変電所");
    model.setDescription("<img src='missing.png'/>\n" + "long ".repeat(2000));
    assertEquals(
        0, run("solve", saved(model, "odd"), "--pdf", "--accuracy", "draft"), err.toString());
    assertSaid("cannot print some characters, such as '変電所'");
    String text = String.join(" ", PdfPages.read(folder.resolve("out/odd/s/report.pdf")));
    for (String expected :
        List.of(
            NAME,
            "Prepared by \ufffd\ufffd\ufffd",
            "<img src='missing.png'/>",
            "further columns",
            "the first 300 of 320",
            "p299 ")) {
      assertTrue(text.contains(expected), expected);
    }
    String html = Files.readString(folder.resolve("out/odd/s/report.html"));
    assertTrue(html.contains("変電所") && html.contains("&lt;b&gt;{{title}}&amp;amp;"));
  }

  @Test
  void theSummaryOfManyParametersKeepsToItsPage() throws IOException {
    String fixed =
        Map.of(
                "conductors/rod/radius",
                "0.01",
                "conductors/rod/conductivity",
                "1e7",
                "conductors/rod/relativePermeability",
                "2",
                "conductors/rod/end/z",
                "-4",
                "layers/1/relativePermittivity",
                "5",
                "sources/fault/amplitude",
                "2",
                "sources/fault/phase",
                "1")
            .entrySet()
            .stream()
            .map(
                each -> "<parameters of='" + each.getKey() + "' values='" + each.getValue() + "'/>")
            .sorted()
            .collect(Collectors.joining());
    Case model =
        Project.parse(
            ROD
                + "<studies xsi:type='sw:FrequencyStudy' name='s' frequencies='0'/><studies xsi:type='sw:ParameterStudy' name='p' study='s'>"
                + fixed
                + "<parameters of='layers/1/resistivity' values='10; 20; 30; 40; 50; 60; 70; 80; 90; 100; 110; 120'/></studies>");
    assertEquals(
        0,
        run("solve", saved(model, "rod"), "--study", "p", "--pdf", "--accuracy", "draft"),
        err.toString());
    List<String> pages = PdfPages.read(folder.resolve("out/rod/p/report.pdf"));
    assertTrue(
        pages.get(1).contains("Further columns") && pages.get(1).contains("The governing one"),
        pages.get(1));
  }

  @Test
  void anOutdatedPdfIsRemovedUnlessSomebodyHasAddedToIt() throws IOException {
    Path file =
        saved(
            Project.parse(
                ROD
                    + "<studies xsi:type='sw:FrequencyStudy' name='s' from='100' to='1e4' count='40'/>"),
            "rod");
    Path pdf = folder.resolve("out/rod/s/report.pdf");
    assertEquals(0, run("solve", file, "--pdf", "--accuracy", "draft"), err.toString());
    assertTrue(PdfPages.read(pdf).get(0).contains("All results"));
    byte[] written = Files.readAllBytes(pdf);
    assertEquals(0, run("solve", file, "--no-plots", "--accuracy", "draft"));
    assertFalse(Files.exists(pdf));

    Files.write(pdf, written);
    Files.writeString(pdf, "% a signature\n%%EOF\n", StandardOpenOption.APPEND);
    assertEquals(0, run("solve", file, "--no-plots", "--accuracy", "draft"));
    assertTrue(Files.exists(pdf));

    assertEquals(2, run("solve", file, "--no-plots", "--pdf"));
    assertSaid("Drop one of the two");
  }

  @Test
  void theProductPrintsGreekAndCyrillicOnAMachineWithNoFonts() throws Exception {
    var product = new Installation(Installation.builtScript(), folder);
    Path home = Files.createDirectory(folder.resolve("home"));
    product.environment.put(
        "FONTCONFIG_FILE",
        Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>").toString());
    product.environment.put("STRATAWIRE_JAVA_OPTS", "-Duser.home=" + home);
    Case model = Project.parse(ROD + STUDY);
    model.getSources().get(0).setName(NAME);
    Installation.Outcome outcome = product.run("solve", saved(model, "rod"), "--pdf");
    assertEquals(new Installation.Outcome(0, outcome.out(), ""), outcome);
    assertTrue(
        String.join(" ", PdfPages.read(folder.resolve("results/rod/s/report.pdf"))).contains(NAME));
    assertFalse(Files.exists(home.resolve(".pdfbox.cache")));
    // The plan, which names the source, and the side view are those of a machine with fonts, down
    // to the last pixel.
    assertEquals(0, run("solve", folder.resolve("rod.swcase")));
    assertEquals(
        images(folder.resolve("out/rod/s/report.html")),
        images(folder.resolve("results/rod/s/report.html")));
  }

  private static List<Integer> images(Path page) throws IOException {
    List<Integer> images =
        Pattern.compile("base64,([^\"]+)")
            .matcher(Files.readString(page))
            .results()
            .map(found -> found.group(1).hashCode())
            .toList();
    assertFalse(images.isEmpty());
    return images.subList(0, 2);
  }
}
