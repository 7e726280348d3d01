package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stratawire.green.GreenStrategy;
import org.stratawire.model.Case;
import org.stratawire.model.FrequencyStudy;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Effort;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Solution;
import org.stratawire.solver.Solver;
import org.stratawire.solver.Terminal;
import org.stratawire.study.Problems;
import org.stratawire.study.Sample;
import org.stratawire.study.Sweep;
import org.stratawire.study.SweepResult;

/**
 * Looks for a wrong answer that comes with no warning. The identities are their own origin. For a
 * wide search, set the property searchedCases.
 */
class ExtremeCasesTest {
  private static final int MOST_UNKNOWNS = 500;
  private static final List<List<Complex>> DRIVES =
      List.of(List.of(Complex.ONE, Complex.ZERO), List.of(Complex.ZERO, Complex.ONE));

  /** The listed seeds are those that moved by more than 2 % in a wide search. */
  static LongStream seeds() {
    return LongStream.concat(
        LongStream.range(0, Long.getLong("searchedCases", 49)),
        LongStream.of(135, 163, 166, 223, 490, 775, 810));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anAnswerIsRightOrWarnedOf(long seed) throws IOException {
    var random = new ExtremeCase(seed);
    double hertz = affordable(random);
    Case model = random.model(hertz);
    Sweep sweep = Sweep.of((FrequencyStudy) model.getStudies().get(0), Accuracy.NORMAL);
    // The whole matrix is filled, so its symmetry is the kernels' doing.
    List<Solution> normal =
        solve(sweep.problem(), Accuracy.NORMAL, hertz, Project.strategy("exact")::greenFunction);
    List<Solution> fine = solve(sweep.problem(), Accuracy.FINE, hertz, Project.strategy("exact"));

    Complex admittance = normal.get(0).terminals().get(0).current();
    Complex impedance = normal.get(1).terminals().get(1).voltage();
    Complex transfer = normal.get(1).terminals().get(0).current();
    assertEquals(
        0,
        normal.get(0).terminals().get(1).voltage().add(transfer).abs(),
        1e-9 + 2e-3 * Math.max(transfer.abs(), Math.sqrt(admittance.abs() * impedance.abs())),
        "reciprocity in " + random);
    assertTrue(admittance.getReal() >= -1e-6 * admittance.abs(), "input power in " + random);
    boolean doubted =
        CaseValidator.validate(model).stream()
            .anyMatch(each -> each.problem().matches(".*(too thick|so shallow).*"));
    for (int port = 0; port < 2; port++) {
      Terminal got = normal.get(port).terminals().get(port);
      Terminal wanted = fine.get(port).terminals().get(port);
      var result =
          new SweepResult(
              sweep,
              Project.STRATEGIES.find("exact").orElseThrow(),
              List.of(new Sample(hertz, normal.get(port), false)));
      if (!doubted && result.warnings().stream().noneMatch(each -> each.contains("mesh"))) {
        Project.assertClose(
            wanted.voltage().multiply(wanted.current()),
            got.voltage().multiply(got.current()),
            0.02,
            "at " + hertz + " Hz, " + random);
      }
    }
  }

  @Test
  void theExamplesAreNotWarnedOf() throws IOException {
    for (String name : List.of("rod", "counterpoise")) {
      assertEquals(
          List.of(),
          Project.solve(
                  CaseFiles.load(Project.ROOT.resolve("examples/" + name + ".swcase"))
                      .getStudies()
                      .get(0))
              .warnings());
    }
  }

  /**
   * Lowers the frequency until the fine mesh is small. A wire in the air is fed at 1 Hz, as it
   * takes no direct current.
   */
  private static double affordable(ExtremeCase random) throws IOException {
    var solver = new Solver(Problems.of(random.model(1)), Accuracy.FINE);
    for (double hertz = random.hertz; ; hertz = Math.max(1, hertz / 4)) {
      try {
        if (hertz == 0) {
          solver.checkDirectCurrent();
        }
        if (hertz == 1 || solver.discretise(hertz).unknowns() <= MOST_UNKNOWNS) {
          return hertz;
        }
      } catch (InputException refused) {
        assertTrue(
            refused.getMessage().matches(".*(limit is|no path to earth).*"), refused.getMessage());
      }
    }
  }

  private static List<Solution> solve(
      Problem problem, Accuracy accuracy, double hertz, GreenStrategy strategy) {
    return new Solver(problem, accuracy)
        .discretise(hertz)
        .solve(strategy, Solver.complexFrequency(hertz), DRIVES, Effort.SERIAL);
  }
}
