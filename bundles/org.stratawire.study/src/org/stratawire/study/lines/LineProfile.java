package org.stratawire.study.lines;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The state of one line in a fault.
 *
 * @param wire the line
 * @param currents that of each span in amperes, flowing away from the site
 * @param potentials those of the site, of each tower and of the remote station, in volts
 */
public record LineProfile(EarthWire wire, List<Complex> currents, List<Complex> potentials) {}
