/** Waveforms, and the response to them by the numerical Laplace transform. */
@NonNullByDefault
package org.stratawire.study.lightning;

import org.eclipse.jdt.annotation.NonNullByDefault;
