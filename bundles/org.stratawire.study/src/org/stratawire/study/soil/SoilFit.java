package org.stratawire.study.soil;

import java.util.Arrays;
import java.util.List;
import org.stratawire.solver.InputException;

/**
 * Layers that are fitted to a sounding.
 *
 * @param data the sounding
 * @param soil the layers
 * @param misfitPercent 100 times the rms of model / measured - 1, over the points that are used
 * @param warnings what the data does not pin down
 */
public record SoilFit(
    SoundingData data, Layering soil, double misfitPercent, List<String> warnings) {
  /** The fewest layers. */
  public static final int FEWEST_LAYERS = 2;

  /** The most layers. */
  public static final int MOST_LAYERS = 5;

  /**
   * Fits a number of layers.
   *
   * @throws InputException if the sounding has too few spacings for them
   */
  public static SoilFit of(SoundingData data, int layers) {
    if (layers < FEWEST_LAYERS || layers > MOST_LAYERS) {
      throw new InputException(
          "a fit has " + FEWEST_LAYERS + " to " + MOST_LAYERS + " layers, not " + layers);
    }
    if (spacings(data) < 2 * layers - 1) {
      throw new InputException(
          layers
              + " layers need readings at "
              + (2 * layers - 1)
              + " spacings or more, and there are "
              + spacings(data)
              + ". Fit fewer layers, or measure more");
    }
    return new Inversion(data, layers).run();
  }

  /** Fits two layers, and then more for as long as one or two more lower the misfit by a third. */
  public static SoilFit of(SoundingData data) {
    SoilFit best = of(data, FEWEST_LAYERS);
    for (int layers = FEWEST_LAYERS + 1;
        layers <= Math.min(MOST_LAYERS, best.layers() + 2)
            && 2 * layers < spacings(data)
            && best.misfitPercent > 1;
        layers++) {
      SoilFit next = of(data, layers);
      best = next.misfitPercent < 0.67 * best.misfitPercent ? next : best;
    }
    return best;
  }

  /** Returns the number of layers. */
  public int layers() {
    return soil.resistivities().length;
  }

  private static long spacings(SoundingData data) {
    return Arrays.stream(data.usedPoints()).mapToDouble(k -> data.spacings()[k]).distinct().count();
  }
}
