/** An open case, with no widgets: its commands, selection, analysis and file. */
package org.stratawire.ui.editor.session;
