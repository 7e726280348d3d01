/** The {@code image} strategy. Quasi-static images. */
@NonNullByDefault
package org.stratawire.green.image;

import org.eclipse.jdt.annotation.NonNullByDefault;
