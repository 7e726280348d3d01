package org.stratawire.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.geometry.Point;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Solution;
import org.stratawire.solver.Solver;
import org.stratawire.study.Problems;

/** Plates and mats against known values, and their bonds to what touches them. */
class PlateTest {
  private static String plate(String corner, String along, String across, String more) {
    return "<Plate name='plate' corner='%s' along='%s' across='%s' radius='0.001' %s/>"
        .formatted(corner, along, across, more);
  }

  /**
   * The first two from the capacitance of a square (Read 2004); the rest from another program's
   * panel solver.
   */
  @ParameterizedTest
  @CsvSource({
    "0 0 0,1 0 0,0 1 0,43.39",
    "0 0 -500,0.6 0.8 0,0 0 1,21.70",
    "0 0 -0.5,1 0 0,0 1 0,28.42",
    "0 0 -0.5,10 0 0,0 1 0,8.329",
    "0 0 -0.5,1 0 0,0 0 -1,25.75"
  })
  void resistanceIsKnown(String corner, String along, String across, double ohms)
      throws IOException {
    Electrode electrode = Electrode.in(100, plate(corner, along, across, "meshes='4'"), corner);
    assertEquals(List.of(), electrode.findings());
    assertEquals(ohms, electrode.resistance(), 0.015 * ohms);
  }

  @Test
  void matIsItsBars() throws IOException {
    String grid =
        "<Grid name='bars' corner='0 0 -0.5' length='4' width='3' meshesAlong='8' meshesAcross='6' radius='0.005' %s/>";
    String mat =
        "<Plate name='mat' corner='0 0 -0.5' along='4 0 0' across='0 3 0' barSpacing='0.5' meshes='3' radius='0.005' %s/>";
    double bars = Electrode.in(500, grid.formatted(""), "0 0 -0.5").resistance();
    double bare = Electrode.in(500, mat.formatted(""), "0 0 -0.5").resistance();
    assertEquals(bars, bare, 0.025 * bars);
    String slab = "encasementThickness='0.2' encasementResistivity='%d'";
    assertEquals(
        bare,
        Electrode.in(500, mat.formatted(slab.formatted(500)), "0 0 -0.5").resistance(),
        1e-6 * bare);
    // A slab also fills the grooves between encased bars, so it lies a little lower.
    double encasedBars =
        Electrode.in(500, grid.formatted(slab.formatted(50)), "0 0 -0.5").resistance();
    double inSlab = Electrode.in(500, mat.formatted(slab.formatted(50)), "0 0 -0.5").resistance();
    assertTrue(
        inSlab < encasedBars && inSlab > 0.9 * encasedBars, inSlab + " against " + encasedBars);
  }

  /** The origin is the grid of the same bars, and the probe lies above the bar at the corner. */
  @ParameterizedTest
  @CsvSource({"20, 2", "10, 1"})
  void matOfFewBarsKeepsThem(int width, int meshesAcross) throws IOException {
    String rest = " corner='0 0 -0.5' radius='0.005'/><PotentialProbe name='foot' at='0 0 0'/>";
    String grid =
        "<Grid name='bars' length='20' width='%d' meshesAlong='2' meshesAcross='%d'"
            .formatted(width, meshesAcross);
    String mat =
        "<Plate name='mat' along='20 0 0' across='0 %d 0' barSpacing='10'".formatted(width);
    Solution bars = Electrode.in(100, grid + rest, "0 0 -0.5").solve(0);
    Solution lattice = Electrode.in(100, mat + rest, "0 0 -0.5").solve(0);
    Project.assertClose(
        bars.terminals().get(0).voltage(),
        lattice.terminals().get(0).voltage(),
        0.005,
        "resistance");
    Project.assertClose(bars.observations().get(0), lattice.observations().get(0), 0.01, "foot");
  }

  /** The origin is the grid of the same bars. A slab also fills the room between them. */
  @ParameterizedTest
  @CsvSource({
    "encasementThickness='0.2' encasementResistivity='10', 0.025",
    "insulationThickness='0.001' insulationResistivity='1e6', 0.005"
  })
  void coverOfFewBarsIsThatOfEachBar(String cover, double tolerance) throws IOException {
    String rest = " corner='0 0 -1' radius='0.005' " + cover + "/>";
    double bars =
        Electrode.in(
                100,
                "<Grid name='bars' length='20' width='20' meshesAlong='4' meshesAcross='4'" + rest,
                "0 0 -1")
            .resistance();
    double mat =
        Electrode.in(
                100,
                "<Plate name='mat' along='20 0 0' across='0 20 0' barSpacing='5'" + rest,
                "0 0 -1")
            .resistance();
    assertEquals(bars, mat, tolerance * bars);
  }

  /** 10,000 Ω·m² on both faces of a square metre are 5000 Ω. */
  @Test
  void coatingCoversBothFaces() throws IOException {
    String coated =
        plate(
            "0 0 -0.5",
            "1 0 0",
            "0 1 0",
            "meshes='4' insulationThickness='0.001' insulationResistivity='1e7'");
    assertEquals(5028, Electrode.in(100, coated, "0.3 0.4 -0.5").resistance(), 50);
  }

  /**
   * The strip is in the air, between two bars along its ends. Each of its 10 squares has 1 / σt.
   */
  @Test
  void metalHasThePlatesResistance() throws IOException {
    String bars =
        "<Wire name='near' start='0 0 1' end='0 1 1' radius='0.002' conductivity='1e12'/><Polyline name='far' points='10 1 1; 10 0 1; 10 0 -2' radius='0.002' conductivity='1e12'/>";
    String strip = bars + plate("0 0 1", "10 0 0", "0 1 0", "meshes='3' conductivity='1000'");
    double drop =
        Electrode.in(1, strip, "0 0 1").resistance()
            - Electrode.in(1, strip, "10 0 1").resistance();
    assertEquals(10 / (1000 * 0.002), drop, 0.2);
  }

  /**
   * Most of the current leaves the part in the better layer, which is nearly a plate on its
   * surface.
   */
  @Test
  void plateCrossesLayers() throws IOException {
    double crossing =
        Electrode.in(
                "<layers thickness='1' resistivity='1e6'/><layers resistivity='100'/>",
                plate("0 0 0.5", "1 0 0", "0 0 -2.5", "meshes='4'"),
                "0.5 0 0.5")
            .resistance();
    // With its image, the part below is a plate of 1 by 2 m in endless soil.
    double whole =
        Electrode.in(100, plate("0 0 -500", "1 0 0", "0 0 -2", "meshes='4'"), "0 0 -500")
            .resistance();
    assertEquals(2 * whole, crossing, 0.04 * whole);
  }

  @Test
  void twoHalvesAreOnePlate() throws IOException {
    String halves =
        plate("0 0 -0.5", "0.5 0 0", "0 1 0", "meshes='2'")
            + plate("0.5 0 -0.5", "0.5 0 0", "0 1 0", "meshes='2'").replace("'plate'", "'other'");
    Electrode electrode = Electrode.in(100, halves, "0 0 -0.5");
    assertEquals(List.of(), electrode.findings());
    assertEquals(28.42, electrode.resistance(), 0.6);
  }

  /** Rods end on the plate or pass through it, and wires lie on it, in survey coordinates too. */
  @Test
  void whatTouchesAnywhereIsJoined() throws IOException {
    var random = new Random(17);
    for (int trial = 0; trial < 150; trial++) {
      var corner = new Point(trial % 2 * 500_000, trial % 2 * 5_400_000, -1);
      var along = new Point(2.4, 1.8, 0);
      var across = trial % 3 == 0 ? new Point(0, 0, -2) : new Point(-1.2, 1.6, 0);
      // Tenths of an edge often fall on the edges, on each other and in line with the lattice.
      Supplier<Point> place =
          () ->
              corner
                  .plus(along.times(random.nextInt(11) / 10.0))
                  .plus(across.times(random.nextInt(11) / 10.0));
      Point normal = along.cross(across).unit();
      Point foot = place.get();
      Point from = place.get();
      Point to = place.get();
      String wire = "<Wire name='%s' start='%s' end='%s' radius='0.005'/>";
      String all =
          plate(
                  Literals.format(corner),
                  Literals.format(along),
                  Literals.format(across),
                  "meshes='" + (2 + trial % 6) + "'")
              + wire.formatted(
                  "rod",
                  Literals.format(foot.plus(normal.times(0.7))),
                  Literals.format(foot.minus(normal.times(trial % 4 * 0.1))))
              + (from.equals(to)
                  ? ""
                  : wire.formatted("lying", Literals.format(from), Literals.format(to)));
      Electrode electrode = Electrode.in(100, all, Literals.format(place.get()));
      assertEquals(
          List.of(),
          CaseValidator.validate(electrode.model()).stream()
              .filter(Finding::isError)
              .map(Finding::message)
              .toList(),
          all);
      int[] pieces =
          new Solver(Problems.of(electrode.model()), Accuracy.NORMAL).discretise(0).pieces();
      assertEquals(1, IntStream.of(pieces).distinct().count(), all);
    }
  }

  @Test
  void whatPassesCloseIsNotJoined() throws IOException {
    Electrode electrode =
        Electrode.in(
            100,
            plate("0 0 -1", "10 0 0", "0 10 0", "")
                + "<Wire name='pipe' start='-5 3 -1.03' end='15 4 -1.03' radius='0.01'/>",
            "0 0 -1");
    assertTrue(
        String.join("", electrode.findings()).contains("near miss"),
        electrode.findings().toString());
    assertEquals(
        2,
        IntStream.of(
                new Solver(Problems.of(electrode.model()), Accuracy.NORMAL).discretise(0).pieces())
            .distinct()
            .count());
  }

  @ParameterizedTest
  @CsvSource({"0", "1e5"})
  void compressedMatrixHoldsCoversAndPlates(double hertz) throws IOException {
    String site =
        plate(
                "0 0 -1",
                "3 0 0",
                "0 2 0",
                "meshes='2' encasementThickness='0.1' encasementResistivity='40'")
            + "<Polyline name='pipe' points='1 1 1; 1 1 -2; 40 1 -2' size='tube 60 x 4 mm' insulationThickness='0.002' insulationResistivity='1e5'/><meshing matrix='%s'/>";
    Project.assertClose(
        Electrode.in(300, site.formatted("dense"), "1 1 1").impedance(hertz),
        Electrode.in(300, site.formatted("compressed"), "1 1 1").impedance(hertz),
        1e-3,
        "impedance");
  }

  /**
   * The first feed is 2 mm from a wire of the lattice, so its tap is far shorter than its radius in
   * the kernels. The origin is the same plate fed elsewhere.
   */
  @Test
  void feedJustBesideTheLatticeChangesNothing() throws IOException {
    String plate = plate("0 0 -0.5", "20 0 0", "0 20 0", "meshes='2'");
    double elsewhere = Electrode.in(100, plate, "10 10 -0.5").resistance();
    assertEquals(
        elsewhere, Electrode.in(100, plate, "1.563 5 -0.5").resistance(), 0.005 * elsewhere);
  }
}
