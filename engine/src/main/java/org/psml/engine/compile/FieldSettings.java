package org.psml.engine.compile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Span;
import org.psml.engine.base.Spelling;
import org.psml.engine.base.WrongOption;
import org.psml.engine.code.Type;
import org.psml.engine.code.Values;
import org.psml.engine.syntax.ClassFile;
import org.psml.engine.syntax.Expr;
import org.psml.engine.syntax.Literal;
import org.psml.engine.syntax.Variable;

/** Values from the options that take the place of fields' initializers. */
final class FieldSettings {
  private final Path main;
  private final Map<String, Literal> values;
  private final Set<String> names = new TreeSet<>();

  FieldSettings(ClassFile main, Map<String, Literal> values) {
    this.main = main.source().path();
    this.values = values;
  }

  /** Every name by which one of the fields met so far can be set. */
  Set<String> names() {
    return names;
  }

  /** What a field starts as: its setting if it has one, or else its own initializer. */
  @Nullable Expr initializer(ClassFile owner, Variable field, Type type, UnitBuilder unit) {
    String plain = field.name().text();
    String qualified = owner.name().text() + "." + plain;
    for (String name :
        owner.source().path().equals(main) ? List.of(qualified, plain) : List.of(qualified)) {
      names.add(name);
      Literal value = values.get(name);
      if (value != null) {
        names.add(owner.source().path().equals(main) ? plain : qualified);
        unit.dependsOn(qualified + "=" + value);
        return expression(value, type, name, field.name().span());
      }
    }
    return field.initial();
  }

  private static Expr expression(Literal value, Type type, String name, Span span) {
    if (value instanceof Literal.Items list && type.isArray()) {
      return new Expr.Items(
          null,
          list.items().stream().map(item -> expression(item, type.element(), name, span)).toList(),
          span);
    }
    if (value instanceof Literal.Numeral numeral && type.isHeldAsDouble()) {
      if (!type.isWhole() || numeral.value() == (int) numeral.value()) {
        return new Expr.Numeral(numeral.value(), type.isWhole(), span);
      }
    }
    if (value instanceof Literal.Truth truth && type.isHeldAsDouble()) {
      return new Expr.Truth(truth.value(), span);
    }
    String text =
        value instanceof Literal.Numeral numeral
            ? Spelling.number(numeral.value())
            : Values.spell(Values.of(value, null)).toString();
    if (type.equals(Type.STRING) && !(value instanceof Literal.Items)) {
      return new Expr.Quoted(text, span);
    }
    throw new WrongOption("'" + name + "' needs " + type.withArticle() + ", not " + text, null);
  }
}
