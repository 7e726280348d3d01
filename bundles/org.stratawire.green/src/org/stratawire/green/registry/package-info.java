/** Finds the strategies that bundles contribute. */
@NonNullByDefault
package org.stratawire.green.registry;

import org.eclipse.jdt.annotation.NonNullByDefault;
