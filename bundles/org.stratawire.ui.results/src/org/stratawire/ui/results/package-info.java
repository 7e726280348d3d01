/** Runs studies as jobs, and shows their results. */
package org.stratawire.ui.results;
