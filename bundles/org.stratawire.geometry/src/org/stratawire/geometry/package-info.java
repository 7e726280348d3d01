/** Straight wires and where they touch. Metres, z up, the surface at z = 0. */
@NonNullByDefault
package org.stratawire.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
