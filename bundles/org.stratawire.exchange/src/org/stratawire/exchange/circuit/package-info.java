/** Writes a structure's ports for network simulators. */
@NonNullByDefault
package org.stratawire.exchange.circuit;

import org.eclipse.jdt.annotation.NonNullByDefault;
