package org.stratawire.study.safety.design;

/**
 * The choices that the search makes.
 *
 * @param along the strips between the wires in the main direction
 * @param across those between the wires across it
 * @param rods how many of the best places get a rod
 * @param rodLength in metres
 */
record Plan(Spacing along, Spacing across, int rods, double rodLength) {
  Plan withStrips(int alongStrips, int acrossStrips) {
    return new Plan(along.resized(alongStrips), across.resized(acrossStrips), rods, rodLength);
  }

  Plan withRods(int count) {
    return new Plan(along, across, count, rodLength);
  }

  Plan withRodLength(double length) {
    return new Plan(along, across, rods, length);
  }

  int strips() {
    return along.strips() + across.strips();
  }
}
