package org.stratawire.solver.internal.field;

import java.util.Arrays;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.numerics.GaussRule;
import org.stratawire.numerics.GradedRule;

/**
 * Integrates the kernels over one pair of segments at a time, for one thread.
 *
 * <p>A distant pair takes a small Gauss rule. In a near pair the static part of each image is in
 * closed form, and the rest takes a rule graded towards the images.
 */
final class PairIntegrator {
  /** A pair is near within this many lengths of the longer segment. */
  static final double NEARNESS = 2;

  /** Keeps the segments of an even mesh off a threshold, where rounding would decide. */
  static final double OFF_THRESHOLD = 0.9937;

  private final Field field;
  private final KernelReader reader;
  private final GradedRule outer;
  private final GradedRule inner;
  private final GradedRule closedFormRule = new GradedRule(1e-7);
  private final Slice[] slices = {new Slice(), new Slice(), new Slice(), new Slice()};
  private final Slice nearSlice = new Slice();
  private final double[] point = new double[Reactions.WIDTH];

  /** Without the factors s and 1/s: the four reactions of {@link Reactions}, then K_φ. */
  private final double[] sums = new double[10];

  PairIntegrator(Field field, KernelReader reader) {
    this.field = field;
    this.reader = reader;
    outer = new GradedRule(field.tolerance / 2);
    inner = new GradedRule(field.tolerance / 2);
  }

  /** Writes a multiple of the reactions of two elements. */
  void integrate(Element to, Element from, double factor, double[] out, int at) {
    reader.select(to, from);
    Arrays.fill(sums, 0);
    double radius = to.length > 0 ? Math.max(to.radius, from.radius) : 0;
    double reach =
        OFF_THRESHOLD
                * Math.max(
                    NEARNESS * Math.max(to.length, from.length), StaticMoments.TUBE_REACH * radius)
            + (to.length + from.length) / 2;
    if (to.centreDistance(from) < reach) {
      addStatics(to, from);
      integrateNear(to, from);
    } else {
      integrateFar(field.rule(to), field.rule(from));
    }
    for (int k = 0; k < Reactions.WIDTH; k++) {
      out[at + k] = factor * sums[k];
    }
    field.timesS(out, at, 4);
    field.overS(sums, 8);
    out[at + 6] += factor * sums[8];
    out[at + 7] += factor * sums[9];
  }

  private void integrateFar(GaussRule across, GaussRule along) {
    for (int a = 0; a < across.size(); a++) {
      for (int b = 0; b < along.size(); b++) {
        addPoint(slices[b], across.node(a), along.node(b), across.weight(a) * along.weight(b), 0);
      }
    }
  }

  private void integrateNear(Element observer, Element source) {
    Coupling coupling = reader.coupling;
    double wavenumber = coupling.wavenumber;
    double longer = Math.max(observer.length, source.length);
    double blur = Math.min(longer / 2, 0.3 / wavenumber);
    Line[] lines = new Line[coupling.singularities.size()];
    double[] offsets = new double[lines.length];
    int count = 0;
    outer.reset(source.length);
    for (Coupling.Singularity singularity : coupling.singularities) {
      double rise = singularity.offset() - observer.z - source.z - (observer.dz + source.dz) / 2;
      boolean distant = singularity.mirrored() && Math.abs(rise) > 6 * longer;
      if (!distant && (singularity.sharp() || wavenumber * longer > 0.1)) {
        lines[count] = Grading.image(observer.axis, singularity.mirrored(), singularity.offset());
        offsets[count] =
            singularity.sharp()
                ? reader.offsetSquared
                : Math.max(reader.offsetSquared, blur * blur);
        Grading.avoidLine(outer, source.axis, lines[count], offsets[count++]);
      }
    }
    outer.build(wavenumber, coupling.attenuation);
    for (int a = 0; a < outer.size(); a++) {
      Point at = source.axis.at(outer.node(a) * source.length);
      inner.reset(observer.length);
      for (int k = 0; k < count; k++) {
        Grading.avoidPoint(inner, lines[k], at, offsets[k]);
      }
      inner.build(wavenumber, coupling.attenuation);
      for (int b = 0; b < inner.size(); b++) {
        addPoint(nearSlice, inner.node(b), outer.node(a), outer.weight(a) * inner.weight(b), 1);
      }
    }
  }

  private void addStatics(Element observer, Element source) {
    double horizontal = reader.horizontal * observer.length * source.length;
    double vertical = reader.vertical * observer.length * source.length;
    for (Coupling.Image image : reader.coupling.images) {
      double[] means =
          field.elements.statics.between(observer, source, image.point, closedFormRule);
      for (int k = 0; k < 4; k++) {
        sums[2 * k] += (horizontal * image.horizontalRe + vertical * image.verticalRe) * means[k];
        sums[2 * k + 1] +=
            (horizontal * image.horizontalIm + vertical * image.verticalIm) * means[k];
      }
      sums[8] += image.chargeRe * means[0];
      sums[9] += image.chargeIm * means[0];
    }
  }

  private void addPoint(Slice slice, double t, double u, double weight, double statics) {
    reader.read(slice, t, u, statics, point, 0);
    double length = weight * reader.observer.length;
    double sourceLength = reader.source.length;
    for (int part = 0; part < 2; part++) {
      double current = length * sourceLength * point[part];
      double swapped = weight * sourceLength * point[2 + part];
      double withRamp = (1 - u) * current + length * point[4 + part];
      sums[part] += current;
      sums[2 + part] += (1 - t) * current + swapped;
      sums[4 + part] += withRamp;
      sums[6 + part] += (1 - t) * withRamp + (1 - u) * swapped;
      sums[8 + part] += weight * point[6 + part];
    }
  }
}
