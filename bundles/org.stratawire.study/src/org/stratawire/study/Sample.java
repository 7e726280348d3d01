package org.stratawire.study;

import org.stratawire.solver.Solution;

/**
 * The answer at one frequency of a sweep.
 *
 * @param frequency in Hz
 * @param solution the voltages and currents
 */
public record Sample(double frequency, Solution solution) {}
