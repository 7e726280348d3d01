package org.stratawire.solver;

import org.stratawire.geometry.Line;

/**
 * One segment of a mesh, in the problem's coordinates and its wire's direction.
 *
 * @param conductor the name of its conductor
 * @param distance how far along that conductor it starts
 * @param axis where it lies
 */
public record MeshSegment(String conductor, double distance, Line axis) {}
