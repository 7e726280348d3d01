package org.stratawire.geometry;

/**
 * A place on a wire of a {@link WireNetwork}.
 *
 * @param wire the wire's index
 * @param position the distance from its start
 */
public record WirePoint(int wire, double position) {}
