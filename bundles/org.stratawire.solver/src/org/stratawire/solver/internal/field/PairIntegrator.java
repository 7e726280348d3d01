package org.stratawire.solver.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.green.Kernel;
import org.stratawire.green.PointImage;
import org.stratawire.numerics.GaussRule;
import org.stratawire.numerics.GradedRule;

/**
 * Integrates the kernels over pairs of segments, for one thread.
 *
 * <p>A distant pair takes a small Gauss rule. In a near pair the static part of each image is in
 * closed form, and the rest takes a rule graded towards the images.
 */
public final class PairIntegrator {
  /** A pair is near within this many lengths of the longer segment. */
  static final double NEARNESS = 2;

  private static final int H = 2 * Kernel.HORIZONTAL.ordinal();
  private static final int V = 2 * Kernel.VERTICAL.ordinal();
  private static final int COUPLING = 2 * Kernel.COUPLING.ordinal();
  private static final int SWAPPED = 2 * Kernel.COUPLING_SWAPPED.ordinal();
  private static final int CHARGE = 2 * Kernel.CHARGE.ordinal();

  private final Field field;
  private final Element[] segments;
  private final GaussRule[] rules;
  private final GradedRule outer;
  private final GradedRule inner;
  private final GradedRule closedFormRule = new GradedRule(1e-7);
  private final Slice[] slices = Stream.generate(Slice::new).limit(5).toArray(Slice[]::new);
  private final double[] kernels = new double[Slice.VALUES];
  private final double[] wave = new double[2];

  /** Without the factors s and 1/s: the four reactions of {@link Reactions}, then K_φ. */
  private final double[] sums = new double[10];

  private Element observer;
  private Element source;
  private Coupling coupling;
  private @Nullable RemainderTable table;

  private double fixedRho = -1;
  private double offsetSquared;
  private double horizontal;
  private double vertical;

  PairIntegrator(Field field) {
    this.field = field;
    segments = field.elements.segments;
    rules =
        Arrays.stream(segments)
            .map(
                each ->
                    GaussRule.of(
                        GradedRule.orderForPhase(
                            field.medium.propagation(each.layer).abs() * each.length)))
            .toArray(GaussRule[]::new);
    outer = new GradedRule(field.tolerance / 2);
    inner = new GradedRule(field.tolerance / 2);
    observer = segments[0];
    source = segments[0];
    coupling = field.coupling(source.layer, source.layer);
  }

  /**
   * Computes the reactions of one source segment.
   *
   * @param lowerHalf whether to leave out the observers before it and halve its own reaction, so
   *     that adding the transpose gives the whole matrix
   */
  public void column(int sourceIndex, boolean lowerHalf, Reactions out) {
    int first = lowerHalf ? sourceIndex : 0;
    out.clearBefore(first);
    for (int i = first; i < segments.length; i++) {
      integrate(segments[i], segments[sourceIndex]);
      store(lowerHalf && i == sourceIndex ? 0.5 : 1, i, out);
    }
  }

  /** Computes the potential of a probe due to each segment, as the reactions of a ramp. */
  public void probe(int probe, Reactions out) {
    for (int j = 0; j < segments.length; j++) {
      integrate(field.elements.probes[probe], segments[j]);
      store(1, j, out);
    }
  }

  private void store(double factor, int index, Reactions out) {
    if (field.s().getImaginary() == 0) {
      // The kernels are real then, but for what integrating along a complex path leaves.
      for (int k = 1; k < sums.length; k += 2) {
        sums[k] = 0;
      }
    }
    double re = factor * field.s().getReal();
    double im = factor * field.s().getImaginary();
    multiply(re, im, 0, out.constantConstant, index);
    multiply(re, im, 2, out.rampConstant, index);
    multiply(re, im, 4, out.constantRamp, index);
    multiply(re, im, 6, out.rampRamp, index);
    double inverse = factor * factor / (re * re + im * im);
    out.rampRamp[2 * index] += (re * sums[8] + im * sums[9]) * inverse;
    out.rampRamp[2 * index + 1] += (re * sums[9] - im * sums[8]) * inverse;
  }

  private void multiply(double re, double im, int sum, double[] target, int index) {
    target[2 * index] = re * sums[sum] - im * sums[sum + 1];
    target[2 * index + 1] = re * sums[sum + 1] + im * sums[sum];
  }

  private void integrate(Element to, Element from) {
    select(to, from);
    Arrays.fill(sums, 0);
    double x = to.x - from.x + (to.dx - from.dx) / 2;
    double y = to.y - from.y + (to.dy - from.dy) / 2;
    double z = to.z - from.z + (to.dz - from.dz) / 2;
    double radius = to.length > 0 ? Math.max(to.radius, from.radius) : 0;
    // The odd factor keeps the segments of an even mesh off the threshold, where rounding decides.
    double reach =
        0.9937
                * Math.max(
                    NEARNESS * Math.max(to.length, from.length), StaticMoments.TUBE_REACH * radius)
            + (to.length + from.length) / 2;
    if (x * x + y * y + z * z < reach * reach) {
      integrateNear();
      return;
    }
    GaussRule across = to.length > 0 ? rules[to.index] : GaussRule.of(1);
    GaussRule along = rules[from.index];
    for (int a = 0; a < across.size(); a++) {
      for (int b = 0; b < along.size(); b++) {
        addPoint(slices[b], across.node(a), along.node(b), across.weight(a) * along.weight(b), 0);
      }
    }
  }

  private void select(Element to, Element from) {
    offsetSquared = to.offsetSquared(from);
    horizontal = to.dx * from.dx + to.dy * from.dy;
    vertical = to.dz * from.dz;
    boolean coaxial =
        to.isPlumb() && from.isPlumb() && Math.abs(to.x - from.x) + Math.abs(to.y - from.y) < 1e-8;
    double rho = coaxial ? Math.sqrt(offsetSquared) : 0;
    if (to.group != observer.group || from.group != source.group || rho != fixedRho) {
      fixedRho = rho;
      coupling = field.coupling(to.layer, from.layer);
      table = coupling.hasRemainder ? field.table(to.group, from.group, rho) : null;

      Arrays.fill(kernels, 0);
    }
    observer = to;
    source = from;
  }

  private void integrateNear() {
    for (PointImage image : coupling.images) {
      addStatic(image, field.elements.statics.between(observer, source, image, closedFormRule));
    }
    double wavenumber = coupling.gamma.abs();
    double longer = Math.max(observer.length, source.length);
    double blur = Math.min(longer / 2, 0.3 / wavenumber);
    List<Line> lines = new ArrayList<>();
    double[] offsets = new double[coupling.singularities.size()];
    outer.reset(source.length);
    for (Coupling.Singularity singularity : coupling.singularities) {
      if (singularity.sharp() || wavenumber * longer > 0.1) {
        Line line = Grading.image(observer.axis, singularity.mirrored(), singularity.offset());
        offsets[lines.size()] =
            singularity.sharp() ? offsetSquared : Math.max(offsetSquared, blur * blur);
        Grading.avoidLine(outer, source.axis, line, offsets[lines.size()]);
        lines.add(line);
      }
    }
    outer.build(wavenumber, coupling.gamma.getReal());
    for (int a = 0; a < outer.size(); a++) {
      Point at = source.axis.at(outer.node(a) * source.length);
      inner.reset(observer.length);
      for (int k = 0; k < lines.size(); k++) {
        Grading.avoidPoint(inner, lines.get(k), at, offsets[k]);
      }
      inner.build(wavenumber, coupling.gamma.getReal());
      for (int b = 0; b < inner.size(); b++) {
        addPoint(
            slices[slices.length - 1],
            inner.node(b),
            outer.node(a),
            outer.weight(a) * inner.weight(b),
            1);
      }
    }
  }

  private void addStatic(PointImage image, double[] means) {
    Complex current =
        image.horizontal().multiply(horizontal).add(image.vertical().multiply(vertical));
    for (int k = 0; k < 4; k++) {
      sums[2 * k] += current.getReal() * means[k] / (4 * Math.PI);
      sums[2 * k + 1] += current.getImaginary() * means[k] / (4 * Math.PI);
    }
    sums[8] += image.charge().getReal() * means[0] / (4 * Math.PI);
    sums[9] += image.charge().getImaginary() * means[0] / (4 * Math.PI);
  }

  /**
   * Adds one point of a rule, at fractions t and u of the observer and the source.
   *
   * @param statics 1 if the static part of the images is counted elsewhere, or else 0
   */
  private void addPoint(Slice slice, double t, double u, double weight, double statics) {
    double x = observer.x + t * observer.dx - source.x - u * source.dx;
    double y = observer.y + t * observer.dy - source.y - u * source.dy;
    double z = observer.z + t * observer.dz;
    double sourceZ = source.z + u * source.dz;
    double square = x * x + y * y + offsetSquared;
    RemainderTable remainder = table;
    if (remainder != null) {
      slice.read(remainder, Math.sqrt(square), z, sourceZ, kernels);
    }
    double[] k = kernels;
    double currentRe = horizontal * k[H] + vertical * k[V];
    double currentIm = horizontal * k[H + 1] + vertical * k[V + 1];
    double chargeRe = k[CHARGE];
    double chargeIm = k[CHARGE + 1];
    for (int n = 0; n < coupling.images.length; n++) {
      PointImage image = coupling.images[n];
      double rise = z - image.height(sourceZ);
      double distance = Math.sqrt(square + rise * rise);
      coupling.waves[n].at(distance, wave);
      double spread = 1 / (4 * Math.PI * distance);
      double re = (wave[0] - statics) * spread;
      double im = wave[1] * spread;
      double weightRe =
          horizontal * image.horizontal().getReal() + vertical * image.vertical().getReal();
      double weightIm =
          horizontal * image.horizontal().getImaginary()
              + vertical * image.vertical().getImaginary();
      currentRe += weightRe * re - weightIm * im;
      currentIm += weightRe * im + weightIm * re;
      chargeRe += image.charge().getReal() * re - image.charge().getImaginary() * im;
      chargeIm += image.charge().getReal() * im + image.charge().getImaginary() * re;
    }
    accumulate(0, weight, 1 - t, 1 - u, currentRe, chargeRe);
    accumulate(1, weight, 1 - t, 1 - u, currentIm, chargeIm);
  }

  /** A ramp's derivative times the segment's length is -1, hence the signs of the Λ terms. */
  private void accumulate(
      int part, double weight, double ramp, double sourceRamp, double current, double charge) {
    double withRamp = weight * (sourceRamp * current - observer.dz * kernels[COUPLING + part]);
    double swapped = weight * source.dz * kernels[SWAPPED + part];
    sums[part] += weight * current;
    sums[2 + part] += weight * ramp * current - swapped;
    sums[4 + part] += withRamp;
    sums[6 + part] += ramp * withRamp - sourceRamp * swapped;
    sums[8 + part] += weight * charge;
  }
}
