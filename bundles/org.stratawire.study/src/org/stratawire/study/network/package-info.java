/** A structure as a network of ports, and its passive rational model. */
@NonNullByDefault
package org.stratawire.study.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
