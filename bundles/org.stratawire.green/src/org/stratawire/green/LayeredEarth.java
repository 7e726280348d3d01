package org.stratawire.green;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Air above horizontal layers. Layer 0 is the air, and the numbers go downwards.
 *
 * <p>Perfect ground is not numbered: it is the bottom of the last layer.
 */
public final class LayeredEarth {
  private final List<EarthLayer> layers;
  private final List<Soil> soils = new ArrayList<>(List.of(Soil.AIR));
  private final double[] bottoms;

  /** Creates an earth from the surface down. No layers is free space. */
  public LayeredEarth(List<EarthLayer> layers) {
    this.layers = List.copyOf(layers);
    double[] heights = new double[layers.size() + 1];
    double height = 0;
    for (EarthLayer layer : layers) {
      heights[soils.size() - 1] = height;
      if (Double.isInfinite(layer.soil().conductivity())) {
        bottoms = Arrays.copyOf(heights, soils.size());
        return;
      }
      soils.add(layer.soil());
      height -= layer.thickness();
    }
    heights[layers.size()] = Double.NEGATIVE_INFINITY;
    bottoms = heights;
  }

  /** Returns the layers as they were given. */
  public List<EarthLayer> layers() {
    return layers;
  }

  /** Returns the same earth with neighbouring layers of equal soil made one. */
  public LayeredEarth merged() {
    List<EarthLayer> merged = new ArrayList<>();
    for (EarthLayer layer : layers) {
      int last = merged.size() - 1;
      if (last >= 0 && merged.get(last).soil().equals(layer.soil())) {
        merged.set(
            last, new EarthLayer(merged.get(last).thickness() + layer.thickness(), layer.soil()));
      } else {
        merged.add(layer);
      }
    }
    return new LayeredEarth(merged);
  }

  /** Returns the number of layers, counting the air but not perfect ground. */
  public int layerCount() {
    return soils.size();
  }

  /** Returns whether the last layer rests on perfect ground. */
  public boolean hasPerfectGround() {
    return Double.isFinite(bottoms[bottoms.length - 1]);
  }

  /** Returns what a layer is made of. */
  public Soil soil(int layer) {
    return soils.get(layer);
  }

  /** Returns the z of a layer's upper interface, which is infinite for the air. */
  public double top(int layer) {
    return layer == 0 ? Double.POSITIVE_INFINITY : bottoms[layer - 1];
  }

  /** Returns the z of a layer's lower interface, or minus infinity. */
  public double bottom(int layer) {
    return bottoms[layer];
  }

  /** Returns the layer at a height. An interface belongs to its more conductive side. */
  public int layerAt(double z) {
    int layer = 0;
    while (layer + 1 < soils.size()
        && (z < bottoms[layer]
            || z == bottoms[layer]
                && soil(layer + 1).conductivity() >= soil(layer).conductivity())) {
      layer++;
    }
    return layer;
  }

  /** Returns this earth at a complex frequency s = c + jω, which must not be zero. */
  public Medium at(Complex s) {
    return new Medium(this, s);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LayeredEarth earth && layers.equals(earth.layers);
  }

  @Override
  public int hashCode() {
    return layers.hashCode();
  }
}
