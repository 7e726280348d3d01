package org.stratawire.green.compleximage;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.spectral.Waves;

/**
 * The way of one of the four {@link Waves} from the source to the observer.
 *
 * @param sent where the source sends it: 1 up, -1 down, or 0 if the source is in another layer, so
 *     that its part of the way is in the amplitude
 * @param rising whether it reaches the observer from below
 * @param top the z of the upper interface of the observer's layer
 * @param bottom that of the lower one
 */
record Route(int sent, boolean rising, double top, double bottom) {
  /** Returns the routes of a pair of layers, less those by an interface that does not exist. */
  static List<Route> all(LayeredEarth earth, LayerPair layers) {
    double top = earth.top(layers.observer());
    double bottom = earth.bottom(layers.observer());
    return (layers.isSame() ? Stream.of(1, -1) : Stream.of(0))
        .flatMap(sent -> Stream.of(true, false).map(up -> new Route(sent, up, top, bottom)))
        .filter(route -> Double.isFinite(route.length(0, 0)))
        .toList();
  }

  /** Returns the vertical distance that the wave travels in the observer's layer. */
  double length(double z, double sourceZ) {
    double first = sent > 0 ? top - sourceZ : sent < 0 ? sourceZ - bottom : 0;
    return first + (rising ? z - bottom : top - z);
  }

  /** Returns the coefficient of the wave that is sent up or down and arrives by this route. */
  Complex coefficient(Waves waves, boolean sentUp) {
    if (sentUp) {
      return rising ? waves.upRising() : waves.upFalling();
    }
    return rising ? waves.downRising() : waves.downFalling();
  }

  /** Returns whether the wave leaves the source downwards. */
  boolean startsDownwards() {
    return sent == 0 ? !rising : sent < 0;
  }
}
