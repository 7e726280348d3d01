package org.stratawire.study.safety.internal;

import java.util.List;
import org.stratawire.geometry.Point;
import org.stratawire.study.safety.Exposure;

/**
 * Ground with a surface layer or footwear of its own.
 *
 * @param name that of its area, as messages give it
 * @param corners those of the area
 * @param islands the polygons of the zones that lie within it, and take its place there
 * @param exposure what sets the limits on it
 */
public record Zone(
    String name, List<Point> corners, List<List<Point>> islands, Exposure exposure) {}
