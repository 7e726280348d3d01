/** The toolkit for strategies that are written in the spectral domain. */
@NonNullByDefault
package org.stratawire.green.spectral;

import org.eclipse.jdt.annotation.NonNullByDefault;
