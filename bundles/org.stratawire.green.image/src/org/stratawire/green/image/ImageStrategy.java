package org.stratawire.green.image;

import org.stratawire.green.GreenFunction;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.Medium;

/**
 * The image model of Arnautovski-Toseva and Grcev (2011): every layer takes the γ of the layer that
 * holds the observer, so reflection factors are constant and each term is a spherical wave.
 */
public final class ImageStrategy implements GreenStrategy {
  /** With more round trips than this in the series, the spectral integral is quicker. */
  private static final int MOST_ROUND_TRIPS = 8;

  @Override
  public GreenFunction greenFunction(Medium medium) {
    return ImageSeries.roundTrips(medium) <= MOST_ROUND_TRIPS
        ? new ImageSeries(medium)
        : new ImageSpectrum(medium);
  }
}
