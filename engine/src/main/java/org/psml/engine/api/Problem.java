package org.psml.engine.api;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import org.psml.engine.base.Diagnostic;

/**
 * An error or a warning, with its place.
 *
 * @param line from 1
 * @param column from 1
 * @param hint what may help; empty if nothing is known to
 */
public record Problem(
    boolean isError, Path file, int line, int column, String message, String hint) {
  static Problem of(Diagnostic found) {
    return new Problem(
        found.isError(),
        found.span().source().path(),
        found.span().line(),
        found.span().column(),
        found.message(),
        requireNonNullElse(found.hint(), ""));
  }

  /** As {@code File.psm:LINE:COLUMN: error: message}. */
  @Override
  public String toString() {
    return file.getFileName()
        + ":"
        + line
        + ":"
        + column
        + (isError ? ": error: " : ": warning: ")
        + message;
  }
}
