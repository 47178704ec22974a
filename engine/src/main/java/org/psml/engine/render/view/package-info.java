/**
 * How a model is looked at: the camera, the sun, the section and the options of a picture.
 *
 * <p>All are immutable values that know nothing of any model. Angles are in degrees, and y is up.
 */
@NullMarked
package org.psml.engine.render.view;

import org.jspecify.annotations.NullMarked;
