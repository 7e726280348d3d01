package org.stratawire.study.lines;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.ArrayFieldVector;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a fault current divides between a site and its lines. */
class LadderTest {
  private static final Complex SELF = new Complex(0.1, 0.2);

  /** Returns the share of a fault of 1 A that enters the soil at the site. */
  private static double split(double site, EarthWire wire) {
    var impedance = new Complex(site);
    return Complex.ONE
        .subtract(CurrentSplit.of(List.of(wire), Complex.ONE, impedance, impedance).intoLines())
        .abs();
  }

  private static EarthWire lumped(double resistance, double reactance) {
    return new EarthWire("all", 1, new Complex(resistance, reactance), Complex.ZERO, 0, 0, 0);
  }

  /** The examples of Annex C of IEEE Std 80, as an open program transcribes them. */
  @Test
  void linesAndFeedersInParallelWithAGrid() {
    assertEquals(182, 1600 * split(5, lumped(0.54, 0.33)), 0.5);
    assertEquals(0.349, split(1, lumped(0.455, 0.241)), 5e-4);
    assertEquals(0.247, split(1, lumped(0.27, 0.165)), 5e-4);
  }

  /** The closed form is (Zs − Zm) / (Zs + Z_A + Z_B). */
  @ParameterizedTest
  @CsvSource({"0, 0.5", "10, 0.005562"})
  void oneSpanBetweenTwoEarths(double earth, double expected) {
    assertEquals(
        expected, split(earth, new EarthWire("a", 1, SELF, SELF.divide(2), 0, earth, 1)), 5e-7);
  }

  /**
   * The closed form is Zs/2 + √(Zs²/4 + Zs Rt). Far from both ends, only the induced current flows.
   */
  @Test
  void theLongestLineIsAnEndlessLadder() {
    var ladder =
        new Ladder(new EarthWire("a", 10_000, SELF, SELF.divide(4), 10, 0.5, 1), Complex.ONE);
    Complex endless =
        SELF.divide(2).add(SELF.multiply(SELF).divide(4).add(SELF.multiply(10)).sqrt());
    assertEquals(0, ladder.admittance().reciprocal().subtract(endless).abs(), 1e-12);
    assertEquals(0, ladder.profile(Complex.ONE).currents().get(5000).subtract(0.25).abs(), 1e-12);
  }

  @Test
  void aLineThatIsNowhereEarthedCarriesBackAllThatItBrings() {
    double open = Double.POSITIVE_INFINITY;
    assertEquals(
        0.7, split(2, new EarthWire("a", 5, SELF, SELF.divide(2), open, open, 0.3)), 1e-12);
  }

  /** The origin is the whole nodal matrix of all lines, which is solved by elimination. */
  @Property(seed = "17", tries = 40)
  void lopsidedLinesAgreeWithTheNodalMatrix(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int count) {
    var random = new Random(seed);
    List<EarthWire> wires = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      var self = new Complex(random.nextDouble(0.01, 2), random.nextDouble(0.01, 2));
      var mutual =
          new Complex(
              self.getReal() * random.nextDouble(), self.getImaginary() * random.nextDouble());
      wires.add(
          new EarthWire(
              "a",
              random.nextInt(1, 9),
              self,
              mutual,
              random.nextDouble(0.5, 200),
              random.nextDouble(0.05, 20),
              random.nextDouble() / count));
    }
    var site = new Complex(random.nextDouble(0.05, 20), random.nextDouble());
    var fault = new Complex(-300, 400);
    FieldVector<Complex> expected = nodalPotentials(wires, site, fault);
    int node = 0;
    for (LineProfile line : CurrentSplit.of(wires, fault, site.multiply(fault), site).lines()) {
      for (int k = 0; k < line.potentials().size(); k++) {
        assertEquals(
            0,
            expected.getEntry(k == 0 ? 0 : ++node).subtract(line.potentials().get(k)).abs(),
            1e-7);
      }
    }
  }

  private static FieldVector<Complex> nodalPotentials(
      List<EarthWire> wires, Complex site, Complex fault) {
    int size = 1 + wires.stream().mapToInt(EarthWire::spans).sum();
    var matrix = new Array2DRowFieldMatrix<>(ComplexField.getInstance(), size, size);
    var fed = new ArrayFieldVector<>(size, Complex.ZERO);
    matrix.setEntry(0, 0, site.reciprocal());
    fed.setEntry(0, fault);
    int to = 0;
    for (EarthWire wire : wires) {
      Complex phase = fault.multiply(wire.current());
      Complex induced = phase.multiply(wire.mutual()).divide(wire.self());
      Complex series = wire.self().reciprocal();
      for (int span = 1; span <= wire.spans(); span++) {
        int from = span == 1 ? 0 : to;
        boolean last = span == wire.spans();
        to++;
        matrix.addToEntry(from, from, series);
        matrix.addToEntry(from, to, series.negate());
        matrix.addToEntry(to, from, series.negate());
        matrix.addToEntry(
            to, to, series.add(1 / (last ? wire.remoteResistance() : wire.towerResistance())));
        fed.setEntry(from, fed.getEntry(from).subtract(induced));
        fed.setEntry(to, last ? induced.subtract(phase) : induced);
      }
    }
    return new FieldLUDecomposition<>(matrix).getSolver().solve(fed);
  }
}
