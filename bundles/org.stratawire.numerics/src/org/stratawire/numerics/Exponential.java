package org.stratawire.numerics;

/**
 * The complex exponential, to 1e-13 for phases up to a thousand radians. Two small tables make it
 * several times quicker than an exponential, a sine and a cosine of the library.
 */
public final class Exponential {
  private static final int STEPS = 256;
  private static final double DECAY_STEP = Math.log(2) / STEPS;
  private static final double PHASE_STEP = 2 * Math.PI / STEPS;

  /** The cut-off keeps subnormal numbers, which are slow, out of later sums. */
  private static final double VANISHED = 200;

  private static final double[] POWERS = new double[STEPS];
  private static final double[] TURNS = new double[2 * STEPS];

  static {
    for (int k = 0; k < STEPS; k++) {
      POWERS[k] = Math.exp(k * DECAY_STEP);
      TURNS[2 * k] = Math.cos(k * PHASE_STEP);
      TURNS[2 * k + 1] = Math.sin(k * PHASE_STEP);
    }
  }

  private Exponential() {}

  /** Writes the real and imaginary part of exp(x + jy) at a place in an array. */
  public static void of(double x, double y, double[] out, int at) {
    if (x < -VANISHED) {
      out[at] = 0;
      out[at + 1] = 0;
      return;
    }
    double steps = Math.rint(x * (1 / DECAY_STEP));
    double a = x - steps * DECAY_STEP;
    int n = (int) steps;
    double size =
        x > VANISHED
            ? Math.exp(x)
            : POWERS[n & STEPS - 1]
                * Double.longBitsToDouble((long) ((n >> 8) + 1023) << 52)
                * (1 + a * (1 + a * (0.5 + a * (1.0 / 6 + a * (1.0 / 24)))));
    double turns = Math.rint(y * (1 / PHASE_STEP));
    double b = y - turns * PHASE_STEP;
    double square = b * b;
    double cos = size * (1 - square * (0.5 - square * (1.0 / 24 - square * (1.0 / 720))));
    double sin = size * b * (1 - square * (1.0 / 6 - square * (1.0 / 120)));
    int k = 2 * (int) ((long) turns & STEPS - 1);
    out[at] = TURNS[k] * cos - TURNS[k + 1] * sin;
    out[at + 1] = TURNS[k] * sin + TURNS[k + 1] * cos;
  }
}
