package org.psml.engine.base;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mistake or a doubt, for the user.
 *
 * @param chain the rules and methods that led here, outermost first; empty outside a derivation
 */
public record Diagnostic(
    Severity severity, Span span, String message, @Nullable String hint, List<TraceEntry> chain) {

  /** The hint for work that has run out of memory. */
  public static final String MORE_MEMORY =
      "make the model smaller, or give Java more memory, as with JAVA_TOOL_OPTIONS=-Xmx8g";

  /** An error stops the run; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** One rule or method of a chain, which followed itself {@code times} times. */
  public record TraceEntry(String name, Span span, int times) {}

  public static Diagnostic error(Span span, String message, @Nullable String hint) {
    return new Diagnostic(Severity.ERROR, span, message, hint, List.of());
  }

  public static Diagnostic warning(Span span, String message, @Nullable String hint) {
    return new Diagnostic(Severity.WARNING, span, message, hint, List.of());
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
