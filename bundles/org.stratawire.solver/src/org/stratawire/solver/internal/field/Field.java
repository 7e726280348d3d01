package org.stratawire.solver.internal.field;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.LayerPair;
import org.stratawire.green.Medium;
import org.stratawire.numerics.DecayingWave;
import org.stratawire.solver.Effort;

/** A Green function, made quick to evaluate on one mesh. Threads share it. */
public final class Field {
  final Medium medium;
  final Elements elements;
  final double tolerance;
  final Effort effort;

  private final GreenFunction green;
  private final Map<LayerPair, Coupling> couplings = new ConcurrentHashMap<>();
  private final Map<TableKey, RemainderTable> tables = new ConcurrentHashMap<>();
  private final Map<Complex, DecayingWave> waves = new ConcurrentHashMap<>();

  private record TableKey(int observerGroup, int sourceGroup, double fixedRho) {}

  /** Prepares a field. Tables are filled as they are read. */
  public Field(
      GreenFunction green, Medium medium, Elements elements, double tolerance, Effort effort) {
    this.green = green;
    this.medium = medium;
    this.elements = elements;
    this.tolerance = tolerance;
    this.effort = effort;
  }

  /** Returns the complex frequency. */
  public Complex s() {
    return medium.s();
  }

  /** Returns an integrator for one thread. */
  public PairIntegrator integrator() {
    return new PairIntegrator(this);
  }

  Coupling coupling(int observerLayer, int sourceLayer) {
    return couplings.computeIfAbsent(
        new LayerPair(observerLayer, sourceLayer),
        layers -> new Coupling(green, medium, layers, this::wave));
  }

  /** Returns the table of two groups: at one horizontal distance, or at all if that is 0. */
  RemainderTable table(int observerGroup, int sourceGroup, double fixedRho) {
    return tables.computeIfAbsent(
        new TableKey(observerGroup, sourceGroup, fixedRho),
        key ->
            new RemainderTable(
                this,
                elements.groups.get(observerGroup),
                elements.groups.get(sourceGroup),
                fixedRho));
  }

  private DecayingWave wave(Complex gamma) {
    double depth =
        elements.groups.stream()
            .mapToDouble(group -> Math.max(-group.low(), group.high()))
            .max()
            .orElse(0);
    return waves.computeIfAbsent(
        gamma, key -> new DecayingWave(gamma, elements.extent + 2 * depth));
  }
}
