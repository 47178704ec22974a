/**
 * Images as the tracer reads them: decoded once, with smaller copies for filtering.
 *
 * <p>Textures are immutable, and the cache is safe for several threads. A file that cannot be read
 * gives no texture; the derivation has warned of it already.
 */
@NullMarked
package org.psml.engine.render.texture;

import org.jspecify.annotations.NullMarked;
