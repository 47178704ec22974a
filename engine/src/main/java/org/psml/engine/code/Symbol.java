package org.psml.engine.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.psml.engine.base.Digest;
import org.psml.engine.code.input.Input;

/** All rules of a block that have one predecessor. The compiler adds the rules. */
public final class Symbol {
  public final ClassCode owner;
  public final Input input;
  public final Digest identity;

  /** The variables around the block, by name. */
  public final Map<String, Binding> locals;

  public final List<Rule> rules = new ArrayList<>();

  /** Whether deriving it can take longer than looking it up. */
  public boolean worthCaching;

  public Symbol(ClassCode owner, Input input, Map<String, Binding> locals) {
    this.owner = owner;
    this.input = input;
    this.identity = Digest.of(input.name());
    this.locals = locals;
  }
}
