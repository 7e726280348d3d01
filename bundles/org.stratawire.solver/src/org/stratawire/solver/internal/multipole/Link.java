package org.stratawire.solver.internal.multipole;

/** A box that receives the field of a distant cluster of its level. */
record Link(Box observer, Cluster source) {
  /**
   * What the kernels between two boxes depend on. The earth is the same in every horizontal
   * direction, so the boxes are moved, mirrored and turned until the source is at the origin.
   */
  record Arrangement(Box observer, Box source) {}

  Arrangement arrangement() {
    long x = Math.abs(observer.column() - source.box.column());
    long y = Math.abs(observer.row() - source.box.row());
    return new Arrangement(
        new Box(
            observer.group(), observer.level(), Math.max(x, y), Math.min(x, y), observer.slab()),
        new Box(source.box.group(), observer.level(), 0, 0, source.box.slab()));
  }

  /** Returns the symmetry that leads to the arrangement, as {@link Stencil#images} takes it. */
  int symmetry() {
    long x = observer.column() - source.box.column();
    long y = observer.row() - source.box.row();
    return (x < 0 ? 1 : 0) | (y < 0 ? 2 : 0) | (Math.abs(y) > Math.abs(x) ? 4 : 0);
  }
}
