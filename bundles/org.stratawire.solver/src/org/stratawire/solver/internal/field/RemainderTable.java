package org.stratawire.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.green.Kernel;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Medium;
import org.stratawire.numerics.ConvergenceException;

/**
 * The remainder of the kernels between two groups of elements, in ρ, z and z′.
 *
 * <p>It is a tree of boxes that grows where it is read. A box is split until it is small against
 * the wavelength and against its distance from the nearest image, and then until its Chebyshev
 * series has converged. So it does not depend on the order of reading.
 */
final class RemainderTable {
  /** Beyond the splits that geometry asks for. A kink at the scale of a radius needs about 30. */
  private static final int MOST_REFINEMENTS = 45;

  private static final double DECAYED = 9;

  private final TabulatedGreenFunction field;
  private final LayerCoupling coupling;
  private final List<Kernel> kernels = new ArrayList<>(List.of(Kernel.CHARGE));
  private final CellShape shape;
  private final Node root;

  /** A resolved node is a cell or a split. Both are immutable, so reading needs no lock. */
  sealed interface Content permits ChebyshevCell, Split {}

  private record Split(int axis, double cut, Node below, Node above) implements Content {}

  private static final class Node {
    final KernelBox box;
    final int refinements;
    volatile @Nullable Content content;

    Node(KernelBox box, int refinements) {
      this.box = box;
      this.refinements = refinements;
    }
  }

  RemainderTable(
      TabulatedGreenFunction field,
      Elements.Group observer,
      Elements.Group source,
      double fixedRho) {
    this.field = field;
    shape = fixedRho > 0 ? CellShape.LARGE : CellShape.SMALL;
    coupling = field.coupling(observer.layer(), source.layer());
    if (observer.horizontal() && source.horizontal()) {
      kernels.add(Kernel.HORIZONTAL);
    }
    if (observer.vertical() && source.vertical()) {
      kernels.add(Kernel.VERTICAL);
    }
    if (observer.vertical()) {
      kernels.add(Kernel.COUPLING);
    }
    if (source.vertical()) {
      kernels.add(Kernel.COUPLING_SWAPPED);
    }
    if (field.conductionOnly) {
      kernels.retainAll(List.of(Kernel.CHARGE));
    }
    boolean probes = !observer.horizontal() && !observer.vertical();
    double nearest = field.elements.thinnest * (probes ? Elements.LEAST_OFFSET : 1);
    // A power of three, so that turning the structure leaves the cells where they are.
    double farthest = Math.pow(3, Math.ceil(Math.log(field.farthest) / Math.log(3)));
    root =
        new Node(
            new KernelBox(
                new double[] {fixedRho > 0 ? fixedRho : nearest, observer.low(), source.low()},
                new double[] {fixedRho > 0 ? fixedRho : farthest, observer.high(), source.high()}),
            0);
  }

  ChebyshevCell cellAt(double rho, double z, double sourceZ) {
    Node node = root;
    while (true) {
      Content content = node.content;
      if (content instanceof Split split) {
        double value = split.axis == KernelBox.RHO ? rho : split.axis == KernelBox.Z ? z : sourceZ;
        node = value < split.cut ? split.below : split.above;
      } else if (content instanceof ChebyshevCell cell) {
        return cell;
      } else {
        synchronized (node) {
          if (node.content == null) {
            long start = System.nanoTime();
            node.content = resolve(node);
            field.tableNanoseconds.add(System.nanoTime() - start);
          }
        }
      }
    }
  }

  private Content resolve(Node node) {
    field.effort.check();
    KernelBox box = node.box;
    var path = Path.shortest(field.medium.earth(), coupling.layers, box);
    double distance = Math.hypot(box.low[KernelBox.RHO], path.length);
    int worst = 0;
    double excess = 0;
    for (int axis = 0; axis < 3; axis++) {
      double clearance = axis == KernelBox.RHO ? box.low[KernelBox.RHO] : path.length;
      double ratio =
          box.width(axis)
              / Math.min(
                  shape.spread * (distance + clearance), shape.phase / wavenumber(box, axis));
      if (ratio > excess * (1 + 1e-9)) {
        worst = axis;
        excess = ratio;
      }
    }
    if (excess > 1) {
      return split(node, worst, worst == KernelBox.RHO ? 0 : path.interfaceFor(worst), 0);
    }
    var fit = new CellFit(coupling, field.medium, box, shape, kernels, field.tolerance, distance);
    int rough = fit.roughestAxis();
    if (rough < 0) {
      return fit.toCell();
    }
    if (node.refinements == MOST_REFINEMENTS) {
      throw new ConvergenceException(
          String.format(
              Locale.ROOT,
              "the kernels are not smooth enough to tabulate near rho = %.4g m, z = %.4g m, z' = %.4g m",
              box.low[KernelBox.RHO],
              box.low[KernelBox.Z],
              box.low[KernelBox.SOURCE_Z]));
    }
    return split(node, rough, Double.POSITIVE_INFINITY, 1);
  }

  /** Cuts close to a singular point that is near, and otherwise in half. */
  private Split split(Node node, int axis, double singular, int refinement) {
    KernelBox box = node.box;
    double nearEnd =
        Math.abs(box.low[axis] - singular) < Math.abs(box.high[axis] - singular)
            ? box.low[axis]
            : box.high[axis];
    double farEnd = nearEnd == box.low[axis] ? box.high[axis] : box.low[axis];
    boolean near =
        Math.abs(nearEnd - singular) < Math.abs(farEnd - singular) / (1.17 * shape.ratio);
    double cut = near ? singular + (farEnd - singular) / shape.ratio : box.middle(axis);
    int refinements = node.refinements + refinement;
    return new Split(
        axis,
        cut,
        new Node(box.below(axis, cut), refinements),
        new Node(box.above(axis, cut), refinements));
  }

  /** Returns the largest |γ| of the waves that have not died out before they reach a box. */
  private double wavenumber(KernelBox box, int axis) {
    Medium medium = field.medium;
    double largest = medium.propagation(0).abs();
    for (int each = KernelBox.Z; each <= KernelBox.SOURCE_Z; each++) {
      int layer = each == KernelBox.Z ? coupling.layers.observer() : coupling.layers.source();
      double depth =
          Math.min(
              medium.earth().top(layer) - box.high[each],
              box.low[each] - medium.earth().bottom(layer));
      Complex gamma = medium.propagation(layer);
      if (Math.abs(gamma.getReal()) * depth > 2 * DECAYED) {
        return 0;
      }
      if (axis == each
          || axis == KernelBox.RHO && gamma.getReal() * box.low[KernelBox.RHO] < DECAYED) {
        largest = Math.max(largest, gamma.abs());
      }
    }
    return largest;
  }

  /** The shortest vertical way from a source in a box to an observer, by way of an interface. */
  private record Path(double length, double observerInterface, double sourceInterface) {
    static Path shortest(LayeredEarth earth, LayerPair layers, KernelBox box) {
      double top = earth.top(layers.source());
      double bottom = earth.bottom(layers.source());
      if (layers.observer() < layers.source()) {
        return new Path(
            box.low[KernelBox.Z] - box.high[KernelBox.SOURCE_Z],
            earth.bottom(layers.observer()),
            top);
      }
      if (layers.observer() > layers.source()) {
        return new Path(
            box.low[KernelBox.SOURCE_Z] - box.high[KernelBox.Z],
            earth.top(layers.observer()),
            bottom);
      }
      double viaTop = 2 * top - box.high[KernelBox.Z] - box.high[KernelBox.SOURCE_Z];
      double viaBottom = box.low[KernelBox.Z] + box.low[KernelBox.SOURCE_Z] - 2 * bottom;
      return viaTop < viaBottom ? new Path(viaTop, top, top) : new Path(viaBottom, bottom, bottom);
    }

    double interfaceFor(int axis) {
      return axis == KernelBox.Z ? observerInterface : sourceInterface;
    }
  }
}
