package org.psml.engine.optimize;

import java.util.function.ToDoubleFunction;

/** Arithmetic over named figures. */
@FunctionalInterface
public interface Formula {
  double value(ToDoubleFunction<String> figures);
}
