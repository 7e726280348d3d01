/** Integrates the kernels over pairs of segments. */
@NonNullByDefault
package org.stratawire.solver.internal.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
