/** Touch and step voltages in a fault, and their verdict by IEEE Std 80. */
@NonNullByDefault
package org.stratawire.study.safety;

import org.eclipse.jdt.annotation.NonNullByDefault;
