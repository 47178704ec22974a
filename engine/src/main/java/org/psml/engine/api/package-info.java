/**
 * PSML as a library. Start at {@link org.psml.engine.api.Psml#load}.
 *
 * <p>This is the only package whose types stay compatible from one release to the next. All others
 * are internal, and none of their types shows here.
 */
@NullMarked
package org.psml.engine.api;

import org.jspecify.annotations.NullMarked;
