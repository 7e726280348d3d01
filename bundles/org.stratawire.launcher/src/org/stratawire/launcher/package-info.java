/** Starts Equinox. Runs on the plain class path, before any bundle. */
@NonNullByDefault
package org.stratawire.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
