/** Starts, checks and installs the plug-ins of other people. */
@NonNullByDefault
package org.stratawire.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
