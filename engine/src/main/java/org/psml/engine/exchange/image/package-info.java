/**
 * Textures: checking image files, decoding them, and encoding them for an export.
 *
 * <p>PNG and JPEG files are checked and copied without the image libraries, which take long to
 * load. Grey images keep their levels, with no gamma curve. Nothing here needs a display.
 */
@NullMarked
package org.psml.engine.exchange.image;

import org.jspecify.annotations.NullMarked;
