package org.stratawire.results.plot;

/** Mixes colours, which are RGB values. */
public final class Colours {
  private Colours() {}

  /** Returns the colour at a share of the way through some that are evenly spaced. */
  public static int along(int[] stops, double share) {
    double place = share * (stops.length - 1);
    int stop = Math.min((int) place, stops.length - 2);
    return blend(stops[stop], stops[stop + 1], place - stop);
  }

  /** Returns the colour at a share of the way from one to another. */
  public static int blend(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |=
          (int) Math.round((1 - share) * (from >> shift & 255) + share * (to >> shift & 255))
              << shift;
    }
    return mixed;
  }

  /** Returns black or white, whichever is easier to read on a colour. */
  public static int inkOn(int colour) {
    return 0.3 * (colour >> 16 & 255) + 0.59 * (colour >> 8 & 255) + 0.11 * (colour & 255) > 128
        ? 0
        : 0xFFFFFF;
  }
}
