package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.green.CaseOutline;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.PointImage;
import org.stratawire.numerics.ConvergenceException;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.Effort;
import org.stratawire.solver.ErrorAnalysis;
import org.stratawire.solver.MatrixForm;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Solution;
import org.stratawire.solver.Solver;
import org.stratawire.solver.Survey;
import org.stratawire.solver.Timings;
import org.stratawire.study.Problems;

/**
 * Holds the iterated and compressed solves against LAPACK's factorisation of the whole matrix, on
 * the same mesh. {@code -DcompressedCases=200} tries more seeds.
 */
class CompressionTest {
  private static final double TOLERANCE = 1e-3;

  static LongStream farms() {
    return LongStream.range(0, Long.getLong("compressedCases", 5));
  }

  static LongStream extremes() {
    return LongStream.range(0, Long.getLong("compressedCases", 21));
  }

  /** The installed strategies in turn, and then one that does not say that it is reciprocal. */
  @ParameterizedTest
  @MethodSource("farms")
  void aSiteAgreesWithTheDenseMatrix(long seed) {
    var farm = new RandomFarm(seed);
    Problem problem = farm.structure.problem();
    CaseOutline outline = new Solver(problem, Accuracy.NORMAL).outline(farm.hertz);
    List<GreenStrategy> strategies = new ArrayList<>();
    Project.STRATEGIES.all().stream()
        .filter(each -> each.declines(outline).isEmpty())
        .forEach(each -> strategies.add(each.strategy()));
    strategies.add(Project.strategy("exact")::greenFunction);
    GreenStrategy strategy = strategies.get((int) (seed % strategies.size()));
    Line around = new Line(new Point(-200, -200, 0), new Point(200, 200, 0));
    Complex s = Solver.complexFrequency(farm.hertz);
    try (ErrorAnalysis dense =
            mesh(problem, MatrixForm.DENSE, farm.hertz)
                .analyse(strategy, s, problem.drive(), around, Effort.SERIAL);
        ErrorAnalysis compressed =
            mesh(problem, MatrixForm.COMPRESSED, farm.hertz)
                .analyse(strategy, s, problem.drive(), around, Effort.SERIAL)) {
      assertAgree(dense.solutions().get(0), compressed.solutions().get(0));
      assertEquals(
          dense.excess(), compressed.excess(), 0.1 * dense.excess(), "the estimate of the error");
      assertAgree(dense.survey(), compressed.survey(), farm);
    }
  }

  /** These are too small to be compressed. They try the iteration, from 0 Hz to 300 MHz. */
  @ParameterizedTest
  @MethodSource("extremes")
  void theIterationMastersExtremeCases(long seed) throws IOException {
    var random = new ExtremeCase(seed);
    double hertz = ExtremeCasesTest.affordable(random);
    Problem problem = Problems.of(random.model(hertz));
    assertAgree(
        solve(problem, MatrixForm.DENSE, hertz, 1),
        solve(problem, MatrixForm.COMPRESSED, hertz, 1));
  }

  /**
   * The boxes follow the waves of the earth, and this strategy has a far shorter one of its own.
   */
  @Test
  void kernelsThatDefeatTheCompressionGiveAnErrorAndNoResult() {
    String message =
        assertThrows(ConvergenceException.class, () -> analyseWithRipple(0.3)).getMessage();
    assertTrue(
        message.matches("the compressed matrix is wrong by up to .* --matrix dense.*"), message);
  }

  @Test
  void anIterationThatStallsGivesAnErrorAndNoResult() {
    String message =
        assertThrows(ConvergenceException.class, () -> analyseWithRipple(1000)).getMessage();
    assertTrue(message.matches("the iteration does not converge.* --matrix dense.*"), message);
  }

  /** Adds to the direct term an image of some strength that changes its sign every 60 cm. */
  private static void analyseWithRipple(double strength) {
    var grid = new Structure(100).of(Structure.COPPER, 0.005).inject(new Point(0, 0, -2), 1);
    for (int k = 0; k <= 50; k += 5) {
      grid.wire(new Point(k, 0, -2), new Point(k, 50, -2))
          .wire(new Point(0, k, -2), new Point(50, k, -2));
    }
    GreenStrategy rippled =
        medium ->
            GreenFunction.ofImages(
                layers -> {
                  PointImage direct = PointImage.direct(medium, 1);
                  return List.of(
                      direct,
                      new PointImage(
                          true,
                          0,
                          new Complex(0, 5),
                          Complex.ZERO,
                          Complex.ZERO,
                          direct.charge().multiply(strength)));
                });
    Problem problem = grid.problem();
    mesh(problem, MatrixForm.COMPRESSED, 0)
        .analyse(rippled, Solver.complexFrequency(0), List.of(problem.drive()), Effort.SERIAL)
        .close();
  }

  @Test
  void theThreadsChangeNoDigit() {
    Problem problem = new RandomFarm(0).structure.problem();
    assertEquals(
        solve(problem, MatrixForm.COMPRESSED, 0, 1).terminals(),
        solve(problem, MatrixForm.COMPRESSED, 0, 3).terminals());
  }

  private static Solution solve(Problem problem, MatrixForm form, double hertz, int threads) {
    return mesh(problem, form, hertz)
        .solve(
            Project.strategy("exact"),
            Solver.complexFrequency(hertz),
            new Effort(threads, () -> false, new Timings()));
  }

  private static Discretisation mesh(Problem problem, MatrixForm form, double hertz) {
    return new Solver(
            new Problem(
                problem.earth(),
                problem.conductors(),
                problem.excitations(),
                problem.loads(),
                problem.observations(),
                problem.maxSegmentLength(),
                form),
            Accuracy.NORMAL)
        .discretise(hertz);
  }

  private static void assertAgree(Solution dense, Solution compressed) {
    for (int k = 0; k < dense.terminals().size(); k++) {
      Project.assertClose(
          dense.terminals().get(k).voltage(),
          compressed.terminals().get(k).voltage(),
          TOLERANCE,
          "voltage " + k);
      Project.assertClose(
          dense.terminals().get(k).current(),
          compressed.terminals().get(k).current(),
          TOLERANCE,
          "current " + k);
    }
    for (int k = 0; k < dense.observations().size(); k++) {
      Project.assertClose(
          dense.observations().get(k), compressed.observations().get(k), TOLERANCE, "probe " + k);
    }
    assertEquals(
        0,
        compressed.currents().rmsErrorAgainst(dense.currents()).orElseThrow(),
        TOLERANCE,
        "all currents");
  }

  private static void assertAgree(Survey dense, Survey compressed, RandomFarm farm) {
    double allowed =
        TOLERANCE
            / 5
            * dense.solution().terminals().stream()
                .mapToDouble(each -> each.voltage().abs())
                .max()
                .orElseThrow();
    for (int k = 0; k < dense.solution().currents().segments().size(); k++) {
      assertEquals(
          0,
          dense.metal(k).subtract(compressed.metal(k)).abs(),
          allowed,
          "the metal of segment " + k);
    }
    var random = new Random(1);
    Survey.Surface wanted = dense.surface();
    Survey.Surface found = compressed.surface();
    for (int k = 0; k < 200; k++) {
      // Every other point is right above a wire, or on a pile.
      Point at =
          farm.place(
              random.nextInt(18) - 2 + k % 2 * random.nextDouble(),
              random.nextInt(10) - 3 + k % 2 * random.nextDouble(),
              0);
      assertEquals(0, wanted.at(at).subtract(found.at(at)).abs(), allowed, "the surface at " + at);
    }
  }
}
