/**
 * Text to syntax trees and coloured tokens.
 *
 * <p>No ANTLR type leaves this package and those below it. A text that does not parse gives one
 * {@link org.psml.engine.base.SourceError}, at its first error.
 */
@NullMarked
package org.psml.engine.syntax;

import org.jspecify.annotations.NullMarked;
