package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stratawire.model.Case;
import org.stratawire.model.CaseFactory;
import org.stratawire.model.Study;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.results.OutputFiles;
import org.stratawire.results.Presentation;
import org.stratawire.results.ResultPresenters;
import org.stratawire.results.RunCharts;
import org.stratawire.results.plot.ComplexPart;
import org.stratawire.results.plot.Labelled;
import org.stratawire.results.plot.Plot;
import org.stratawire.results.report.Report;
import org.stratawire.solver.Accuracy;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.Studies;
import org.stratawire.study.StudyComparison;
import org.stratawire.study.StudyResult;
import org.stratawire.study.SweepResult;

/** What every presenter must do, tried on a rod with one study of each kind. */
class PresentersTest {
  private static final String ROD =
      """
    <?xml version="1.0" encoding="UTF-8"?>
    <sw:Case xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:sw="urn:stratawire:case:1"
        xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="rod">
      <earth><layers resistivity="100"/></earth>
      <conductors xsi:type="sw:Wire" name="rod" start="0 0 0" end="0 0 -3" radius="0.008"/>
      <conductors xsi:type="sw:Wire" name="stake" start="5 0 0" end="5 0 -1" radius="0.008"/>
      <sources xsi:type="sw:CurrentSource" name="feed" at="0 0 0" amplitude="1000">
        <waveform xsi:type="sw:StandardWave" impulse="doublePeaked"/>
      </sources>
      <probes xsi:type="sw:PotentialProbe" name="near" at="1 0 0"/>
      <studies xsi:type="sw:FrequencyStudy" name="sweep" frequencies="50 1e6"/>
      <studies xsi:type="sw:TransientStudy" name="response" duration="3e-5"/>
      <studies xsi:type="sw:SafetyStudy" name="fault" faultDuration="0.3" frequency="50" contours="430"/>
        <lines name="cable" spans="1" selfImpedance="0.3 0.6" remoteResistance="1"/>
      <studies xsi:type="sw:ParameterStudy" name="variants" study="sweep" samples="3">
          <parameters of="conductors/rod/end/z" values="-2; -3"/>
          <parameters of="layers/1/resistivity" distribution="uniform" from="50" to="200"/>
        </studies>
      </sw:Case>
    """;

  /** For each study, the results of two strategies. */
  private static final List<List<StudyResult>> RUNS = new ArrayList<>();

  @BeforeAll
  static void solve(@TempDir Path folder) throws IOException {
    Case model = CaseFiles.load(Files.writeString(folder.resolve("rod.swcase"), ROD));
    assertEquals(
        StudyKindsTest.kinds().collect(Collectors.toSet()),
        model.getStudies().stream().map(Study::eClass).collect(Collectors.toSet()),
        "The case needs a study of each kind");
    for (Study study : model.getStudies()) {
      RUNS.add(
          Studies.prepare(study, Accuracy.DRAFT)
              .compareStrategies(
                  Project.STRATEGIES.find("exact").orElseThrow(),
                  List.of(Project.STRATEGIES.find("image").orElseThrow()),
                  RunMonitor.NONE)
              .results());
    }
  }

  /**
   * A file that is not declared would stay in the folder after a later run that does not write it.
   */
  @Test
  void aPresenterDeclaresTheFilesThatItWrites() {
    for (List<StudyResult> run : RUNS) {
      OutputFiles files = ResultPresenters.present(run.get(0)).files("rod");
      assertEquals(
          ResultPresenters.all().stream()
              .filter(each -> each.resultType().isInstance(run.get(0)))
              .flatMap(each -> each.fileNames().stream())
              .sorted()
              .toList(),
          Stream.concat(files.tables().keySet().stream(), files.pictures().keySet().stream())
              .sorted()
              .toList());
    }
  }

  @Test
  void everyChartThatIsOfferedHasACurve() {
    for (List<StudyResult> run : RUNS) {
      RunCharts charts = ResultPresenters.charts(new Labelled<>("rod", run), List.of());
      double position = charts.positionOfInterest(true);
      Presentation presentation = ResultPresenters.present(run.get(0));
      assertEquals(
          presentation.verdict().isPresent() || presentation.governingCase().isPresent(),
          charts.quantities().isEmpty());
      for (String quantity : charts.quantities()) {
        assertTrue(
            charts
                .quantity(quantity, ComplexPart.MAGNITUDE, position)
                .plot()
                .yValues()
                .anyMatch(Double::isFinite),
            quantity);
      }
      for (String subject : charts.subjects()) {
        assertTrue(
            charts
                .along(subject, ComplexPart.MAGNITUDE, position, Optional.empty())
                .plot()
                .yValues()
                .anyMatch(Double::isFinite),
            subject);
      }
    }
  }

  @Test
  void onlyPinnedRunsOfTheSameKindAreDrawn() {
    List<Labelled<List<StudyResult>>> pinned =
        RUNS.stream().map(run -> new Labelled<>("pin", run.subList(1, 2))).toList();
    for (List<StudyResult> run : RUNS) {
      RunCharts charts = ResultPresenters.charts(new Labelled<>("rod", run.subList(0, 1)), pinned);
      List<String> subjects = charts.subjects();
      Plot plot =
          charts
              .along(
                  subjects.get(subjects.size() - 1),
                  ComplexPart.MAGNITUDE,
                  charts.positionOfInterest(true),
                  Optional.empty())
              .plot();
      assertEquals(
          List.of("pin, image", "rod, exact"),
          plot.curves().stream().map(Plot.Curve::label).toList());
    }
  }

  @Test
  void theReportOfAComparisonHasItsErrors() {
    List<StudyResult> sweeps =
        RUNS.stream().filter(run -> run.get(0) instanceof SweepResult).findFirst().orElseThrow();
    var report =
        new Report("rod", CaseFactory.eINSTANCE.createCase(), sweeps.get(0), Map.of(), List.of())
            .withErrors(new StudyComparison(sweeps, List.of()));
    String page =
        new String(
            report.html(Map.of("error.png", report.pictures().get("error.png").toBytes())),
            StandardCharsets.UTF_8);
    assertTrue(
        page.contains("Other strategies")
            && page.contains("Rms under 1 %")
            && page.contains("data:image/png"),
        page);
  }
}
