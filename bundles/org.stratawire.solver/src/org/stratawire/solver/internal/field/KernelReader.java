package org.stratawire.solver.internal.field;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.green.Kernel;

/** Gives the kernels, as images and table, between points of two elements. It serves one thread. */
final class KernelReader {
  private static final int H = 2 * Kernel.HORIZONTAL.ordinal();
  private static final int V = 2 * Kernel.VERTICAL.ordinal();
  private static final int COUPLING = 2 * Kernel.COUPLING.ordinal();
  private static final int SWAPPED = 2 * Kernel.COUPLING_SWAPPED.ordinal();
  private static final int CHARGE = 2 * Kernel.CHARGE.ordinal();

  private static final int KEPT_BITS = 11;

  Element observer;
  Element source;
  LayerCoupling coupling;
  double offsetSquared;

  /** The products of the horizontal and of the vertical parts of the two directions. */
  double horizontal;

  double vertical;

  private final TabulatedGreenFunction field;
  private final double[] kernels = new double[TableSlice.VALUES];
  private final double[] wave = new double[2];

  /**
   * By the pair of groups. Rods on a grid change it so often that a map would show in a profile.
   */
  private final LayerCoupling[] couplings;

  private final @Nullable RemainderTable[] tables;
  private @Nullable RemainderTable table;
  private double fixedRho = -1;
  private @Nullable TableSlice[] kept = {};

  KernelReader(TabulatedGreenFunction field) {
    this.field = field;
    couplings = new LayerCoupling[field.elements.groups.size() * field.elements.groups.size()];
    tables = new @Nullable RemainderTable[couplings.length];
    observer = field.elements.segments[0];
    source = observer;
    coupling = field.coupling(source.layer, source.layer);
  }

  void select(Element to, Element from) {
    offsetSquared = to.offsetSquared(from);
    horizontal = to.ux * from.ux + to.uy * from.uy;
    vertical = to.uz * from.uz;
    boolean coaxial =
        to.isPlumb() && from.isPlumb() && Math.abs(to.x - from.x) + Math.abs(to.y - from.y) < 1e-8;
    double rho = coaxial ? Math.sqrt(offsetSquared) : 0;
    if (to.group != observer.group || from.group != source.group || rho != fixedRho) {
      change(to, from, rho);
    }
    observer = to;
    source = from;
  }

  private void change(Element to, Element from, double rho) {
    fixedRho = rho;
    int pair = to.group * field.elements.groups.size() + from.group;
    coupling =
        couplings[pair] =
            couplings[pair] == null ? field.coupling(to.layer, from.layer) : couplings[pair];
    table =
        !coupling.hasRemainder
            ? null
            : rho > 0 || tables[pair] == null
                ? field.table(to.group, from.group, rho)
                : tables[pair];
    if (rho == 0) {
      tables[pair] = table;
    }
    Arrays.fill(kernels, 0);
  }

  /**
   * Writes four complex values at fractions t and u of the observer and the source, for unit
   * lengths: current with current, the observer's charge with current, current with the source's
   * charge, and K_φ. A ramp's derivative is negative, hence the sign of the two with Λ.
   *
   * @param statics 1 if the static part of the images is counted elsewhere, or else 0
   */
  void read(TableSlice slice, double t, double u, double statics, double[] out, int at) {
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
    for (LayerCoupling.Image image : coupling.images) {
      double rise = z - image.offset - image.sign * sourceZ;
      double distance = Math.sqrt(square + rise * rise);
      image.wave.at(distance, wave);
      double spread = 1 / distance;
      double re = (wave[0] - statics) * spread;
      double im = wave[1] * spread;
      double weightRe = horizontal * image.horizontalRe + vertical * image.verticalRe;
      double weightIm = horizontal * image.horizontalIm + vertical * image.verticalIm;
      currentRe += weightRe * re - weightIm * im;
      currentIm += weightRe * im + weightIm * re;
      chargeRe += image.chargeRe * re - image.chargeIm * im;
      chargeIm += image.chargeRe * im + image.chargeIm * re;
    }
    out[at] = currentRe;
    out[at + 1] = currentIm;
    out[at + 2] = -source.uz * k[SWAPPED];
    out[at + 3] = -source.uz * k[SWAPPED + 1];
    out[at + 4] = -observer.uz * k[COUPLING];
    out[at + 5] = -observer.uz * k[COUPLING + 1];
    out[at + 6] = chargeRe;
    out[at + 7] = chargeIm;
  }

  /** Writes the same four values whole, and with their factors s and 1/s. */
  void readImpedances(TableSlice slice, double t, double u, double[] out) {
    read(slice, t, u, 0, out, 0);
    field.timesS(out, 0, 3);
    field.overS(out, 6);
  }

  /**
   * Does the same for scattered points. Wires often share their heights, so a slice is kept for
   * each height and range of distance.
   */
  void readImpedances(double t, double u, double[] out) {
    double x = observer.x - source.x;
    double y = observer.y - source.y;
    long key =
        Double.doubleToLongBits(source.z + u * source.dz)
            + 31L
                * (Math.getExponent(x * x + y * y)
                    + 63 * Math.getExponent(observer.z + t * observer.dz))
            + 7919L * observer.group;
    if (kept.length == 0) {
      kept = new @Nullable TableSlice[1 << KEPT_BITS];
    }
    int slot = (int) ((key ^ key >>> 29) * 0x9E3779B97F4A7C15L >>> Long.SIZE - KEPT_BITS);
    TableSlice slice = kept[slot];
    if (slice == null) {
      slice = kept[slot] = new TableSlice();
    }
    readImpedances(slice, t, u, out);
  }
}
