/**
 * A model's solids as loose bodies on the ground: which lie near each other, and which overlap and
 * so count as one. The earthquake and the statics both start from this, so that they can be
 * compared.
 */
@NullMarked
package org.psml.engine.assembly;

import org.jspecify.annotations.NullMarked;
