/**
 * Lists, tables and trees over numbered points, edges and boxes. They hold primitives in flat
 * arrays, since a mesh may have millions of entries.
 */
@NullMarked
package org.psml.engine.geometry.mesh.index;

import org.jspecify.annotations.NullMarked;
