/** Presents a design beside the layout that it replaces. */
@NonNullByDefault
package org.stratawire.results.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
