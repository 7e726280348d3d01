/** Loads and saves case files. */
@NonNullByDefault
package org.stratawire.model.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
