/** The panels that search for values: the best design, and the best fit to a scan. */
@NullMarked
package org.psml.ui.inspector.search;

import org.jspecify.annotations.NullMarked;
