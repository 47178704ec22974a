package org.psml.engine.code.value;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;

/** An error in a running program. The derivation adds the place and the chain of rules. */
public final class ModelRuntimeError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient CodeSite site;
  private final @Nullable String hint;

  public ModelRuntimeError(CodeSite site, String message) {
    this(site, message, null);
  }

  public ModelRuntimeError(CodeSite site, String message, @Nullable String hint) {
    super(message, null, false, false);
    this.site = site;
    this.hint = hint;
  }

  public CodeSite site() {
    return site;
  }

  public @Nullable String hint() {
    return hint;
  }
}
