/** Runs the variants of a study as a Slurm job array, over a folder that all nodes see. */
@NonNullByDefault
package org.stratawire.cli.cluster;

import org.eclipse.jdt.annotation.NonNullByDefault;
