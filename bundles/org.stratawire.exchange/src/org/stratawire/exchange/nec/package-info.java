/** Reads and writes NEC decks. */
@NonNullByDefault
package org.stratawire.exchange.nec;

import org.eclipse.jdt.annotation.NonNullByDefault;
