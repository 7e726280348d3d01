/** Presents the results of parameter studies. */
@NonNullByDefault
package org.stratawire.results.variants;

import org.eclipse.jdt.annotation.NonNullByDefault;
