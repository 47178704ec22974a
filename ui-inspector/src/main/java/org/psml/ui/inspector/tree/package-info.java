/**
 * The derivation tree, the query box, and the facts of the selected node. The tree makes items only
 * for the nodes that are unfolded, so its cost does not grow with the model.
 */
@NullMarked
package org.psml.ui.inspector.tree;

import org.jspecify.annotations.NullMarked;
