/** The {@code complex-image} strategy. Spherical waves from images at complex depths. */
@NonNullByDefault
package org.stratawire.green.compleximage;

import org.eclipse.jdt.annotation.NonNullByDefault;
