/**
 * The derived tree and what can be read off it: elements, materials, statistics, selections.
 *
 * <p>Everything here is immutable and safe to share between threads. A subtree is in its own
 * coordinates and knows nothing of what it inherits, so one {@link org.psml.engine.model.Node} may
 * stand in many places and in many versions of a model. No walk recurses by the depth of the tree.
 */
@NullMarked
package org.psml.engine.model;

import org.jspecify.annotations.NullMarked;
