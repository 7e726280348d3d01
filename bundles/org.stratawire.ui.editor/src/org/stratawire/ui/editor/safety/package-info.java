/** The dialogs that only safety studies need. */
package org.stratawire.ui.editor.safety;
