/** The application shell: window, menus, start page and opening of files. */
package org.stratawire.workbench;
