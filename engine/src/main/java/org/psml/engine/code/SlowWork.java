package org.psml.engine.code;

import org.psml.engine.base.CodeSite;

/**
 * Counts work that takes far longer than a loop step, such as Booleans. A large model may do any
 * amount of it, so it is held against the step limit only within one loop or deep recursion.
 *
 * <p>A unit is about a nanosecond on a desktop machine. Amounts must follow from the values at hand
 * alone, never from the clock or from what a cache holds.
 */
public interface SlowWork {
  void add(long units);

  long total();

  /** Stops the run if a loop has done too much since the total was {@code start}. */
  void checkLoop(long start, CodeSite site);
}
