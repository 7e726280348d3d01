/** Reads conductors from ASCII DXF drawings. */
@NonNullByDefault
package org.stratawire.exchange.dxf;

import org.eclipse.jdt.annotation.NonNullByDefault;
