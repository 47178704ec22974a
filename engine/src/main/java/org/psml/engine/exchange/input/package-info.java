/**
 * What the readers of mesh files share: lines and words, warnings, and the files beside a mesh.
 *
 * <p>Text is streamed, so a file costs only the memory of what it holds.
 */
@NullMarked
package org.psml.engine.exchange.input;

import org.jspecify.annotations.NullMarked;
