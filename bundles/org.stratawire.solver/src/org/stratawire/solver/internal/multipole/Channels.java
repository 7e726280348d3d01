package org.stratawire.solver.internal.multipole;

import java.util.List;
import java.util.stream.IntStream;
import org.stratawire.green.Kernel;

/**
 * Numbers the real quantities that a point emits and receives. A channel is twice a quantity, plus
 * one for its imaginary part. The fields that answer the four sources are the three parts of the
 * induced field, and the potential.
 */
final class Channels {
  static final int CURRENT_X = 0;
  static final int CURRENT_Y = 1;
  static final int CURRENT_Z = 2;
  static final int CHARGE = 3;

  /** Which kernel carries which source to which field. */
  static final List<Path> PATHS =
      List.of(
          new Path(Kernel.HORIZONTAL, CURRENT_X, CURRENT_X),
          new Path(Kernel.HORIZONTAL, CURRENT_Y, CURRENT_Y),
          new Path(Kernel.VERTICAL, CURRENT_Z, CURRENT_Z),
          new Path(Kernel.COUPLING, CURRENT_Z, CHARGE),
          new Path(Kernel.COUPLING_SWAPPED, CHARGE, CURRENT_Z),
          new Path(Kernel.CHARGE, CHARGE, CHARGE));

  record Path(Kernel kernel, int field, int source) {}

  private Channels() {}

  /** Returns the channels of a group, ascending. */
  static int[] of(PointGroup group, int parts) {
    return IntStream.range(0, 8)
        .filter(channel -> channel % 2 < parts)
        .filter(
            channel ->
                channel / 2 == CHARGE
                    || (channel / 2 == CURRENT_Z ? group.vertical() : group.horizontal()))
        .toArray();
  }

  /** Returns the vector of a {@link FarField} that a channel draws on. */
  static int vector(int channel) {
    return (channel / 2 == CHARGE ? 2 : 0) + channel % 2;
  }
}
