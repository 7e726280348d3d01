/** Builds and solves the linear system of one frequency. */
@NonNullByDefault
package org.stratawire.solver.internal.system;

import org.eclipse.jdt.annotation.NonNullByDefault;
