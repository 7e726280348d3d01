/** Reads tables as people save and paste them: soundings, waveforms and wires. */
@NonNullByDefault
package org.stratawire.exchange.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
