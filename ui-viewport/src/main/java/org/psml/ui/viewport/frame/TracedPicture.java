package org.psml.ui.viewport.frame;

import org.psml.engine.render.ProgressiveRender;
import org.psml.engine.render.RenderRequest;
import org.psml.ui.viewport.scene.ShownScene;

/** The state of a render after one of its passes. */
record TracedPicture(
    DrawRequest request,
    ShownScene shown,
    ProgressiveRender render,
    RenderRequest sized,
    ViewFrame.Quality quality) {}
