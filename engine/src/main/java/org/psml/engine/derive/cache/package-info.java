/**
 * Reuses subtrees within a run and from one run to the next.
 *
 * <p>Reuse cannot be observed: a hit gives the tree, prints, warnings, charges and list of files
 * read that running the rule would give. The memory kept for earlier versions of a model is
 * bounded.
 */
@NullMarked
package org.psml.engine.derive.cache;

import org.jspecify.annotations.NullMarked;
