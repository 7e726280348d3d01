/** The {@code published} strategy. The exact model of the 2011 paper, as printed. */
@NonNullByDefault
package org.stratawire.green.published;

import org.eclipse.jdt.annotation.NonNullByDefault;
