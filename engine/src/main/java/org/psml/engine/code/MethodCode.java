package org.psml.engine.code;

import org.psml.engine.base.CodeSite;
import org.psml.engine.base.Digest;
import org.psml.engine.code.input.Input;
import org.psml.engine.model.Origin;

/** A method. Calls may refer to it before the compiler has given it its body. */
public final class MethodCode {
  /** The slot from which rules read {@code myShape}; the parameters follow it. */
  public static final int MY_SHAPE = 0;

  public final ClassCode owner;
  public final Origin origin;
  public final Input input;
  public final Digest identity;
  public final boolean holdsRules;
  public int slotCount;
  public StatementCode body = frame -> StatementCode.RETURNED;

  public MethodCode(ClassCode owner, String name, Input input, boolean holdsRules) {
    this.owner = owner;
    this.origin = new Origin(name, new CodeSite(input.name(), 0));
    this.input = input;
    this.identity = Digest.of(input.name());
    this.holdsRules = holdsRules;
  }
}
