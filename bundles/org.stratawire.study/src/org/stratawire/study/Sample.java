package org.stratawire.study;

import org.stratawire.solver.Solution;

/**
 * The answer at one frequency of a sweep.
 *
 * @param frequency in Hz
 * @param solution the voltages and currents
 * @param interpolated whether it comes from the solutions at nearby frequencies
 */
public record Sample(double frequency, Solution solution, boolean interpolated) {}
