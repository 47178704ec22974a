package org.psml.engine.code;

/** Computes a number, or a boolean as 1 or 0. */
@FunctionalInterface
public interface NumberCode {
  double run(Frame frame);
}
