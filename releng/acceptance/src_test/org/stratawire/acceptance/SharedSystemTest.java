package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.Medium;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.model.Case;
import org.stratawire.model.Study;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.Effort;
import org.stratawire.solver.KeptSystems;
import org.stratawire.solver.Solver;
import org.stratawire.solver.Timings;
import org.stratawire.study.Computation;
import org.stratawire.study.Reading;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.Studies;
import org.stratawire.study.internal.StudyKinds;
import org.stratawire.study.variants.Measure;
import org.stratawire.study.variants.Outcome;
import org.stratawire.study.variants.VariantResults;
import org.stratawire.study.variants.VariantRow;
import org.stratawire.study.variants.VariantStudy;

/** Variants that differ only in their sources or settings share their solves, and stay right. */
class SharedSystemTest {
  private static final String SITE =
      """
      <earth><layers resistivity='100'/></earth>
      <conductors xsi:type='sw:Grid' name='grid' corner='0 0 -0.5' length='10' width='6' meshesAlong='2' meshesAcross='1' radius='0.005' conductivity='5e6'/>
      <probes xsi:type='sw:PotentialProbe' name='gate' at='12 3 0'/>
      """;
  private static final String FAULT =
      "<sources xsi:type='sw:CurrentSource' name='feed' at='0 0 -0.5' amplitude='100'><waveform xsi:type='sw:StandardWave' impulse='firstPositive'/></sources>";
  private static final String PLACES =
      "<parameters of='sources/feed/at' values='1 0 -0.5; 3.3 6 -0.5; 50 0 0; 5 2 -0.5'/>";

  private final AtomicInteger systems = new AtomicInteger();

  /** The solver asks for one Green function for each matrix that it fills. */
  private final StrategyDescriptor counting =
      new StrategyDescriptor(
          "counting",
          "",
          "",
          "test",
          () ->
              new GreenStrategy() {
                @Override
                public boolean isReciprocal() {
                  return true;
                }

                @Override
                public GreenFunction greenFunction(Medium medium) {
                  systems.incrementAndGet();
                  return Project.strategy("exact").greenFunction(medium);
                }
              });

  static Stream<Arguments> studies() {
    return Stream.of(
        Arguments.of(
            FAULT,
            "'sw:SafetyStudy' faultDuration='0.5'",
            "<parameters of='studies/s/faultDuration' values='0.1; 0.3; 1'/>"),
        Arguments.of(
            FAULT,
            "'sw:SafetyStudy' faultDuration='0.5' frequency='50' sources='feed'",
            "<parameters of='sources/feed/amplitude' values='10; 30; -900'/>"),
        Arguments.of(
            FAULT,
            "'sw:FrequencyStudy' frequencies='0 1e5 1e6'",
            "<parameters of='sources/feed/phase' values='0; 30; 90'/>"),
        Arguments.of(
            "<sources xsi:type='sw:VoltageSource' name='feed' at='2 0 -0.5'/>",
            "'sw:FrequencyStudy' frequencies='1e6'",
            "<parameters of='sources/feed/amplitude' values='1; 2; 3'/>"),
        Arguments.of(
            FAULT,
            "'sw:TransientStudy' duration='1e-4'",
            "<parameters of='sources/feed/amplitude' values='1; 2; 3'/>"));
  }

  @ParameterizedTest
  @MethodSource("studies")
  void nineVariantsCostAboutOneAndAgreeWithSingleRuns(String source, String kind, String drive)
      throws IOException {
    Case model =
        Project.parse(
            SITE
                + source
                + "<studies name='s' xsi:type="
                + kind
                + "/><studies xsi:type='sw:ParameterStudy' name='p' study='s'>"
                + drive
                + PLACES
                + "</studies>");
    VariantResults results =
        VariantStudy.as(Studies.prepare(model.getStudies().get(1), Accuracy.NORMAL))
            .orElseThrow()
            .solve(counting, RunMonitor.NONE);
    int shared = systems.getAndSet(0);
    assertEquals(
        List.of(9, 3),
        List.of(results.tally().count(Outcome.State.SOLVED), results.tally().unsolved()),
        results.failures().toString());

    for (VariantRow row : results.rows(IntStream.of(1, 11)).toList()) {
      Study own = results.variants().get(row.index()).study();
      List<Reading> single =
          StudyKinds.of(own)
              .tabulation()
              .row(Studies.prepare(own, Accuracy.NORMAL).solve(counting, RunMonitor.NONE));
      assertEquals(
          single.stream().map(Reading::label).toList(),
          row.outcome().measures().stream().map(Measure::label).toList());
      for (int k = 0; k < single.size(); k++) {
        Measure found = row.outcome().measures().get(k);
        for (int at = 0; at < found.values().length; at++) {
          double expected = single.get(k).values().get(at).getReal();
          double percent = single.get(k).uncertainties().get(at) + found.uncertainties()[at];
          assertFalse(
              Math.abs(found.values()[at] - expected)
                  > (percent / 100 + 1e-12) * Math.abs(expected),
              found.label());
        }
      }
    }

    assertTrue(
        shared < systems.get(),
        shared + " systems for all, and " + systems + " for two single runs");
  }

  private static VariantStudy around(String more, String kind, String parameters)
      throws IOException {
    Case model =
        Project.parse(
            SITE
                + FAULT
                + more
                + "<studies name='s' xsi:type="
                + kind
                + "/><studies xsi:type='sw:ParameterStudy' name='p' study='s'>"
                + parameters
                + "</studies>");
    return VariantStudy.as(Studies.prepare(model.getStudies().get(1), Accuracy.DRAFT))
        .orElseThrow();
  }

  @Test
  void aPlaceWithNoPathToEarthLeavesTheOthersTheirResistance() throws IOException {
    VariantResults results =
        around(
                "<conductors xsi:type='sw:Wire' name='rail' start='20 0 2' end='23 0 2' radius='0.01'/>",
                "'sw:TransientStudy' duration='1e-4'",
                "<parameters of='sources/feed/at' values='20 0 2; 0 0 -0.5; 5 0 -0.5'/>")
            .solve(counting, RunMonitor.NONE);
    assertEquals(
        List.of(false, true, true),
        results.rows().map(row -> row.outcome().value("resistance") > 0).toList());
  }

  @Test
  void aKeptSystemOutlivesTheSolveThatMadeItAndEndsWithItsKeeper() throws IOException {
    Computation study = around("", "'sw:FrequencyStudy' frequencies='0'", PLACES);
    Discretisation mesh = study.finestMesh();
    List<List<Complex>> drive = List.of(study.problem().drive());
    Complex s = Solver.complexFrequency(0);
    var makerEnded = new AtomicBoolean();
    var keeperEnded = new AtomicBoolean();
    try (KeptSystems kept = mesh.keepSystems(1 << 30, keeperEnded::get)) {
      mesh.analyse(counting.strategy(), s, drive, new Effort(1, makerEnded::get, new Timings()))
          .close();
      kept.settle();
      makerEnded.set(true);
      mesh.analyse(counting.strategy(), s, drive, Effort.SERIAL).close();
      assertEquals(1, systems.get());
      keeperEnded.set(true);
      assertThrows(
          CancellationException.class,
          () -> mesh.analyse(counting.strategy(), s, drive, Effort.SERIAL));
    }
  }

  /** No segment is cut below 0.04 radii, so no mesh can follow the current 2 mm from the end. */
  @Test
  void aMovedSourceKeepsTheWarningOfAMeshThatStaysTooCoarse() throws IOException {
    Case model =
        Project.parse(
            """
        <earth><layers resistivity='100'/></earth>
        <conductors xsi:type='sw:Wire' name='pile' start='0 0 0' end='0 0 -1' radius='0.1'/>
        <sources xsi:type='sw:CurrentSource' name='feed' at='0 0 0'/>
        <probes xsi:type='sw:CurrentProbe' name='tip' at='0 0 -0.998'/>
        <studies xsi:type='sw:FrequencyStudy' name='s' frequencies='50'/>
        <studies xsi:type='sw:ParameterStudy' name='p' study='s'><parameters of='sources/feed/at/z' values='0; -0.4'/></studies>""");
    List<String> warnings =
        Studies.prepare(model.getStudies().get(1), Accuracy.NORMAL)
            .solve(counting, RunMonitor.NONE)
            .warnings();
    assertTrue(
        warnings.stream()
            .anyMatch(
                each -> each.contains("likewise in 1 more") && each.contains("stays too coarse")),
        warnings.toString());
  }
}
