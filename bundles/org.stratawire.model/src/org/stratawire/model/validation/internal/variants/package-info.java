/** The traits of parameter studies. */
@NonNullByDefault
package org.stratawire.model.validation.internal.variants;

import org.eclipse.jdt.annotation.NonNullByDefault;
