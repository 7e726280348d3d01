package org.stratawire.study.safety.internal;

import org.stratawire.study.safety.Region;

/**
 * Ground on which a voltage has one limit.
 *
 * @param region where the feet are
 * @param limit in volts
 */
public record LimitRegion(Region region, double limit) {}
