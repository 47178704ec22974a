/** Reads Stanford PLY files, as text and in both byte orders. */
@NullMarked
package org.psml.engine.exchange.ply;

import org.jspecify.annotations.NullMarked;
