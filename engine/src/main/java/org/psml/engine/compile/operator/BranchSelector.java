package org.psml.engine.compile.operator;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.SourceError;
import org.psml.engine.code.Frame;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.ValueEquality;
import org.psml.engine.code.value.Type;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.tree.Expr;

/** Picks one of several branches, by its index; -1 is none. */
@FunctionalInterface
public interface BranchSelector {
  int select(Frame frame);

  /** The choice of a {@code switch}, given each case's labels; {@code default} has none. */
  static BranchSelector of(Expr subject, List<List<Expr>> cases, CompileContext context) {
    TypedCode value = context.expression(subject);
    if (value.type().isArray()
        || value.type().equals(Type.SHAPE)
        || !value.type().arguments().isEmpty()) {
      throw new SourceError(
          subject.span(), "a switch needs a number or a text, not " + value.type().withArticle());
    }
    List<ValueCode> labels = new ArrayList<>();
    List<Integer> targets = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < cases.size(); i++) {
      for (Expr label : cases.get(i)) {
        if (!seen.add(label.span().text())) {
          throw new SourceError(
              label.span(), "this switch already has the case " + label.span().text());
        }
        labels.add(
            (value.type().equals(Type.ANY)
                    ? context.expression(label)
                    : context.expression(label, value.type()))
                .value());
        targets.add(i);
      }
    }
    CodeSite site = context.site(subject.span());
    int fallback = cases.indexOf(List.<Expr>of());
    return frame -> {
      Object wanted = value.value().run(frame);
      for (int i = 0; i < labels.size(); i++) {
        if (ValueEquality.same(wanted, labels.get(i).run(frame), frame.execution, site)) {
          return targets.get(i);
        }
      }
      return fallback;
    };
  }
}
