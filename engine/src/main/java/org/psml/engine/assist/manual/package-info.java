/**
 * The pages of the manual, and the built-in names with their help. The names are read from the
 * tables of those pages, so the editor knows exactly what the reference lists.
 */
@NullMarked
package org.psml.engine.assist.manual;

import org.jspecify.annotations.NullMarked;
