package org.psml.engine.csg.overlay;

/** What becomes of a region of a face. */
enum RegionAction {
  DROP,
  KEEP,
  /** It bounds the result, but facing the other way. */
  FLIP
}
