/** Draws the wires, and edits them with the mouse. */
package org.stratawire.ui.editor.geometry;
