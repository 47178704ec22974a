/**
 * Plans, sections and elevations as true vectors.
 *
 * <p>{@link org.psml.engine.drawing.LineDrawing#of} projects the model, cuts it, and removes hidden
 * lines, all exactly on the meshes. A {@link org.psml.engine.drawing.Sheet} lays the result out on
 * paper for any {@link org.psml.engine.drawing.Plotter}.
 */
@NullMarked
package org.psml.engine.drawing;

import org.jspecify.annotations.NullMarked;
