package org.stratawire.green;

import java.util.List;

/** A request for some kernels at every combination of distances and heights, and its answer. */
public final class KernelGrid {
  private final LayerPair layers;
  private final List<Kernel> kernels;
  private final double[] rho;
  private final double[] z;
  private final double[] sourceZ;
  private final double[] values;

  /** A function of the horizontal distance and the heights of observer and source. */
  @FunctionalInterface
  public interface Field {
    /** Adds the kernels at one pair of points to {@code out}. */
    void addTo(double rho, double z, double sourceZ, KernelValues out);
  }

  /** Creates a grid of zeros. Each array of coordinates ascends. */
  public KernelGrid(
      LayerPair layers, List<Kernel> kernels, double[] rho, double[] z, double[] sourceZ) {
    this.layers = layers;
    this.kernels = List.copyOf(kernels);
    this.rho = rho.clone();
    this.z = z.clone();
    this.sourceZ = sourceZ.clone();
    values = new double[2 * kernels.size() * rho.length * z.length * sourceZ.length];
  }

  /** Returns the layers that hold all observers and all sources. */
  public LayerPair layers() {
    return layers;
  }

  /** Returns the kernels that are wanted. */
  public List<Kernel> kernels() {
    return kernels;
  }

  /** Returns the horizontal distances. */
  public double[] rho() {
    return rho.clone();
  }

  /** Returns the heights of the observer. */
  public double[] z() {
    return z.clone();
  }

  /** Returns the heights of the source. */
  public double[] sourceZ() {
    return sourceZ.clone();
  }

  /**
   * Returns the values themselves, not a copy. From the slowest index to the fastest they run over
   * rho, z, the source's z, the kernels, and the real and imaginary part.
   */
  public double[] values() {
    return values;
  }

  /** Adds a field at every point. */
  public void add(Field field) {
    var point = new KernelValues();
    int index = 0;
    for (double distance : rho) {
      for (double height : z) {
        for (double sourceHeight : sourceZ) {
          point.clear();
          field.addTo(distance, height, sourceHeight, point);
          for (int k = 0; k < kernels.size(); k++) {
            values[index++] += point.real(kernels.get(k));
            values[index++] += point.imaginary(kernels.get(k));
          }
        }
      }
    }
  }
}
