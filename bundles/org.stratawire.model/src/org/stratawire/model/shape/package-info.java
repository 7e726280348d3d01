/** Turns the parametric parts of a case into plain wires and numbers. */
@NonNullByDefault
package org.stratawire.model.shape;

import org.eclipse.jdt.annotation.NonNullByDefault;
