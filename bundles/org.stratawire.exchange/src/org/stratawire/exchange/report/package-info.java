/** The HTML report of a run. */
@NonNullByDefault
package org.stratawire.exchange.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
