package org.stratawire.green;

/**
 * One layer of the earth.
 *
 * @param thickness in metres; ignored on the last layer, which has no bottom
 * @param soil what it is made of
 */
public record EarthLayer(double thickness, Soil soil) {}
