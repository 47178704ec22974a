package org.psml.engine.csg.clip;

/** How much of a solid lies behind a plane, or in a cutter. */
enum Overlap {
  NONE,
  SOME,
  ALL
}
