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
import org.stratawire.geometry.Line;
import org.stratawire.green.GreenStrategy;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Effort;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Solution;
import org.stratawire.solver.Solver;
import org.stratawire.solver.Terminal;
import org.stratawire.study.Problems;

/**
 * Looks for an answer that is further off than it says. The identities are their own origin. For a
 * wide search, set the property searchedCases.
 */
class ExtremeCasesTest {
  private static final int MOST_UNKNOWNS = 500;

  /** The reference has at least so many segments, evenly spread, so that it has no blind spot. */
  private static final int EVEN_SEGMENTS = 200;

  private static final List<List<Complex>> DRIVES =
      List.of(List.of(Complex.ONE, Complex.ZERO), List.of(Complex.ZERO, Complex.ONE));

  /** The listed seeds are near resonances, where the starting mesh is off by more than 2 %. */
  static LongStream seeds() {
    return LongStream.concat(
        LongStream.range(0, Long.getLong("searchedCases", 49)),
        LongStream.of(135, 163, 166, 223, 490, 775, 810));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anAnswerIsWithinItsUncertainty(long seed) throws IOException {
    var random = new ExtremeCase(seed);
    double hertz = affordable(random);
    Problem problem = Problems.of(random.model(hertz));
    // The whole matrix is filled, so its symmetry is the kernels' doing.
    GreenStrategy unsymmetrised = Project.strategy("exact")::greenFunction;
    List<Solution> normal =
        new Solver(problem, Accuracy.NORMAL)
            .discretise(hertz)
            .solve(unsymmetrised, Solver.complexFrequency(hertz), DRIVES, Effort.SERIAL);
    Complex admittance = normal.get(0).terminals().get(0).current();
    Complex impedance = normal.get(1).terminals().get(1).voltage();
    Complex transfer = normal.get(1).terminals().get(0).current();
    assertEquals(
        0,
        normal.get(0).terminals().get(1).voltage().add(transfer).abs(),
        1e-9 + 2e-3 * Math.max(transfer.abs(), Math.sqrt(admittance.abs() * impedance.abs())),
        "reciprocity in " + random);
    assertTrue(admittance.getReal() >= -1e-6 * admittance.abs(), "input power in " + random);
    double length =
        problem.conductors().stream()
            .flatMap(each -> each.axes().stream())
            .mapToDouble(Line::length)
            .sum();
    Solution got =
        new Solver(alone(problem, seed, Double.POSITIVE_INFINITY), Accuracy.NORMAL)
            .solve(Project.strategy("exact"), hertz);
    Solution even =
        new Solver(alone(problem, seed, length / EVEN_SEGMENTS), Accuracy.FINE)
            .solve(Project.strategy("exact"), hertz);
    Terminal wanted = even.terminals().get(0);
    Terminal found = got.terminals().get(0);
    assertTrue(got.uncertainty().excess() <= 1, "it converges at " + hertz + " Hz, " + random);
    // The uncertainty is the tolerance below, so a huge one would excuse any answer.
    assertTrue(got.uncertainty().terminals().get(0) <= 0.02, got.uncertainty() + " in " + random);
    Project.assertClose(
        wanted.voltage().multiply(wanted.current()),
        found.voltage().multiply(found.current()),
        got.uncertainty().terminals().get(0),
        "at " + hertz + " Hz, " + random);
  }

  /** Returns a problem with its gap alone, or with its injection alone. */
  private static Problem alone(Problem problem, long seed, double longestSegment) {
    return new Problem(
        problem.earth(),
        problem.conductors(),
        List.of(problem.excitations().get((int) (seed % 2))),
        List.of(),
        List.of(),
        longestSegment);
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
  static double affordable(ExtremeCase random) throws IOException {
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
}
