/**
 * Text to syntax trees and coloured tokens.
 *
 * <p>Trees are immutable records with spans; no ANTLR type leaves this package. A text that does
 * not parse gives one {@link org.psml.engine.base.SourceError}, at its first fault.
 */
@NullMarked
package org.psml.engine.syntax;

import org.jspecify.annotations.NullMarked;
