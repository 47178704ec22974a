package org.psml.engine.model;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;

/** What made a node: its name, and the rule or method in the code. */
public record Origin(String name, CodeSite site) {

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Origin that && name.equals(that.name) && site.equals(that.site);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + site.hashCode();
  }
}
