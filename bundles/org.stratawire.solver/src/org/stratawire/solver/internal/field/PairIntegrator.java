package org.stratawire.solver.internal.field;

import java.util.Arrays;
import java.util.stream.Stream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.numerics.GaussRule;
import org.stratawire.numerics.GradedRule;

/**
 * Integrates the kernels over one pair of elements at a time, for one thread.
 *
 * <p>A distant pair takes a small Gauss rule. In a near pair the static part of each image is in
 * closed form, and the rest takes a rule graded towards the images.
 */
final class PairIntegrator {
  /** A pair is near within this many lengths of the longer segment. */
  static final double NEARNESS = 2;

  /** Keeps the segments of an even mesh off a threshold, where rounding would decide. */
  static final double OFF_THRESHOLD = 0.9937;

  /** Where the means start: plain, with the observer's ramp, with the source's, and with both. */
  static final int PLAIN = 0;

  static final int OBSERVER_RAMP = 8;
  static final int SOURCE_RAMP = 16;
  static final int BOTH_RAMPS = 24;

  /** A source's points recur with each near observer, so the last few keep their slices. */
  private static final int KEPT_SOURCES = 4;

  private static final int KEPT_POINTS = 4;

  /** Each mean holds the four values of {@link KernelReader#read}, with the factors s and 1/s. */
  final double[] means = new double[32];

  private final TabulatedGreenFunction field;
  private final KernelReader reader;
  private final GradedRule outer;
  private final GradedRule inner;
  private final GradedRule closedFormRule = new GradedRule(1e-7);
  private final TableSlice[] slices = {
    new TableSlice(), new TableSlice(), new TableSlice(), new TableSlice()
  };
  private final TableSlice[] nearSlices =
      Stream.generate(TableSlice::new).limit(KEPT_SOURCES * KEPT_POINTS).toArray(TableSlice[]::new);
  private final double[] point = new double[8];

  PairIntegrator(TabulatedGreenFunction field, KernelReader reader) {
    this.field = field;
    this.reader = reader;
    outer = new GradedRule(field.tolerance / 2);
    inner = new GradedRule(field.tolerance / 2);
  }

  /** Sets the {@link #means} of two elements, and returns whether they are near. */
  boolean integrate(Element to, Element from) {
    reader.select(to, from);
    Arrays.fill(means, 0);
    boolean near = areNear(to, from);
    if (near) {
      addStatics(to, from);
      integrateNear(to, from);
    } else {
      integrateFar(field.rule(to), field.rule(from));
    }
    for (int at = 0; at < means.length; at += 8) {
      field.timesS(means, at, 3);
      field.overS(means, at + 6);
    }
    return near;
  }

  /** Returns whether the Gauss points of two elements are too few for their reaction. */
  static boolean areNear(Element to, Element from) {
    double radius = to.length > 0 ? Math.max(to.radius, from.radius) : 0;
    return to.centreDistance(from)
        < OFF_THRESHOLD * reach(Math.max(to.length, from.length), radius)
            + (to.length + from.length) / 2;
  }

  /**
   * Returns how far beyond its ends a segment may be near to another that is no longer or thicker.
   */
  static double reach(double length, double radius) {
    return Math.max(NEARNESS * length, StaticMoments.TUBE_REACH * radius);
  }

  /** Writes a multiple of the {@link Reactions} of the last pair. */
  void writeReactions(double factor, double[] out, int at) {
    double observer = reader.observer.length;
    double source = reader.source.length;
    for (int k = 0; k < 2; k++) {
      out[at + k] = factor * observer * source * means[PLAIN + k];
      out[at + 2 + k] =
          factor * source * (observer * means[OBSERVER_RAMP + k] + means[PLAIN + 2 + k]);
      out[at + 4 + k] =
          factor * observer * (source * means[SOURCE_RAMP + k] + means[PLAIN + 4 + k]);
      out[at + 6 + k] =
          factor
              * (observer * (source * means[BOTH_RAMPS + k] + means[OBSERVER_RAMP + 4 + k])
                  + source * means[SOURCE_RAMP + 2 + k]
                  + means[PLAIN + 6 + k]);
    }
  }

  /** Takes one pair of points, with a weight, off the means of the last pair. */
  void takeOff(double t, double u, double weight) {
    reader.readImpedances(t, u, point);
    addToMeans(t, u, -weight);
  }

  private void integrateFar(GaussRule across, GaussRule along) {
    for (int a = 0; a < across.size(); a++) {
      for (int b = 0; b < along.size(); b++) {
        addPoint(slices[b], across.node(a), along.node(b), across.weight(a) * along.weight(b), 0);
      }
    }
  }

  private void integrateNear(Element observer, Element source) {
    LayerCoupling coupling = reader.coupling;
    double wavenumber = coupling.wavenumber;
    double longer = Math.max(observer.length, source.length);
    double blur = Math.min(longer / 2, 0.3 / wavenumber);
    Line[] lines = new Line[coupling.singularities.size()];
    double[] offsets = new double[lines.length];
    int count = 0;
    outer.reset(source.length);
    for (LayerCoupling.Singularity singularity : coupling.singularities) {
      double rise = singularity.offset() - observer.z - source.z - (observer.dz + source.dz) / 2;
      boolean distant = singularity.mirrored() && Math.abs(rise) > 6 * longer;
      if (!distant && (singularity.sharp() || wavenumber * longer > 0.1)) {
        lines[count] =
            SingularityGrading.image(observer.axis, singularity.mirrored(), singularity.offset());
        offsets[count] =
            singularity.sharp()
                ? reader.offsetSquared
                : Math.max(reader.offsetSquared, blur * blur);
        SingularityGrading.avoidLine(outer, source.axis, lines[count], offsets[count++]);
      }
    }
    outer.build(wavenumber, coupling.attenuation);
    int first = KEPT_POINTS * (source.index % KEPT_SOURCES);
    for (int a = 0; a < outer.size(); a++) {
      Point at = source.axis.at(outer.node(a) * source.length);
      inner.reset(observer.length);
      for (int k = 0; k < count; k++) {
        SingularityGrading.avoidPoint(inner, lines[k], at, offsets[k]);
      }
      inner.build(wavenumber, coupling.attenuation);
      for (int b = 0; b < inner.size(); b++) {
        addPoint(
            nearSlices[first + a % KEPT_POINTS],
            inner.node(b),
            outer.node(a),
            outer.weight(a) * inner.weight(b),
            1);
      }
    }
  }

  private void addStatics(Element observer, Element source) {
    for (LayerCoupling.Image image : reader.coupling.images) {
      double[] statics =
          field.elements.statics.between(observer, source, image.point, closedFormRule);
      double re = reader.horizontal * image.horizontalRe + reader.vertical * image.verticalRe;
      double im = reader.horizontal * image.horizontalIm + reader.vertical * image.verticalIm;
      for (int k = 0; k < 4; k++) {
        means[8 * k] += re * statics[k];
        means[8 * k + 1] += im * statics[k];
        means[8 * k + 6] += image.chargeRe * statics[k];
        means[8 * k + 7] += image.chargeIm * statics[k];
      }
    }
  }

  private void addPoint(TableSlice slice, double t, double u, double weight, double statics) {
    reader.read(slice, t, u, statics, point, 0);
    addToMeans(t, u, weight);
  }

  private void addToMeans(double t, double u, double weight) {
    for (int k = 0; k < 8; k++) {
      double value = weight * point[k];
      means[PLAIN + k] += value;
      means[OBSERVER_RAMP + k] += (1 - t) * value;
      means[SOURCE_RAMP + k] += (1 - u) * value;
      means[BOTH_RAMPS + k] += (1 - t) * (1 - u) * value;
    }
  }
}
