package org.psml.engine.compile.context;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Span;
import org.psml.engine.base.Wording;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.syntax.ClassFile;
import org.psml.engine.syntax.Literal;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Variable;

/** Values from the options that take the place of fields' initializers. */
final class FieldOverrides {
  private final Path main;
  private final Map<String, Literal> values;
  private final Set<String> names = new TreeSet<>();

  FieldOverrides(ClassFile main, Map<String, Literal> values) {
    this.main = main.source().path();
    this.values = values;
  }

  /** Every name by which one of the fields met so far can be set. */
  Set<String> names() {
    return names;
  }

  /** What a field starts as: its setting if it has one, or else its own initializer. */
  @Nullable Expr initializer(ClassFile owner, Variable field, Type type, CodeUnitBuilder unit) {
    String plain = field.name().text();
    String qualified = owner.name().text() + "." + plain;
    for (String name :
        owner.source().path().equals(main) ? List.of(qualified, plain) : List.of(qualified)) {
      names.add(name);
      Literal value = values.get(name);
      if (value != null) {
        names.add(owner.source().path().equals(main) ? plain : qualified);
        unit.dependsOn(qualified + "=" + value);
        return expression(value, type.unboxed(), name, field.name().span());
      }
    }
    return field.initial();
  }

  private static Expr expression(Literal value, Type type, String name, Span span) {
    if (value instanceof Literal.OfList list && type.isArray()) {
      return new Expr.ArrayInitializer(
          null,
          list.items().stream()
              .map(item -> expression(item, type.element().unboxed(), name, span))
              .toList(),
          span);
    }
    if (value instanceof Literal.OfNumber number && type.isHeldAsDouble()) {
      if (!type.isWhole() || number.value() == (int) number.value()) {
        return new Expr.NumberLiteral(number.value(), type.isWhole(), span);
      }
    }
    if (value instanceof Literal.OfBoolean truth && type.isHeldAsDouble()) {
      return new Expr.BooleanLiteral(truth.value(), span);
    }
    String text =
        value instanceof Literal.OfNumber number
            ? Objects.requireNonNullElse(number.written(), Wording.number(number.value()))
            : Values.toText(Values.of(value, null)).toString();
    if (type.equals(Type.STRING) && !(value instanceof Literal.OfList)) {
      return new Expr.StringLiteral(text, span);
    }
    throw new InvalidOptionException(
        "'" + name + "' needs " + type.withArticle() + ", not " + text, null);
  }
}
