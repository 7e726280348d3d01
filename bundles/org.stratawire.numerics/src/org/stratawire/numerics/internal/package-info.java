/** Iteration, sparse factors and matrix products, for the solver alone. */
@NonNullByDefault
package org.stratawire.numerics.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
