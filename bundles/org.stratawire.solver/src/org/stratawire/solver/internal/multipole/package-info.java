/** Sums the fields of many distant points in linear time, by interpolating the kernels in boxes. */
@NonNullByDefault
package org.stratawire.solver.internal.multipole;

import org.eclipse.jdt.annotation.NonNullByDefault;
