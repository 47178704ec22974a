package org.psml.engine.code;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Site;

/** An error in a running program. The derivation adds the place and the chain of rules. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Site site;
  private final @Nullable String hint;

  public Fault(Site site, String message) {
    this(site, message, null);
  }

  public Fault(Site site, String message, @Nullable String hint) {
    super(message, null, false, false);
    this.site = site;
    this.hint = hint;
  }

  public Site site() {
    return site;
  }

  public @Nullable String hint() {
    return hint;
  }
}
