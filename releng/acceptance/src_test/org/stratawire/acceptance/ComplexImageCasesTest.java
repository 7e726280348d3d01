package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stratawire.acceptance.Structure.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stratawire.green.DeclinedException;
import org.stratawire.green.EarthLayer;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.Soil;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.model.FrequencyStudy;
import org.stratawire.model.Study;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Solver;
import org.stratawire.study.Comparison;
import org.stratawire.study.Deviation;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.Studies;
import org.stratawire.study.StudyComparison;
import org.stratawire.study.Sweep;

/** The currents of complex-image against those of exact, and how it declines. */
class ComplexImageCasesTest {
  private static final StrategyDescriptor EXACT = Project.STRATEGIES.find("exact").orElseThrow();
  private static final StrategyDescriptor FITTED =
      Project.STRATEGIES.find("complex-image").orElseThrow();

  /** The largest rms error of the current, in percent. */
  private static final double ALLOWED = 0.1;

  private static Study study(Path file) throws IOException {
    return CaseFiles.load(file).getStudies().get(0);
  }

  private static void assertAgrees(Sweep sweep) {
    Comparison both = sweep.compare(EXACT, List.of(FITTED), RunMonitor.NONE);
    assertEquals(List.of(), both.failures());
    List<Deviation> errors = Deviation.between(both.others().get(0), both.reference());
    assertEquals(sweep.frequencies().size(), errors.size());
    for (Deviation error : errors) {
      assertEquals(0, error.rmsPercent().orElseThrow(), ALLOWED, error.toString());
      assertEquals(0, error.impedancePercent().orElseThrow(), ALLOWED, error.toString());
    }
  }

  /** The first row is the first resonance, at which the plain image errs by about 22 %. */
  @ParameterizedTest
  @CsvSource({"penetrating-A, 7.25e6", "above-H2, 1e8", "buried-B, 3e7", "burke-miller, 3e8"})
  void thePapersWires(String name, double hertz) throws IOException {
    Study study = study(Project.ROOT.resolve("examples/paper/" + name + ".swcase"));
    Problem problem = Studies.prepare(study, Accuracy.NORMAL).problem();
    assertAgrees(new Sweep(name, problem, List.of(hertz), Accuracy.NORMAL));
  }

  /** The wire is five wavelengths long, and the soil hardly damps the wave along its surface. */
  @Test
  void aLongWireInSoilWithLittleLoss() {
    Structure wire = new Structure(30_000, 2, 3000).wire(at(0, 0, -0.5), at(95, 0, -0.5));
    Problem problem = wire.inject(at(0, 0, -0.5), 1).problem();
    assertAgrees(new Sweep("long", problem, List.of(0.0, 5e6), Accuracy.DRAFT));
  }

  /** The current spreads for thousands of kilometres, and all of that way adds to the potential. */
  @Test
  void aRodInSoilOnAnInsulator() {
    Structure rod = new Structure(100, 5, Double.POSITIVE_INFINITY).wire(at(0, 0, 0), at(0, 0, -3));
    Problem problem = rod.inject(at(0, 0, 0), 1).problem();
    assertAgrees(new Sweep("rod", problem, List.of(50.0), Accuracy.DRAFT));
  }

  static Stream<Path> sweeps() throws IOException {
    List<Path> sweeps = new ArrayList<>();
    for (Path folder :
        List.of(Project.ROOT.resolve("examples/paper"), Project.REFERENCE.resolve("cases"))) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.filter(each -> each.toString().endsWith(".swcase")).toList()) {
          if (study(file) instanceof FrequencyStudy) {
            sweeps.add(file);
          }
        }
      }
    }
    return sweeps.stream().sorted();
  }

  @ParameterizedTest
  @MethodSource("sweeps")
  @EnabledIfSystemProperty(named = "largeCases", matches = ".*")
  void everyStoredSweep(Path file) throws IOException {
    assertAgrees(Sweep.of((FrequencyStudy) study(file), Accuracy.NORMAL));
  }

  @Test
  void aCaseOfTooManyWavelengthsIsDeclinedBeforeItRuns() {
    Structure wire = new Structure(100).wire(at(0, 0, 5), at(300, 400, 5));
    Problem problem = wire.wire(at(0, 0, 5), at(0, 0, -2)).inject(at(0, 0, 5), 1).problem();
    var solver = new Solver(problem, Accuracy.DRAFT);
    assertEquals(Optional.empty(), FITTED.declines(solver.outline(1e7)));
    // 500 m are 25 wavelengths of air at 15 MHz.
    String reason = FITTED.declines(solver.outline(1.5e7)).orElseThrow();
    assertTrue(reason.contains("25.0 wavelengths") && reason.contains("'exact'"), reason);
  }

  /** The current in such a rod was found to be several times that of exact. */
  @Test
  void aCurrentThatIsInducedThroughTheEarthIsDeclined() {
    Structure site =
        new Structure(10).wire(at(0, 0, -0.5), at(10, 0, -0.5)).drive(at(5, 0, -0.5), 1);
    site.wire(at(95, 0, -0.5), at(95, 0, -1.5)).current(at(8, 0, -0.5));
    assertEquals("", refusal(site));
    assertTrue(refusal(site.current(at(95, 0, -1))).contains("induced in a separate piece"));
    site.probes.clear();
    assertTrue(refusal(site.drive(at(95, 0, -1), 1)).contains("induced in a separate piece"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPotentialThatHasDiedOutOverAGoodConductorIsDeclined(boolean perfect) {
    Structure rod = new Structure(1e5, 3).wire(at(0, 0, 0), at(0, 0, -2)).inject(at(0, 0, 0), 1);
    rod.layers.add(new EarthLayer(0, perfect ? Soil.PERFECT : Soil.constant(4, 80)));
    assertEquals("", refusal(rod.potential(at(14, 0, 0))));
    assertTrue(refusal(rod.potential(at(40, 0, 0))).contains("More than 15.0 m from the wires"));
  }

  private static String refusal(Structure structure) {
    return FITTED.declines(new Solver(structure.problem(), Accuracy.DRAFT).outline(1e5)).orElse("");
  }

  /** The wire hardly radiates, so its resonance magnifies every error of the kernels. */
  @Test
  void aResonantWireInALosslessSlabOnPerfectGround() {
    Structure wire = new Structure().wire(at(0, 0, -0.5), at(10, 0, -0.5)).drive(at(5, 0, -0.5), 1);
    wire.layers.addAll(
        List.of(new EarthLayer(1, Soil.constant(0, 4)), new EarthLayer(0, Soil.PERFECT)));
    assertTrue(Structure.impedance(wire.solve(7.423e6, Accuracy.DRAFT)).abs() < 1);
    assertAgrees(new Sweep("slab", wire.problem(), List.of(7.423e6), Accuracy.DRAFT));
  }

  @Test
  void aStrategyThatDeclinesWhileItRunsStopsNoOther() {
    GreenStrategy unsure =
        medium -> {
          throw new DeclinedException("It is too far.");
        };
    var late = new StrategyDescriptor("late", "", "", "com.example", () -> unsure);
    Structure rod = new Structure(100).wire(at(0, 0, 0), at(0, 0, -3)).inject(at(0, 0, 0), 1);
    var sweep = new Sweep("s", rod.problem(), List.of(1e5), Accuracy.DRAFT);
    String message = "strategy 'late' declines this case at 100 kHz: It is too far.";
    StudyComparison comparison =
        sweep.compareStrategies(EXACT, List.of(late, FITTED), RunMonitor.NONE);
    assertEquals(List.of(message), comparison.refusals());
    assertEquals(List.of(), comparison.failures());
    assertEquals(FITTED, comparison.others().get(0).strategy());
    assertEquals(
        message,
        assertThrows(InputException.class, () -> sweep.solve(late, RunMonitor.NONE)).getMessage());
  }
}
