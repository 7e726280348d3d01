/** Threads, memory and adaptive sampling, which all kinds of study share. */
@NonNullByDefault
package org.stratawire.study.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
