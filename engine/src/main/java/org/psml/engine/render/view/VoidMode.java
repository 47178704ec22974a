package org.psml.engine.render.view;

/** How the voids of a model are shown. */
public enum VoidMode {
  HIDDEN,
  /** As tinted glass among the solids. */
  SEE_THROUGH,
  /** As opaque blocks, seen through faint solids. */
  GHOSTED_WALLS,
  /** As opaque blocks, without the solids. */
  ALONE
}
