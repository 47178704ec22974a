/**
 * Pictures of models, by ray tracing the derived tree. No window or graphics card is involved.
 *
 * <p>A {@link org.psml.engine.render.scene.SceneIndexer} makes a scene of a model. A {@link
 * org.psml.engine.render.ProgressiveRender} draws it in passes that get finer, a {@link
 * org.psml.engine.render.StillPicture} is the last of those passes, and the {@link
 * org.psml.engine.render.ElementPicker} tells what one ray meets. The same request gives the same
 * pixels on every run, whatever the threads do. Cancelled work throws {@link
 * java.util.concurrent.CancellationException}.
 */
@NullMarked
package org.psml.engine.render;

import org.jspecify.annotations.NullMarked;
