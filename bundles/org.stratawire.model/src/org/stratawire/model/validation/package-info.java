/** The rules that a case must meet. */
@NonNullByDefault
package org.stratawire.model.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
