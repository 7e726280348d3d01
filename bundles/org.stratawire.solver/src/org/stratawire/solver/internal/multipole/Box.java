package org.stratawire.solver.internal.multipole;

/**
 * A place in the lattice of one level. All boxes of a level have one width, and the heights of a
 * group are divided into slabs that are no higher than that.
 *
 * @param level 0 for the width of the whole site; each further level halves it
 * @param column counts along x
 * @param row counts along y
 * @param slab counts upwards
 */
record Box(PointGroup group, int level, long column, long row, long slab) {}
