/** Prepares parameter studies. */
@NonNullByDefault
package org.stratawire.study.variants.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
