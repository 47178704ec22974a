package org.psml.ui.viewport.scene;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which parts of a model are drawn.
 *
 * @param isolated all that is drawn, unless it is null
 */
public record Filter(Set<Target> hidden, @Nullable Target isolated) {
  public static final Filter NONE = new Filter(Set.of(), null);

  public Filter hiding(Target target) {
    Set<Target> more = new HashSet<>(hidden);
    more.add(target);
    return new Filter(Set.copyOf(more), isolated);
  }

  public Filter isolating(@Nullable Target target) {
    return new Filter(hidden, target);
  }
}
