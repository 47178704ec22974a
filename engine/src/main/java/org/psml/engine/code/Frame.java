package org.psml.engine.code;

import org.jspecify.annotations.Nullable;
import org.psml.engine.code.value.VariableSlots;

/** One call of a method: what its code can see, and where it leaves its result. */
public final class Frame {
  public final ExecutionContext execution;
  public final VariableSlots locals;
  public final VariableSlots fields;
  public double numberResult;
  public @Nullable Object valueResult;

  public Frame(ExecutionContext execution, VariableSlots locals, VariableSlots fields) {
    this.execution = execution;
    this.locals = locals;
    this.fields = fields;
  }
}
