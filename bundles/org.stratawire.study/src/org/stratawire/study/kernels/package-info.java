/** Samples the kernels of strategies in the earth of a case, with no mesh and no solve. */
@NonNullByDefault
package org.stratawire.study.kernels;

import org.eclipse.jdt.annotation.NonNullByDefault;
