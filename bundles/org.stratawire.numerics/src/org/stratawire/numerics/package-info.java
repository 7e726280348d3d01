/** Quadrature, Bessel functions, interpolation and LAPACK. */
@NonNullByDefault
package org.stratawire.numerics;

import org.eclipse.jdt.annotation.NonNullByDefault;
