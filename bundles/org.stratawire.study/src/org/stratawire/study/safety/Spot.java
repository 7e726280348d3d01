package org.stratawire.study.safety;

import org.stratawire.geometry.Point;

/**
 * A touch or step voltage and its place.
 *
 * @param volts its magnitude
 * @param at where the feet are, or the first foot
 * @param to the second foot of a step; for a touch the same as {@code at}
 */
public record Spot(double volts, Point at, Point to) {}
