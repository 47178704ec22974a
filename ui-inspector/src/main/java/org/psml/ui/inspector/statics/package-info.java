/** The panel that tells whether the model stands. */
@NullMarked
package org.psml.ui.inspector.statics;

import org.jspecify.annotations.NullMarked;
