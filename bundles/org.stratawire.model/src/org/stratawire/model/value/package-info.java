/** Value types and their written forms. */
@NonNullByDefault
package org.stratawire.model.value;

import org.eclipse.jdt.annotation.NonNullByDefault;
