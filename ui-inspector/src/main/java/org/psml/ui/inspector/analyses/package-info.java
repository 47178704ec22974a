/** The list of the studio's analyses: the only place that names them. */
@NullMarked
package org.psml.ui.inspector.analyses;

import org.jspecify.annotations.NullMarked;
