package org.stratawire.solver.internal.multipole;

/**
 * Points of one layer that share the tables of their kernels.
 *
 * @param id what {@link GroupKernels} knows the group by
 * @param layer the layer that holds them
 * @param low the least height
 * @param high the greatest height
 * @param horizontal whether they carry current sideways
 * @param vertical whether they carry current up or down
 */
public record PointGroup(
    int id, int layer, double low, double high, boolean horizontal, boolean vertical) {}
