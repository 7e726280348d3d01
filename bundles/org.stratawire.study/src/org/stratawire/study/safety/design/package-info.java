/** Searches for the cheapest layout of wires and rods that passes a safety study. */
@NonNullByDefault
package org.stratawire.study.safety.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
