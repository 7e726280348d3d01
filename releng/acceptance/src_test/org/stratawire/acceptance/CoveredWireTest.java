package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.model.Case;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Solution;
import org.stratawire.solver.Solver;
import org.stratawire.study.Problems;

/** Concrete, backfill, coatings that leak, and sections that are not round. */
class CoveredWireTest {
  private static final double MU = 4e-7 * Math.PI;
  private static final String TWO_LAYERS =
      "<layers thickness='1.5' resistivity='400'/><layers resistivity='60'/>";

  private static String bar(String more) {
    return "<Wire name='bar' start='0 0 -0.8' end='30 0 -0.8' " + more + "/>";
  }

  /**
   * Fagan and Lee (1970), table VII, at second hand. Their closed form is rough for so thick a
   * body.
   */
  @ParameterizedTest
  @CsvSource({
    "30,5,5.46",
    "30,100,20.85",
    "30,500,85.7",
    "50,20,11.0",
    "50,500,88.75",
    "80,50,20.5",
    "80,500,93.4"
  })
  void rodInConcreteIsFaganAndLees(double concrete, double soil, double ohms) throws IOException {
    String rod =
        "<Wire name='rod' start='0 0 0' end='0 0 -3.048' radius='0.009525' encasementThickness='0.193675' encasementResistivity='"
            + concrete
            + "'/>";
    assertEquals(ohms, Electrode.in(soil, rod, "0 0 0").resistance(), 0.03 * ohms);
  }

  @ParameterizedTest
  @CsvSource({"0.01", "50", "5000"})
  void encasedBarIsTheOuterWirePlusItsShell(double shell) throws IOException {
    double expected =
        Electrode.in(800, bar("radius='0.1'"), "0 0 -0.8").resistance()
            + shell * Math.log(20) / (2 * Math.PI * 30);
    String encased =
        bar("radius='0.005' encasementThickness='0.095' encasementResistivity='" + shell + "'");
    assertEquals(expected, Electrode.in(800, encased, "0 0 -0.8").resistance(), 0.005 * expected);
  }

  /** Short segments in a thick, good shell are where a negative term would break the solution. */
  @Test
  void thickBackfillHoldsOnShortSegments() throws IOException {
    String rod =
        "<Wire name='rod' start='0 0 0' end='0 0 -3' radius='0.008' encasementThickness='0.5' encasementResistivity='1'/>";
    double coarse = Electrode.in(1000, rod, "0 0 0").resistance();
    assertEquals(
        coarse,
        Electrode.in(1000, rod + "<meshing maxSegmentLength='0.03'/>", "0 0 0").resistance(),
        0.01 * coarse);
  }

  @ParameterizedTest
  @CsvSource({"0", "1e6"})
  void encasementThatEqualsTheSoilChangesNothing(double hertz) throws IOException {
    String mast =
        "<Wire name='mast' start='0 0 2' end='0 0 -3' radius='0.01' %s/><PotentialProbe name='inside' at='0.1 0 -1'/><PotentialProbe name='foot' at='1 0 0'/>";
    Solution bare = Electrode.in(100, mast.formatted(""), "0 0 2").solve(hertz);
    Solution encased =
        Electrode.in(
                100,
                mast.formatted("encasementThickness='0.3' encasementResistivity='100'"),
                "0 0 2")
            .solve(hertz);
    Project.assertClose(
        bare.terminals().get(0).voltage(), encased.terminals().get(0).voltage(), 1e-6, "impedance");
    for (int k = 0; k < 2; k++) {
      Project.assertClose(
          bare.observations().get(k), encased.observations().get(k), 1e-6, "probe " + k);
    }
  }

  /**
   * A thin shell that conducts like metal makes a thicker wire, in each layer and for the soil
   * around it.
   */
  @Test
  void shellThatConductsWellIsAThickerWire() throws IOException {
    String rod =
        "<Wire name='rod' start='0 0 0' end='0 0 -4' %s/><PotentialProbe name='foot' at='1 0 0'/><PotentialProbe name='inside' at='0.05 0 -1'/>";
    Solution thick = Electrode.in(TWO_LAYERS, rod.formatted("radius='0.1'"), "0 0 0").solve(0);
    Solution encased =
        Electrode.in(
                TWO_LAYERS,
                rod.formatted(
                    "radius='0.01' encasementThickness='0.09' encasementResistivity='0.01'"),
                "0 0 0")
            .solve(0);
    Project.assertClose(
        thick.terminals().get(0).voltage(),
        encased.terminals().get(0).voltage(),
        0.003,
        "resistance");
    Project.assertClose(thick.observations().get(0), encased.observations().get(0), 0.003, "foot");
    Project.assertClose(thick.observations().get(1), encased.observations().get(1), 0.01, "inside");
  }

  /**
   * The current stays in the metal, so the loop of a counterpoise keeps the thin wire's inductance.
   */
  @Test
  void encasementAddsNoRoomForTheCurrent() throws IOException {
    double hertz = 1e4;
    Complex thick =
        Electrode.in(800, bar("radius='0.1' conductivity='Infinity'"), "0 0 -0.8").impedance(hertz);
    Complex encased =
        Electrode.in(
                800,
                bar(
                    "radius='0.005' conductivity='Infinity' encasementThickness='0.095' encasementResistivity='0.01'"),
                "0 0 -0.8")
            .impedance(hertz);
    // A current that falls evenly to the far end sees a third of the inductance.
    double added = hertz * MU * Math.log(20) * 30 / 3;
    assertEquals(added, encased.getImaginary() - thick.getImaginary(), 0.05 * added);
  }

  /**
   * A line with the earth return of Carson's first terms, and Sunde's leakage of a long buried
   * wire.
   */
  @ParameterizedTest
  @CsvSource({"0,20000,0.005", "50,20000,0.02", "1000,4000,0.04"})
  void coatedPipeIsALossyLine(double hertz, double length, double tolerance) throws IOException {
    double radius = 0.162;
    double wall = 0.008;
    var s = new Complex(0, 2 * Math.PI * hertz);
    double direct = 1 / (5e6 * Math.PI * wall * (2 * radius - wall));
    Complex depth = s.multiply(MU * 200 * 5e6).sqrt().multiply(wall);
    Complex series =
        hertz == 0
            ? new Complex(direct)
            : depth
                .divide(depth.tanh())
                .divide(5e6 * 2 * Math.PI * radius * wall)
                .add(
                    s.multiply(
                        MU / (2 * Math.PI) * Math.log(658.5 * Math.sqrt(100 / hertz) / radius)))
                .add(s.getImaginary() * MU / 8);
    Complex coating =
        s.multiply(2.3 * 8.854e-12)
            .add(1e-7)
            .reciprocal()
            .multiply(Math.log1p(0.003 / radius) / (2 * Math.PI));
    Complex shunt = coating.add(100 / Math.PI * Math.log(length / Math.sqrt(2 * radius * 1.5)));
    Complex expected =
        series.multiply(shunt).sqrt().divide(series.divide(shunt).sqrt().multiply(length).tanh());
    String pipe =
        "<Wire name='pipe' start='0 0 -1.5' end='"
            + length
            + " 0 -1.5' size='tube 324 x 8 mm' conductivity='5e6' relativePermeability='200' insulationThickness='0.003' insulationResistivity='1e7'/>";
    Electrode electrode = Electrode.in(100, pipe, "0 0 -1.5");
    new Solver(Problems.of(electrode.model()), Accuracy.NORMAL).checkDirectCurrent();
    Project.assertClose(expected, electrode.impedance(hertz), tolerance, "Z0 coth γL");
  }

  @Test
  void tapeHasTheFieldOfAQuarterOfItsWidthAndItsOwnResistance() throws IOException {
    String riser = "<Wire name='riser' start='0 0 100' end='0 0 -0.8' %s/>";
    String tape = "size='30 x 3.5 mm' conductivity='5e6'";
    double round =
        Electrode.in(10, bar("radius='0.0075' conductivity='Infinity'"), "0 0 -0.8").resistance();
    double buried =
        Electrode.in(10, bar("size='30 x 3.5 mm' conductivity='Infinity'"), "0 0 -0.8")
            .resistance();
    assertEquals(round, buried, 1e-9);
    String both = bar("radius='0.0075'") + riser.formatted(tape);
    double drop =
        Electrode.in(10, both, "0 0 100").resistance()
            - Electrode.in(10, both, "0 0 -0.8").resistance();
    assertEquals(100.8 / (5e6 * 105e-6), drop, 0.002);
  }

  /** A rod is short for this slow stroke, so its peak follows its resistance at 0 Hz. */
  @Test
  void slowStrokeSeesTheEncasedResistance() throws IOException {
    String rod =
        "<Wire name='rod' start='0 0 0' end='0 0 -3' radius='0.01' encasementThickness='0.2' encasementResistivity='40'/>";
    Case model =
        Project.parse(
            "<earth>"
                + TWO_LAYERS
                + "</earth>"
                + rod.replace("<Wire ", "<conductors xsi:type='sw:Wire' ")
                + "<sources xsi:type='sw:CurrentSource' name='stroke' at='0 0 0'><waveform xsi:type='sw:StandardWave' impulse='firstPositive'/></sources><studies xsi:type='sw:TransientStudy' name='t' duration='1e-4'/>");
    double resistance = Electrode.in(TWO_LAYERS, rod, "0 0 0").resistance();
    assertEquals(
        resistance,
        Project.reading(Project.solve(model.getStudies().get(0)), "peak_potential_rise"),
        0.01 * resistance);
  }
}
