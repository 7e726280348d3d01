package org.stratawire.acceptance;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stratawire.acceptance.Project.assertClose;
import static org.stratawire.acceptance.Structure.at;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stratawire.geometry.Point;
import org.stratawire.green.Vacuum;
import org.stratawire.solver.InputException;
import org.stratawire.solver.MeshSegment;
import org.stratawire.solver.Metal;
import org.stratawire.solver.Solution;
import org.stratawire.solver.Solver;

/** Each test names the closed form that it expects. */
class ClosedFormsTest {
  private static final double MU = Vacuum.PERMEABILITY;

  private static Structure squareLoop(Structure structure, double side, double z) {
    return structure
        .wire(at(0, 0, z), at(side, 0, z), at(side, side, z), at(0, side, z), at(0, 0, z))
        .drive(at(side / 2, 0, z), 1);
  }

  /** Dwight's formula is an upper bound: it assumes even leakage (1 %) and drops terms in a/l. */
  @ParameterizedTest
  @CsvSource({"1, 0.005", "3, 0.008", "30, 0.0125"})
  void dwightsRod(double length, double radius) {
    double dwight = 100 / (2 * Math.PI * length) * (Math.log(4 * length / radius) - 1);
    Complex got =
        new Structure(100)
            .of(Metal.PERFECT, radius)
            .wire(at(0, 0, 0), at(0, 0, -length))
            .inject(at(0, 0, 0), 1)
            .impedance(0);
    assertTrue(got.getReal() < dwight);
    assertEquals(1, got.getReal() / dwight, 0.01 + radius / length);
    assertEquals(0, got.getImaginary());
  }

  /** Tagg's image series for a point on two layers. The rod is short against the distances. */
  @ParameterizedTest
  @CsvSource({"100, 1000", "1000, 100", "10, 100000", "5000, 5"})
  void twoLayerSeries(double upper, double lower) {
    double factor = (lower - upper) / (lower + upper);
    var rod =
        new Structure(upper, 2, lower)
            .of(Metal.PERFECT, 0.001)
            .wire(at(0, 0, 0), at(0, 0, -0.03))
            .inject(at(0, 0, 0), 1);
    double[] distances = {2, 7, 60};
    Arrays.stream(distances).forEach(distance -> rod.potential(at(distance, 0, 0)));
    List<Complex> got = rod.solve(0).observations();
    for (int k = 0; k < distances.length; k++) {
      double distance = distances[k];
      double sum =
          1 / distance
              + 2
                  * IntStream.range(1, 200_000)
                      .mapToDouble(n -> Math.pow(factor, n) / Math.hypot(distance, 4.0 * n))
                      .sum();
      assertClose(new Complex(upper / (2 * Math.PI) * sum), got.get(k), 1e-3, "at " + distance);
    }
  }

  /** Grover's inductance of a square, (2μl/π)(ln(l/a) - 0.774), over twelve decades. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 50, 1e4, 2e5})
  void loopInFreeSpaceHasNoBreakdown(double hertz) {
    double inductance = 2 * MU * 2 / Math.PI * (Math.log(2 / 0.007) - 0.774);
    assertClose(
        new Complex(0, 2 * Math.PI * hertz * inductance),
        squareLoop(new Structure(), 2, 1).impedance(hertz),
        2e-3,
        "sL");
  }

  /** Ohm's law at 0 Hz, and Kelvin's limit R = R0 (a/2δ + 1/4 + 3δ/32a) for a thin skin. */
  @ParameterizedTest
  @CsvSource({"5.8e7, 1", "5e6, 200"})
  void resistanceOfALoop(double conductivity, double permeability) {
    Structure loop =
        squareLoop(new Structure().of(new Metal(conductivity, permeability), 0.007), 2, 1);
    double direct = 8 / (conductivity * Math.PI * 0.007 * 0.007);
    assertClose(new Complex(direct), loop.impedance(0), 1e-9, "0 Hz");
    double skin = 1 / Math.sqrt(Math.PI * 2e4 * MU * permeability * conductivity) / 0.007;
    assertEquals(
        1, loop.impedance(2e4).getReal() / (direct * (0.5 / skin + 0.25 + 3 * skin / 32)), 1e-3);
  }

  /** A short dipole radiates through 20 (kl)² Ω, where l is twice its mean current's moment. */
  @Test
  void radiationResistanceOfAShortDipole() {
    Solution solution =
        new Structure()
            .of(Metal.PERFECT, 0.001)
            .wire(at(0, 0, -1), at(0, 0, 1))
            .drive(at(0, 0, 0), 1)
            .solve(1e5);
    List<MeshSegment> segments = solution.currents().segments();
    double moment =
        IntStream.range(0, segments.size())
            .mapToDouble(
                k -> solution.currents().at(k, 0.5).abs() * segments.get(k).axis().length())
            .sum();
    double phase =
        2
            * Math.PI
            * 1e5
            / Vacuum.LIGHT_SPEED
            * moment
            / solution.terminals().get(0).current().abs();
    assertEquals(1, Structure.impedance(solution).getReal() / (20 * phase * phase), 2e-3);
  }

  /** Image theory: a wire on perfect ground is half of the wire with its mirror image. */
  @Test
  void monopoleIsHalfADipole() {
    Complex monopole =
        new Structure(0)
            .wire(at(0, 0, 0), at(1, 0, 5), at(4, 0, 5))
            .drive(at(0.2, 0, 1), 1)
            .impedance(1e7);
    Complex dipole =
        new Structure()
            .wire(at(4, 0, -5), at(1, 0, -5), at(0, 0, 0), at(1, 0, 5), at(4, 0, 5))
            .drive(at(0.2, 0, 1), 1)
            .drive(at(0.2, 0, -1), 1)
            .impedance(1e7);
    assertClose(dipole, monopole, 1e-3, "one of two sources");
  }

  /** Circuit theory: a load in a source's own gap adds its impedance. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void loadInTheGapAdds(boolean parallel) {
    Supplier<Structure> mast =
        () -> new Structure(100).wire(at(0, 0, -3), at(0, 0, 6)).drive(at(0, 0, 1), 1);
    Complex s = Solver.complexFrequency(5e6);
    Stream<Complex> parts =
        Stream.of(new Complex(300), s.multiply(4e-6), s.multiply(1e-10).reciprocal());
    Complex load =
        parallel
            ? parts.map(Complex::reciprocal).reduce(Complex::add).orElseThrow().reciprocal()
            : parts.reduce(Complex::add).orElseThrow();
    Complex loaded = mast.get().load(at(0, 0, 1), parallel, 300, 4e-6, 1e-10).impedance(5e6);
    assertClose(load, loaded.subtract(mast.get().impedance(5e6)), 1e-8, "load");
  }

  @Test
  void loadsAtZeroHertz() {
    Point far = at(1, 2, 1);
    assertClose(
        new Complex(50),
        squareLoop(new Structure(100), 2, 1).load(far, false, 50, 1e-3, NaN).impedance(0),
        1e-9,
        "R and L");
    assertClose(
        new Complex(1e6),
        squareLoop(new Structure(100), 2, 1).load(far, true, 1e6, NaN, 1e-6).impedance(0),
        1e-9,
        "R or C");
    assertEquals(
        Optional.empty(),
        squareLoop(new Structure(100), 2, 1)
            .load(far, false, 50, NaN, 1e-6)
            .solve(0)
            .terminals()
            .get(0)
            .impedance());
  }

  /**
   * Two rods in series through a wire in air: the limit of the sweep, with a capacitor or without.
   */
  @Test
  void zeroHertzIsTheLimitOfTheSweep() {
    Supplier<Structure> portal =
        () ->
            new Structure(100, 2, 1000)
                .wire(at(0, 0, -3), at(0, 0, 5), at(6, 0, 5), at(6, 0, -3))
                .wire(at(0, 0, 2), at(6, 0, 2))
                .inject(at(0, 0, 5), 1)
                .current(at(3, 0, 5))
                .current(at(3, 0, 2));
    for (Structure structure :
        List.of(portal.get(), portal.get().load(at(6, 0, 1), false, NaN, NaN, 1e-9))) {
      Solution direct = structure.solve(0);
      Solution slow = structure.solve(1e-3);
      assertClose(Structure.impedance(slow), Structure.impedance(direct), 1e-4, "impedance");
      assertClose(
          slow.observations().get(0),
          direct.observations().get(0),
          1e-3,
          "inductance shares out the current");
    }
  }

  /** A perfect loop takes no voltage from the steel that feeds it, however small s is. */
  @Test
  void perfectLoopBehindSteel() {
    Solution got =
        new Structure(100)
            .wire(at(0, 0, -3), at(0, 0, 1))
            .wire(at(0, 0, 1), at(1, 0, 2), at(0, 0, 3), at(-1, 0, 2), at(0, 0, 1))
            .of(new Metal(5e6, 1), 0.001)
            .wire(at(0, 0, 3), at(0, 0, 50))
            .inject(at(0, 0, 50), 1)
            .current(at(-0.5, 0, 1.5))
            .solve(0);
    assertClose(new Complex(0.5), got.observations().get(0), 1e-5, "half, by symmetry");
  }

  @Test
  void circuitsWithNoAnswerAtZeroHertz() {
    assertTrue(
        assertThrows(InputException.class, () -> squareLoop(new Structure(100), 2, -1).solve(0))
            .getMessage()
            .contains("no loss"));
    Structure inAir = new Structure(100).wire(at(0, 0, 1), at(0, 0, 5)).inject(at(0, 0, 1), 1);
    assertTrue(
        assertThrows(InputException.class, () -> inAir.solve(0))
            .getMessage()
            .contains("no path to earth"));
    Solution open =
        new Structure(100).wire(at(0, 0, -3), at(0, 0, 5)).drive(at(0, 0, 1), 1).solve(0);
    assertEquals(Optional.empty(), open.terminals().get(0).impedance());
  }

  /**
   * Far away, a rod that touches nothing floats at the mean of ρI/(2πr), and carries no net
   * current.
   */
  @Test
  void floatingConductorTakesThePotentialAroundIt() {
    Solution got =
        new Structure(100)
            .wire(at(0, 0, 0), at(0, 0, -1))
            .wire(at(50, 0, 0), at(50, 0, -1))
            .inject(at(0, 0, 0), 1)
            .potential(at(50, 0, -0.5))
            .potential(at(0, 0, -0.5))
            .solve(0);
    assertClose(new Complex(100 / (2 * Math.PI * 50)), got.observations().get(0), 1e-3, "floating");
    assertClose(
        got.terminals().get(0).voltage(),
        got.observations().get(1),
        5e-3,
        "a probe inside a wire reads its potential");
  }
}
