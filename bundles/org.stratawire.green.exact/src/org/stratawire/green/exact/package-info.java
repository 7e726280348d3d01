/** The {@code exact} strategy. Sommerfeld integrals. */
@NonNullByDefault
package org.stratawire.green.exact;

import org.eclipse.jdt.annotation.NonNullByDefault;
