package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.green.EarthLayer;
import org.stratawire.green.Soil;
import org.stratawire.green.Vacuum;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Coating;
import org.stratawire.solver.Excitation;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Metal;
import org.stratawire.solver.Observation;
import org.stratawire.solver.Site;
import org.stratawire.solver.Solution;
import org.stratawire.solver.Solver;
import org.stratawire.solver.WireSet;

/** Voltage probes, insulation and series current sources, against closed forms. */
class FieldsTest {
  private static Point at(double x, double y, double z) {
    return new Point(x, y, z);
  }

  private static Structure path(Structure structure, Point... corners) {
    IntStream.range(1, corners.length)
        .forEach(
            k ->
                structure.probes.add(
                    new Observation.Voltage("v" + k, new Line(corners[k - 1], corners[k]))));
    return structure;
  }

  private static Structure coated(Structure structure, int wire, Coating coating) {
    WireSet bare = structure.wires.get(wire);
    structure.wires.set(
        wire, new WireSet(bare.name(), bare.axes(), bare.radius(), bare.metal(), coating));
    return structure;
  }

  @Test
  void atZeroHertzAVoltageIsADifferenceOfPotentials() {
    Structure rod =
        new Structure(300, 1, 50)
            .wire(at(0, 0, 0), at(0, 0, -3))
            .inject(at(0, 0, 0), 1)
            .potential(at(1, 0, 1))
            .potential(at(3, 2, -2));
    List<Complex> read = path(rod, at(1, 0, 1), at(3, 2, -2)).solve(0).observations();
    Project.assertClose(read.get(0).subtract(read.get(1)), read.get(2), 1e-9, "voltage");
  }

  /** Faraday's law: around a small loop on the axis of a square one, the voltage is -s B A. */
  @Test
  void aClosedPathReadsTheInducedVoltage() {
    Structure loop =
        new Structure()
            .wire(at(-1, -1, 0), at(1, -1, 0), at(1, 1, 0), at(-1, 1, 0), at(-1, -1, 0))
            .drive(at(0, -1, 0), 1);
    Solution solution =
        path(
                loop,
                at(-0.05, -0.05, 0),
                at(0.05, -0.05, 0),
                at(0.05, 0.05, 0),
                at(-0.05, 0.05, 0),
                at(-0.05, -0.05, 0))
            .solve(1e4);
    Complex flux =
        solution
            .terminals()
            .get(0)
            .current()
            .multiply(Math.sqrt(2) * Vacuum.PERMEABILITY / Math.PI * 0.01);
    Project.assertClose(
        flux.multiply(Solver.complexFrequency(1e4)).negate(),
        solution.observations().stream().reduce(Complex.ZERO, Complex::add),
        0.005,
        "around the loop");
  }

  /** The field along a perfect conductor is zero, though its potential changes. */
  @Test
  void noVoltageAlongAPerfectWireThroughTwoLayers() {
    Structure rod =
        new Structure(300, 3, 50)
            .wire(at(0, 0, 0), at(2, 0, -8))
            .inject(at(0, 0, 0), 1)
            .potential(at(0.25, 0, -1))
            .potential(at(1.5, 0, -6));
    List<Complex> read =
        path(rod, at(0.25, 0, -1), at(1.5, 0, -6)).solve(2e6, Accuracy.FINE).observations();
    assertEquals(0, read.get(2).abs() / read.get(0).subtract(read.get(1)).abs(), 0.02);
  }

  /**
   * Over perfect ground 1/C = (ln(b/a)/εr + ln(2h/b)) / (2πε0), and L = μ0 ln(2h/a) / 2π. Two
   * lengths take out the ends.
   */
  @Test
  void capacitanceAndInductancePerLength() {
    Complex s = Solver.complexFrequency(1e3);
    BiFunction<Double, Boolean, Complex> line =
        (length, shorted) -> {
          Point[] corners = {at(0, 0, 0), at(0, 0, 0.3), at(length, 0, 0.3), at(length, 0, 0)};
          return coated(
                  new Structure(0)
                      .of(Metal.PERFECT, 0.001)
                      .wire(Arrays.copyOf(corners, shorted ? 4 : 3)),
                  0,
                  new Coating(0.002, 3))
              .drive(at(0, 0, 0.15), 1)
              .impedance(1e3);
        };
    double capacitance =
        line.apply(40.0, false)
                .reciprocal()
                .subtract(line.apply(20.0, false).reciprocal())
                .divide(s)
                .getReal()
            / 20;
    double inductance =
        line.apply(40.0, true).subtract(line.apply(20.0, true)).divide(s).getReal() / 20;
    assertEquals(
        1,
        capacitance
            * (Math.log(3) / 3 + Math.log(0.6 / 0.003))
            / (2 * Math.PI * Vacuum.PERMITTIVITY),
        3e-3);
    assertEquals(1, inductance / (2e-7 * Math.log(600)), 3e-3);
  }

  /** In soil the coating alone is the capacitance, 2πε / ln(b/a). */
  @Test
  void aBuriedCableLeaksNothingAtZeroHertz() {
    Supplier<Structure> cable =
        () ->
            coated(
                    new Structure(100)
                        .of(Structure.COPPER, 0.005)
                        .wire(at(0, 0, -1), at(50, 0, -1)),
                    0,
                    new Coating(0.002, 2.3))
                .inject(at(0, 0, -1), 1);
    double capacitance = 50 * 2 * Math.PI * 2.3 * Vacuum.PERMITTIVITY / Math.log(1.4);
    assertEquals(1, -cable.get().impedance(50).getImaginary() * 100 * Math.PI * capacitance, 1e-3);
    assertThrows(InputException.class, () -> cable.get().solve(0));
    Solution earthed =
        cable.get().wire(at(50, 0, -1), at(50, 0, -4)).current(at(49, 0, -1)).solve(0);
    Project.assertClose(Complex.ONE, earthed.observations().get(0), 1e-9, "at the far end");
  }

  /** The open gap reorders the unknowns, so the bound is that for a reordered structure. */
  @Property(seed = "41", tries = 4, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void aSeriesCurrentSeesTheImpedanceThatAVoltageDoes(@ForAll long seed) {
    var random = new RandomStructures(seed);
    Structure forced = random.bare();
    forced.sources.add(
        new Excitation.SeriesCurrent("s", new Site(random.onRod), 0.1, new Complex(0, 2)));
    Project.assertClose(
        random.bare().drive(random.onRod, 1).impedance(random.hertz),
        forced.impedance(random.hertz),
        1e-4,
        "impedance");
  }

  /** Wait's modal equation, solved with SciPy, gives γ/jk = 1.588 - 0.135j for this low wire. */
  @Test
  void aWireJustAboveTheSoilHasItsSlowMode() {
    Structure line =
        new Structure()
            .of(Metal.PERFECT, 0.0012941)
            .wire(at(-150, 0, 0.01778), at(150, 0, 0.01778))
            .drive(at(0, 0, 0.01778), 1);
    line.layers.add(new EarthLayer(0, Soil.constant(0.005, 13)));
    List<Complex> currents =
        line.current(at(50, 0, 0.01778))
            .current(at(70, 0, 0.01778))
            .current(at(90, 0, 0.01778))
            .solve(1.832e6)
            .observations();
    Complex turn = currents.get(0).add(currents.get(2)).divide(currents.get(1).multiply(2)).acos();
    Project.assertClose(
        new Complex(1.588, -0.135),
        turn.divide(20 * 2 * Math.PI * 1.832e6 / Vacuum.LIGHT_SPEED),
        0.01,
        "propagation");
  }
}
