/** The command line. */
@NonNullByDefault
package org.stratawire.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
