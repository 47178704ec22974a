/**
 * Shakes a model's solids as rigid bodies, with Bullet. Units are metres, kilograms and seconds.
 *
 * <p>The work is done in the frame of the ground, where shaking is a sideways pull on every body.
 * That is exact for a ground that does not turn, and the bodies start at rest on it. The same input
 * gives the same output. No Bullet type leaves this package, and nothing loads Bullet until a
 * simulation starts.
 */
@NullMarked
package org.psml.engine.physics;

import org.jspecify.annotations.NullMarked;
