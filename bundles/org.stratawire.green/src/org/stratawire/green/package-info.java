/**
 * The plug-in API for Green functions of layered earth.
 *
 * <p>Conventions, for the whole product: SI units; time factor exp(st) with Re s &ge; 0 and Im s
 * &ge; 0; z up, with the surface at z = 0; the permeability of vacuum in every layer; square roots
 * with a real part that is not negative. Layer 0 is the air.
 */
@NonNullByDefault
package org.stratawire.green;

import org.eclipse.jdt.annotation.NonNullByDefault;
