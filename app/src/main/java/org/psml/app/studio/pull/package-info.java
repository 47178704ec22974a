/** Joins the handle in the view to the text that a pull rewrites. */
@NullMarked
package org.psml.app.studio.pull;

import org.jspecify.annotations.NullMarked;
