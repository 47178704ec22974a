/**
 * Runs the generated lexers and parsers, and words their errors. Only {@code engine.syntax} uses
 * it.
 *
 * <p>Offsets count chars, as strings and the editor do. Parts of Java that PSML lacks are named
 * only once a text has failed to parse, so a model may use their words as names.
 */
@NullMarked
package org.psml.engine.syntax.parse;

import org.jspecify.annotations.NullMarked;
