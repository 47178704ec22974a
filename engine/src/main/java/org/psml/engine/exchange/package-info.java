/**
 * Models to files and back.
 *
 * <p>The same model gives the same bytes in every locale and on every run. Files are written under
 * other names and put in place only when all of them are whole.
 */
@NullMarked
package org.psml.engine.exchange;

import org.jspecify.annotations.NullMarked;
