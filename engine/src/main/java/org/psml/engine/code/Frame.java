package org.psml.engine.code;

import org.jspecify.annotations.Nullable;

/** One call of a method: what its code can see, and where it leaves its result. */
public final class Frame {
  public final Machine machine;
  public final Slots locals;
  public final Slots fields;
  public double numberResult;
  public @Nullable Object valueResult;

  public Frame(Machine machine, Slots locals, Slots fields) {
    this.machine = machine;
    this.locals = locals;
    this.fields = fields;
  }
}
