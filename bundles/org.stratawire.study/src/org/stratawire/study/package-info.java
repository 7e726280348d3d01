/** Runs the studies of a case, and holds their results. */
@NonNullByDefault
package org.stratawire.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
