package org.psml.engine.derive;

/** A part of a {@link Draft} that can still change. */
sealed interface Live permits Draft, Matter {}
