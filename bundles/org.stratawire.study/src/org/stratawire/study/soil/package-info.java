/** Layers from four-probe soundings. */
@NonNullByDefault
package org.stratawire.study.soil;

import org.eclipse.jdt.annotation.NonNullByDefault;
