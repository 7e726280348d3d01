package org.stratawire.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.KernelGrid;
import org.stratawire.green.LayerPair;
import org.stratawire.green.Medium;
import org.stratawire.green.PointImage;
import org.stratawire.numerics.DecayingWave;

/** The images and the remainder of one pair of layers. */
final class Coupling {
  final LayerPair layers;
  final PointImage[] images;
  final DecayingWave[] waves;
  final boolean hasRemainder;

  /** Where the kernels less the static images are not smooth, as images of one segment. */
  final List<Singularity> singularities = new ArrayList<>();

  /** The propagation constant of the shorter wave in the two layers. */
  final Complex gamma;

  private final GreenFunction green;
  private final Optional<PointImage> unnamedDirect;

  /** A sharp one may be nearly as strong as 1/R; the others are only the kink of exp(-γR). */
  record Singularity(boolean mirrored, double offset, boolean sharp) {}

  Coupling(
      GreenFunction green, Medium medium, LayerPair layers, Function<Complex, DecayingWave> wave) {
    this.green = green;
    this.layers = layers;
    List<PointImage> named = new ArrayList<>(green.images(layers));
    hasRemainder = green.hasRemainder(layers);
    // A strategy that names no direct wave has it in the remainder. It is taken out for it.
    boolean unnamed =
        layers.isSame() && hasRemainder && named.stream().noneMatch(PointImage::isDirect);
    unnamedDirect =
        unnamed ? Optional.of(PointImage.direct(medium, layers.source())) : Optional.empty();
    unnamedDirect.ifPresent(named::add);
    images = named.toArray(PointImage[]::new);
    waves = named.stream().map(PointImage::propagation).map(wave).toArray(DecayingWave[]::new);
    Complex own = medium.propagation(layers.observer());
    Complex other = medium.propagation(layers.source());
    gamma = own.abs() > other.abs() ? own : other;
    singularities.add(new Singularity(false, 0, unnamed || hasRemainder && !layers.isSame()));
    for (double height :
        new double[] {
          medium.earth().top(layers.source()), medium.earth().bottom(layers.source())
        }) {
      if (layers.isSame() && Double.isFinite(height)) {
        singularities.add(new Singularity(true, 2 * height, hasRemainder));
      }
    }
  }

  void sampleRemainder(KernelGrid grid) {
    green.sample(grid);
    unnamedDirect.ifPresent(direct -> grid.add(direct.negate()::addTo));
  }
}
