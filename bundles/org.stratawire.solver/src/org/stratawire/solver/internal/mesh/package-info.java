/** Divides wires into segments and chooses the unknowns. */
@NonNullByDefault
package org.stratawire.solver.internal.mesh;

import org.eclipse.jdt.annotation.NonNullByDefault;
