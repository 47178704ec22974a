/**
 * The tree while it is being derived.
 *
 * <p>Finished nodes are immutable and shared. A node here is either still at work, or was opened by
 * a query so that one terminal can change. Freezing it gives back the very same finished node if
 * nothing changed. Poses in this tree may be reflections.
 */
@NullMarked
package org.psml.engine.derive.tree;

import org.jspecify.annotations.NullMarked;
