/**
 * What the studio remembers between starts, and the folders that it keeps it in.
 *
 * <p>A value that is missing or damaged has its default, and unknown keys are kept.
 */
@NullMarked
package org.psml.app.studio.settings;

import org.jspecify.annotations.NullMarked;
