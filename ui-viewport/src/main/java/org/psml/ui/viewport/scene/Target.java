package org.psml.ui.viewport.scene;

import java.util.List;
import java.util.function.Predicate;
import org.psml.engine.model.Origin;

/**
 * Some nodes of a model, with all that is below them. It outlives the model that it was made for.
 */
public sealed interface Target {
  /** The nodes of a name. */
  record Named(String name) implements Target {}

  /**
   * The node or terminal that these part indices lead to from the root, as long as it has this
   * name.
   */
  record At(List<Integer> trail, String name) implements Target {}

  /** The nodes that a valid shape path matches. */
  record Query(String path) implements Target {}

  /** The nodes that some rules or methods made. The test is run off the UI thread. */
  record MadeBy(Predicate<Origin> test) implements Target {}
}
