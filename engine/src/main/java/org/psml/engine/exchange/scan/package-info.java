/** Reads surveys: point clouds as text or PLY, and meshes, whose surface is sampled. */
@NullMarked
package org.psml.engine.exchange.scan;

import org.jspecify.annotations.NullMarked;
