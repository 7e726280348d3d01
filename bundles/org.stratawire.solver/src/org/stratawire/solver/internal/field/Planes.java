package org.stratawire.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes the four complex values of {@link KernelReader#read} apart into eight real ones, the
 * planes. Each is stored and applied on its own. So those that are zero cost nothing, and the terms
 * in s are never added to those in 1/s.
 *
 * <p>A plane acts on the four real vectors of a {@link FarField}.
 */
final class Planes {
  private Planes() {}

  /** One real product: a plane takes a source vector to a field vector. */
  record Product(int plane, int source, int field, double sign) {
    /** Returns the vector that the transposed plane reads. */
    int reverseSource() {
      return field & 2 | source & 1;
    }

    /** Returns the vector that the transposed plane adds to. */
    int reverseField() {
      return source & 2 | field & 1;
    }
  }

  /** Returns the planes that a field has. */
  static int[] of(TabulatedGreenFunction field) {
    return IntStream.range(field.conductionOnly ? 6 : 0, 8)
        .filter(plane -> plane % 2 == 0 || !field.isReal())
        .toArray();
  }

  /** Returns the products of a field. If it is real, they read only real sources. */
  static List<Product> products(TabulatedGreenFunction field) {
    List<Product> products = new ArrayList<>();
    for (int plane : of(field)) {
      for (int part = 0; part < (field.isReal() ? 1 : 2); part++) {
        products.add(
            new Product(
                plane,
                2 * (plane / 4) + part,
                (plane & 2) + (plane % 2 ^ part),
                plane % 2 + part == 2 ? -1 : 1));
      }
    }
    return products;
  }

  /**
   * Returns the place of a vector among the eight {@link Moments} of a segment. With the ramp it is
   * two further.
   */
  static int slot(int vector) {
    return 4 * (vector / 2) + vector % 2;
  }
}
