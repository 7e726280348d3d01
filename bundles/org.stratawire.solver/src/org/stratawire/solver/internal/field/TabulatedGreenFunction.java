package org.stratawire.solver.internal.field;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.LayerPair;
import org.stratawire.green.Medium;
import org.stratawire.numerics.DecayingWave;
import org.stratawire.numerics.GaussRule;
import org.stratawire.numerics.GradedRule;
import org.stratawire.solver.Effort;
import org.stratawire.solver.internal.mesh.Cover;
import org.stratawire.solver.internal.multipole.PointGroup;

/** A Green function, made quick to evaluate on one mesh. Threads share it. */
public final class TabulatedGreenFunction {
  final Medium medium;
  final Elements elements;
  final double tolerance;
  final Effort effort;

  /** The size of γ in each layer. */
  final double[] wavenumbers;

  /** Whether only {@link Conduction} counts. The tables then hold K_φ alone. */
  final boolean conductionOnly;

  /** The greatest horizontal distance at which the kernels are read. */
  final double farthest;

  final NearPairs nearPairs;
  final LongAdder tableNanoseconds = new LongAdder();
  private final double real;
  private final double imaginary;
  private final GreenFunction green;
  private final Map<LayerPair, LayerCoupling> couplings = new ConcurrentHashMap<>();
  private final Map<TableKey, RemainderTable> tables = new ConcurrentHashMap<>();
  private final Map<Complex, DecayingWave> waves = new ConcurrentHashMap<>();

  private record TableKey(int observerGroup, int sourceGroup, double fixedRho) {}

  /**
   * What a solve asks of its kernels.
   *
   * @param tolerance the largest last coefficient of a cell
   * @param conductionOnly whether {@link Conduction} holds
   * @param compressed whether they are also read at the nodes of boxes, which stand out beyond the
   *     wires
   */
  public record Demand(double tolerance, boolean conductionOnly, boolean compressed) {}

  /** Prepares a field. Tables are filled as they are read. */
  public TabulatedGreenFunction(
      GreenFunction green, Medium medium, Elements elements, Demand demand, Effort effort) {
    this.green = green;
    this.medium = medium;
    this.elements = elements;
    tolerance = demand.tolerance();
    conductionOnly = demand.conductionOnly();
    farthest = (demand.compressed() ? 3 : 1) * elements.extent;
    this.effort = effort;
    nearPairs = new NearPairs(demand.compressed() ? 0 : elements.segments.length);
    wavenumbers = new double[medium.earth().layerCount()];
    Arrays.setAll(wavenumbers, layer -> medium.propagation(layer).abs());
    real = medium.s().getReal();
    imaginary = medium.s().getImaginary();
  }

  /** Returns the complex frequency. */
  public Complex s() {
    return medium.s();
  }

  /** Returns whether every kernel is real. */
  public boolean isReal() {
    return imaginary == 0;
  }

  /** Returns whether only {@link Conduction} counts. */
  public boolean isConductionOnly() {
    return conductionOnly;
  }

  /** Returns whether a segment is left out of the field, as it only carries current. */
  public boolean isInert(int segment) {
    return conductionOnly && !elements.leaks(segment);
  }

  /** Returns whether any segment of a strip has a field. */
  boolean takesPart(Strip strip) {
    return !IntStream.range(strip.first, strip.first + strip.count).allMatch(this::isInert);
  }

  /** Returns the segments as strips. */
  public List<Strip> strips() {
    return elements.strips();
  }

  /** Returns the time that all threads have spent on tables. */
  public long tableNanoseconds() {
    return tableNanoseconds.sum();
  }

  /** Returns the voltage across what covers a segment, for 1 A that leaks from it. */
  public Complex coatingImpedance(int index) {
    Cover cover = elements.covers[index];
    return cover.isBare()
        ? Complex.ZERO
        : cover.elastance(medium).divide(medium.s().multiply(elements.segments[index].length));
  }

  /** Returns a group of elements as the boxes of a compressed field know it. */
  PointGroup pointGroup(int id) {
    Elements.Group group = elements.groups.get(id);
    return new PointGroup(
        id,
        group.layer(),
        group.low(),
        group.high(),
        !conductionOnly && group.horizontal(),
        !conductionOnly && group.vertical());
  }

  /** Returns the rule for a distant field along a segment, or at a probe. */
  GaussRule rule(Element element) {
    return GaussRule.of(
        element.length > 0
            ? GradedRule.orderForPhase(wavenumbers[element.layer] * element.length)
            : 1);
  }

  /** Multiplies some complex values by s. */
  void timesS(double[] values, int at, int count) {
    for (int k = at; k < at + 2 * count; k += 2) {
      multiply(real, imaginary, values, k);
    }
  }

  /** Divides one complex value by s. */
  void overS(double[] values, int at) {
    double inverse = 1 / (real * real + imaginary * imaginary);
    multiply(real * inverse, -imaginary * inverse, values, at);
  }

  /** At a real s the kernels are real, but for what integrating along a complex path leaves. */
  private static void multiply(double re, double im, double[] values, int at) {
    double product = re * values[at] - im * values[at + 1];
    values[at + 1] = im == 0 ? 0 : re * values[at + 1] + im * values[at];
    values[at] = product;
  }

  LayerCoupling coupling(int observerLayer, int sourceLayer) {
    return couplings.computeIfAbsent(
        new LayerPair(observerLayer, sourceLayer),
        layers -> new LayerCoupling(green, medium, layers, this::wave));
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
    return waves.computeIfAbsent(gamma, key -> new DecayingWave(gamma, farthest + 2 * depth));
  }
}
