package org.psml.engine.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Span;

/** A statement. */
public sealed interface Stmt {
  Span span();

  /** Statements in braces. */
  record Block(List<Stmt> statements, Span span) implements Stmt {}

  /** A block of rules; the first one's predecessor is its axiom. */
  record Rules(List<Production> productions, Span span) implements Stmt {}

  /** Declares local variables. */
  record Locals(List<Variable> variables, Span span) implements Stmt {}

  /** An expression evaluated for its effect. */
  record Evaluation(Expr expression, Span span) implements Stmt {}

  /** {@code if}, with or without {@code else}. */
  record If(Expr condition, Stmt yes, @Nullable Stmt no, Span span) implements Stmt {}

  /** {@code for}, {@code while}, or, where the body runs before the first test, {@code do}. */
  record Loop(
      List<Stmt> first,
      @Nullable Expr condition,
      List<Stmt> next,
      Stmt body,
      boolean bodyFirst,
      Span span)
      implements Stmt {}

  /** {@code for (variable : array)}. */
  record ForEach(Variable variable, Expr array, Stmt body, Span span) implements Stmt {}

  /** {@code switch}. */
  record Switch(Expr subject, List<Case> cases, Span span) implements Stmt {}

  /** One case of a {@link Switch}; {@code default} has no labels. */
  record Case(List<Expr> labels, List<Stmt> statements, boolean fallsThrough) {}

  /** Leaves a loop or a switch, or goes on to the next round. */
  record Jump(boolean continues, @Nullable Name label, Span span) implements Stmt {}

  /** {@code label: body}. */
  record Labelled(Name label, Stmt body, Span span) implements Stmt {}

  /** {@code return}. */
  record Return(@Nullable Expr value, Span span) implements Stmt {}

  /** {@code assert condition : message}. */
  record Assert(Expr condition, @Nullable Expr message, Span span) implements Stmt {}
}
