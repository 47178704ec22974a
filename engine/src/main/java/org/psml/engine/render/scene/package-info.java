/**
 * A derived tree as rays see it.
 *
 * <p>Each large node has one index, in its own coordinates, however often it stands in the model,
 * and keeps it through edits that leave the node alone. Small nodes are folded into the index above
 * them. Solids and voids have separate indexes. A scene is immutable and safe for several threads;
 * each thread casts rays with a {@link org.psml.engine.render.scene.RayCaster} of its own.
 *
 * <p>Elements are numbered in the order of {@link org.psml.engine.model.Branch#elements()}. What a
 * ray meets does not depend on how the tree was indexed: faces that coincide are ordered by number.
 */
@NullMarked
package org.psml.engine.render.scene;

import org.jspecify.annotations.NullMarked;
