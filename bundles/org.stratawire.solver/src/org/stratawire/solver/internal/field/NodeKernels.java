package org.stratawire.solver.internal.field;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.green.Kernel;
import org.stratawire.solver.internal.multipole.GroupKernels;
import org.stratawire.solver.internal.multipole.PointGroup;

/** Gives all kernels, as images and table, between any two places in the heights of two groups. */
final class NodeKernels implements GroupKernels {
  private static final int H = 2 * Kernel.HORIZONTAL.ordinal();
  private static final int V = 2 * Kernel.VERTICAL.ordinal();
  private static final int COUPLING = 2 * Kernel.COUPLING.ordinal();
  private static final int CHARGE = 2 * Kernel.CHARGE.ordinal();

  private final TabulatedGreenFunction field;
  private final TableSlice slice = new TableSlice();
  private final double[] kernels = new double[TableSlice.VALUES];
  private final double[] wave = new double[2];
  private LayerCoupling coupling;
  private @Nullable RemainderTable table;
  private int observerId = -1;
  private int sourceId = -1;

  NodeKernels(TabulatedGreenFunction field) {
    this.field = field;
    int layer = field.elements.segments[0].layer;
    coupling = field.coupling(layer, layer);
  }

  @Override
  public double[] at(PointGroup observer, PointGroup source, double rho, double z, double sourceZ) {
    if (observer.id() != observerId || source.id() != sourceId) {
      observerId = observer.id();
      sourceId = source.id();
      coupling = field.coupling(observer.layer(), source.layer());
      table = coupling.hasRemainder ? field.table(observerId, sourceId, 0) : null;
    }
    // A node may lie right above another, where the tables do not reach.
    double apart = Math.max(rho, field.elements.thinnest);
    Arrays.fill(kernels, 0);
    RemainderTable remainder = table;
    if (remainder != null) {
      slice.read(remainder, apart, z, sourceZ, kernels);
    }
    for (LayerCoupling.Image image : coupling.images) {
      double rise = z - image.offset - image.sign * sourceZ;
      double distance = Math.sqrt(apart * apart + rise * rise);
      image.wave.at(distance, wave);
      add(H, image.horizontalRe / distance, image.horizontalIm / distance);
      add(V, image.verticalRe / distance, image.verticalIm / distance);
      add(CHARGE, image.chargeRe / distance, image.chargeIm / distance);
    }
    // A ramp's derivative is negative, hence the sign of the two forms of Λ.
    for (int k = COUPLING; k < CHARGE; k++) {
      kernels[k] = -kernels[k];
    }
    field.timesS(kernels, 0, CHARGE / 2);
    field.overS(kernels, CHARGE);
    return kernels;
  }

  private void add(int kernel, double re, double im) {
    kernels[kernel] += re * wave[0] - im * wave[1];
    kernels[kernel + 1] += re * wave[1] + im * wave[0];
  }
}
