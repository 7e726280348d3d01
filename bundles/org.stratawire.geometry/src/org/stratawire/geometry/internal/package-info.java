/** Helpers that the product's own bundles share. */
@NonNullByDefault
package org.stratawire.geometry.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
