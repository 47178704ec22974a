/** Wavefront OBJ with its MTL materials, read and written as a stream. */
@NullMarked
package org.psml.engine.exchange.wavefront;

import org.jspecify.annotations.NullMarked;
