/** Presents sampled kernels and images as plots, tables and remarks. */
@NonNullByDefault
package org.stratawire.results.kernels;

import org.eclipse.jdt.annotation.NonNullByDefault;
