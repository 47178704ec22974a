/** Areas of solids: their surfaces, their footprints, and the faces where two touch. */
@NullMarked
package org.psml.engine.geometry.measure;

import org.jspecify.annotations.NullMarked;
