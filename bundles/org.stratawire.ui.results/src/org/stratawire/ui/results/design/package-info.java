/** The dialog that searches for a cheaper or a safe layout. */
package org.stratawire.ui.results.design;
