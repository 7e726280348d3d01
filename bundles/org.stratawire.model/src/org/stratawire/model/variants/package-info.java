/** Paths to attributes, and what a parameter study asks for. It is not API. */
@NonNullByDefault
package org.stratawire.model.variants;

import org.eclipse.jdt.annotation.NonNullByDefault;
