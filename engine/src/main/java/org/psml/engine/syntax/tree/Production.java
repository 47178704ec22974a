package org.psml.engine.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Span;

/**
 * One rule.
 *
 * @param successors null where the rule has no list, as after a closing {@code void()}
 * @param digest of the rule's tokens, so blind to spacing and comments
 */
public record Production(
    Name predecessor,
    @Nullable Expr condition,
    List<Expr.Call> functions,
    @Nullable List<Successor> successors,
    Digest digest,
    Span span) {

  /** A symbol or {@code terminal}, or with arguments a call. */
  public record Successor(Name name, @Nullable List<Expr> arguments, Span span) {}
}
