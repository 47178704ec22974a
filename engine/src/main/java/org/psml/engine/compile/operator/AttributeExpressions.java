package org.psml.engine.compile.operator;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.SourceError;
import org.psml.engine.code.input.Input;
import org.psml.engine.code.value.ArrayValue;
import org.psml.engine.code.value.AttributeList;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.tree.Expr;

/** Compiles reads of attributes. */
public final class AttributeExpressions {
  private AttributeExpressions() {}

  /**
   * An attribute; a name that ends in {@code .length} may also be the length of a shorter one's.
   */
  public static TypedCode read(Expr.Attribute attribute, CompileContext context) {
    CodeSite site = context.site(attribute.span());
    Input input = input(attribute, context);
    Input list =
        context
            .compiler()
            .inputs
            .of(Input.Kind.ATTRIBUTE, attribute.name().replaceFirst("\\.length$", ""));
    return TypedCode.value(
        Type.ANY,
        frame -> {
          Object value = frame.execution.attribute(input);
          if (value != null) {
            return value;
          }
          if (frame.execution.attribute(list) instanceof AttributeList attributeList) {
            return (double) attributeList.items().size();
          }
          throw frame.execution.missingAttribute(input, site);
        });
  }

  public static TypedCode fallback(Expr.Fallback fallback, CompileContext context) {
    if (!(fallback.attribute() instanceof Expr.Attribute attribute)) {
      throw new SourceError(
          fallback.attribute().span(),
          "only an attribute can stand before '??'",
          "within a formula, use brackets: 2 * (@width ?? 1)");
    }
    Input input = input(attribute, context);
    TypedCode value = context.expression(fallback.value());
    if (value.type().base() == Type.Base.SHAPE || !value.type().arguments().isEmpty()) {
      throw new SourceError(
          fallback.value().span(),
          value.type().withArticle() + " cannot stand in for an attribute");
    }
    CodeSite site = context.site(fallback.value().span());
    return TypedCode.value(
        Type.ANY,
        frame -> {
          Object loaded = frame.execution.attribute(input);
          return loaded != null ? loaded : asAttribute(value.value().run(frame), site);
        });
  }

  private static Object asAttribute(@Nullable Object value, CodeSite site) {
    if (value == null) {
      throw Values.expected("a value", null, site);
    }
    if (!(value instanceof ArrayValue array)) {
      return value instanceof Integer whole ? (Object) whole.doubleValue() : value;
    }
    List<Object> items = new ArrayList<>();
    for (double number : array.numbers) {
      items.add(
          array.elementType().equals(Type.BOOLEAN) ? (Object) (number != 0) : (Object) number);
    }
    for (Object entry : array.values) {
      items.add(asAttribute(entry, site));
    }
    return new AttributeList(items);
  }

  private static Input input(Expr.Attribute attribute, CompileContext context) {
    context.compiler().attributes.add(attribute.name());
    return context.compiler().inputs.of(Input.Kind.ATTRIBUTE, attribute.name());
  }
}
