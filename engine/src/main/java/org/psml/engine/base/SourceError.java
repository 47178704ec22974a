package org.psml.engine.base;

import org.jspecify.annotations.Nullable;

/** Carries an error in the user's text to the border of the stage that found it. */
public final class SourceError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  public SourceError(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  public SourceError(Span span, String message) {
    this(span, message, null);
  }

  public SourceError(Span span, String message, @Nullable String hint) {
    this(Diagnostic.error(span, message, hint));
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
