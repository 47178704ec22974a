package org.psml.engine.csg;

/** What becomes of a region of a face. */
enum Verdict {
  DROP,
  KEEP,
  /** It bounds the result, but facing the other way. */
  FLIP
}
