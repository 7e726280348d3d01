/** The moment method: from wires to currents, on immutable records. */
@NonNullByDefault
package org.stratawire.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
