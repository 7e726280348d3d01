/** Contours of the potential on the surface. */
@NonNullByDefault
package org.stratawire.study.contour;

import org.eclipse.jdt.annotation.NonNullByDefault;
