package org.psml.engine.code;

/**
 * Runs a statement, and tells how it ended: by a constant here, or by a jump's own larger number.
 */
@FunctionalInterface
public interface StatementCode {
  int COMPLETED = 0;
  int RETURNED = 1;

  int run(Frame frame);
}
