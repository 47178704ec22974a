/**
 * The colour of one sample of a picture: materials, sun and sky, lines, cut faces and the ground.
 *
 * <p>Light adds in linear values, and materials are read as the glTF export writes them. A sample
 * depends only on the scene, the view, its pixel and its number, so threads cannot change a
 * picture. Every length is relative to the view or the model, so neither size nor place matters.
 */
@NullMarked
package org.psml.engine.render.shading;

import org.jspecify.annotations.NullMarked;
