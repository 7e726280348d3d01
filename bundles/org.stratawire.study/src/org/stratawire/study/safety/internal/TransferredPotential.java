package org.stratawire.study.safety.internal;

import org.stratawire.geometry.Point;

/**
 * The potential that a pipe, a fence or a cable carries away. The values are in volts.
 *
 * @param conductor its name, or that of an unbonded piece
 * @param bonded whether it is joined to metal that a source feeds
 * @param highest the highest potential anywhere on it
 * @param end its point that is furthest from the site
 * @param distance from the site to that point, in metres
 * @param metal its potential there
 * @param ground the potential of the surface there
 * @param difference the voltage between the two
 */
public record TransferredPotential(
    String conductor,
    boolean bonded,
    double highest,
    Point end,
    double distance,
    double metal,
    double ground,
    double difference) {}
