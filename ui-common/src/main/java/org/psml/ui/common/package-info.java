/** What the parts of the window share. It knows none of them. */
package org.psml.ui.common;
