package org.stratawire.solver.internal.system;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Gap;
import org.stratawire.geometry.Point;
import org.stratawire.numerics.internal.ComplexVectors;
import org.stratawire.solver.Excitation;
import org.stratawire.solver.internal.field.Amplitudes;
import org.stratawire.solver.internal.field.TabulatedGreenFunction;
import org.stratawire.solver.internal.field.WireField;
import org.stratawire.solver.internal.mesh.Basis;
import org.stratawire.solver.internal.mesh.Layout;
import org.stratawire.solver.internal.system.MomentSystem.Answer;

/**
 * Tests solutions with the bubbles, which the mesh lacks: a hierarchical error estimate.
 *
 * <p>A solution meets the boundary condition on each segment only in the mean. What is left over
 * drives that segment's bubble. The bubbles' field then moves the currents that the mesh does have.
 */
public final class Residuals {
  private final MomentSystem system;
  private final Basis basis;
  private final WireField wires;

  /**
   * What a solution leaves over, segment by segment.
   *
   * @param voltages the residual's reaction with each bubble
   * @param bubbles the amplitude that cancels it
   * @param drops the voltage along each segment, from the metal's impedance and from induction
   * @param impedances those of the metal alone
   */
  public record Residual(
      Complex[] voltages, Complex[] bubbles, Complex[] drops, Complex[] impedances) {}

  /** Takes a system that has been solved. */
  public Residuals(MomentSystem system) {
    this.system = system;
    basis = system.basis;
    wires = system.wires();
  }

  /** Returns the residual of a solution. */
  public Residual of(Answer answer) {
    return of(answer, new double[2 * basis.segmentCount()]);
  }

  /**
   * Returns how much each bubble's residual counts in a sum of results. By reciprocity that is the
   * residual of the solution which those results drive, taken as sources.
   *
   * @param sources the weight of each source's response
   * @param probes what the rest of the sum reads for each function
   */
  public Complex[] influence(List<Complex> sources, Amplitudes probes) {
    return of(system.estimate(sources, test(probes)), probes.bubbles()).voltages();
  }

  /** Returns the change in the mesh's own unknowns that some bubbles cause. */
  public Answer responseTo(Amplitudes bubbles) {
    int count = basis.segmentCount();
    var metal = Amplitudes.zeros(count);
    for (int j = 0; j < count; j++) {
      Complex drop = system.metal.of(j).multiply(ComplexVectors.get(bubbles.bubbles(), j));
      ComplexVectors.set(metal.constants(), j, drop);
      ComplexVectors.set(metal.ramps(), j, drop.divide(2));
    }
    // Apart, or its rounding error would swamp the inductance of a lossless loop at 0 Hz.
    double[] drops = test(metal);
    double[] impressed = test(wires.of(bubbles));
    Arrays.setAll(impressed, k -> -impressed[k] - drops[k]);
    int row = basis.firstLoad();
    for (Gap gap : system.mesh.layout().loadGaps()) {
      double[] shares = basis.shares(gap);
      for (int k = 0; k < 2 * count; k++) {
        impressed[2 * row + k % 2] -= shares[k / 2] * bubbles.bubbles()[k];
      }
      row++;
    }
    int sources = system.mesh.layout().problem().excitations().size();
    return system.estimate(Collections.nCopies(sources, Complex.ZERO), impressed);
  }

  /** Returns the mean potential of each segment's metal. */
  public Complex[] metalPotentials(Answer answer, Residual residual) {
    double[] ramps = answer.coefficients();
    if (system.field.isConductionOnly()) {
      return alongMetal(ramps, residual);
    }
    Complex[] potentials = wires.potentials(currents(answer));
    Arrays.setAll(
        potentials,
        j ->
            potentials[j].add(
                system.field.coatingImpedance(j).multiply(ComplexVectors.get(ramps, j))));
    return potentials;
  }

  /**
   * Returns readers of a solution's potential on the surface, as {@link WireField#surface} does.
   */
  public Supplier<Function<Point, Complex>> surface(
      Answer answer, TabulatedGreenFunction surveyed) {
    return wires.surface(currents(answer), surveyed);
  }

  /** Returns how far compression may move a voltage of a solution, in volts. */
  public double compressionError(Answer answer) {
    return wires.compressionError(currents(answer));
  }

  /**
   * The field does not reach the wires that only carry current, so the drops are summed from the
   * roots.
   */
  private Complex[] alongMetal(double[] coefficients, Residual residual) {
    double[] drops = new double[2 * basis.nodeCount()];
    Complex[] potentials = new Complex[basis.segmentCount()];
    for (int j = 0; j < potentials.length; j++) {
      int root = basis.root(basis.near(j));
      Complex before = ComplexVectors.get(drops, basis.near(j));
      Complex bow =
          residual.impedances()[j].multiply(ComplexVectors.get(coefficients, j)).divide(12);
      potentials[j] =
          (root == Basis.NONE ? Complex.ZERO : ComplexVectors.get(coefficients, root))
              .subtract(before)
              .subtract(residual.drops()[j].divide(2))
              .subtract(bow);
      if (basis.loop(j) == Basis.NONE) {
        ComplexVectors.set(drops, basis.far(j), before.add(residual.drops()[j]));
      }
    }
    return potentials;
  }

  private Amplitudes currents(Answer answer) {
    return new Amplitudes(
        basis.expand(answer.coefficients()),
        answer.coefficients(),
        new double[2 * basis.segmentCount()]);
  }

  private Residual of(Answer answer, double[] impressed) {
    int count = basis.segmentCount();
    double[] ramps = answer.coefficients();
    double[] constants = basis.expand(ramps);
    Amplitudes field = wires.of(new Amplitudes(constants, ramps, new double[2 * count]));
    Complex[] gaps = gapDrops(answer);
    var residual =
        new Residual(
            new Complex[count], new Complex[count], new Complex[count], new Complex[count]);
    for (int j = 0; j < count; j++) {
      Complex metal = system.metal.of(j);
      Complex drop =
          metal
              .multiply(
                  ComplexVectors.get(constants, j).add(ComplexVectors.get(ramps, j).divide(2)))
              .add(gaps[j]);
      residual.impedances()[j] = metal;
      residual.drops()[j] = drop.add(ComplexVectors.get(field.constants(), j));
      residual.voltages()[j] =
          drop.add(ComplexVectors.get(field.bubbles(), j))
              .subtract(ComplexVectors.get(impressed, j));
      // The bubble's mean square is 1.2, and that of its leakage is 12.
      Complex impedance =
          wires
              .bubbleImpedance(j)
              .add(metal.multiply(1.2))
              .add(system.field.coatingImpedance(j).multiply(12));
      residual.bubbles()[j] =
          system.field.isInert(j)
              ? Complex.ZERO
              : residual.voltages()[j].divide(impedance).negate();
    }
    return residual;
  }

  /** Returns the voltage that loads drop along each segment, less that which sources add. */
  private Complex[] gapDrops(Answer answer) {
    Complex[] drops = new Complex[basis.segmentCount()];
    Arrays.fill(drops, Complex.ZERO);
    Layout layout = system.mesh.layout();
    Iterator<Gap> gaps = layout.voltageGaps().iterator();
    for (int k = 0; k < answer.drive().size(); k++) {
      if (layout.problem().excitations().get(k) instanceof Excitation.Voltage) {
        addDrop(gaps.next(), answer.drive().get(k).negate(), drops);
      }
    }
    int unknown = basis.firstLoad();
    for (Gap gap : layout.loadGaps()) {
      addDrop(gap, ComplexVectors.get(answer.coefficients(), unknown++), drops);
    }
    return drops;
  }

  private void addDrop(Gap gap, Complex voltage, Complex[] drops) {
    double[] shares = basis.shares(gap);
    Arrays.setAll(
        drops, j -> shares[j] == 0 ? drops[j] : drops[j].add(voltage.multiply(shares[j])));
  }

  private double[] test(Amplitudes field) {
    return basis.test(field.constants(), field.ramps());
  }
}
