/** Runs a study for many variants of its case. It is not API. */
@NonNullByDefault
package org.stratawire.study.variants;

import org.eclipse.jdt.annotation.NonNullByDefault;
