/** The earth wires, neutrals and cable sheaths that carry a part of a fault current away. */
@NonNullByDefault
package org.stratawire.study.lines;

import org.eclipse.jdt.annotation.NonNullByDefault;
