package org.psml.engine.derive.context;

import java.util.List;
import org.psml.engine.base.Span;

/**
 * How much of a derivation was done anew.
 *
 * @param derived the nodes whose rule or method ran
 * @param reused the nodes that came from the cache
 * @param rules what ran, by name
 */
public record WorkReport(long derived, long reused, List<RuleWork> rules) {
  public static final WorkReport NONE = new WorkReport(0, 0, List.of());

  /**
   * The work of one symbol or method.
   *
   * @param nanos the time spent in it, without its successors; 0 unless the run was timed
   */
  public record RuleWork(String name, Span span, long runs, long hits, long nanos) {}

  /** The share of nodes reused, from 0 to 1. */
  public double reusedShare() {
    return reused == 0 ? 0 : (double) reused / (double) (derived + reused);
  }
}
