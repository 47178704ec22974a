/** The product's entry point. It joins the command line to the studio, and does nothing else. */
@NullMarked
package org.psml.app;

import org.jspecify.annotations.NullMarked;
