/** The editor of a case: outline, form, problems and run controls. */
package org.stratawire.ui.editor;
