/** Writes results as tables and plots, with no display. */
@NonNullByDefault
package org.stratawire.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
