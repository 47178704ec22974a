package org.psml.engine.compile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Mistake;
import org.psml.engine.base.Site;
import org.psml.engine.code.ArrayValue;
import org.psml.engine.code.Input;
import org.psml.engine.code.Listing;
import org.psml.engine.code.Type;
import org.psml.engine.code.Values;
import org.psml.engine.syntax.Expr;

/** Compiles reads of attributes. */
final class AttributeExpressions {
  private AttributeExpressions() {}

  /**
   * An attribute; a name that ends in {@code .length} may also be the length of a shorter one's.
   */
  static Typed read(Expr.Attribute attribute, Context context) {
    Site site = context.site(attribute.span());
    Input input = input(attribute, context);
    Input list =
        context
            .compiler()
            .inputs
            .of(Input.Kind.ATTRIBUTE, attribute.name().replaceFirst("\\.length$", ""));
    return Typed.value(
        Type.ANY,
        frame -> {
          Object value = frame.machine.attribute(input);
          if (value != null) {
            return value;
          }
          if (frame.machine.attribute(list) instanceof Listing listing) {
            return (double) listing.items().size();
          }
          throw frame.machine.missingAttribute(input, site);
        });
  }

  static Typed fallback(Expr.Fallback fallback, Context context) {
    if (!(fallback.attribute() instanceof Expr.Attribute attribute)) {
      throw new Mistake(
          fallback.attribute().span(),
          "only an attribute can stand before '??'",
          "within a formula, use brackets: 2 * (@width ?? 1)");
    }
    Input input = input(attribute, context);
    Typed value = context.expression(fallback.value());
    if (value.type().base() == Type.Base.SHAPE) {
      throw new Mistake(fallback.value().span(), "a shape cannot stand in for an attribute");
    }
    Site site = context.site(fallback.value().span());
    return Typed.value(
        Type.ANY,
        frame -> {
          Object loaded = frame.machine.attribute(input);
          return loaded != null ? loaded : asAttribute(value.value().run(frame), site);
        });
  }

  private static Object asAttribute(@Nullable Object value, Site site) {
    if (value == null) {
      throw Values.expected("a value", null, site);
    }
    if (!(value instanceof ArrayValue array)) {
      return value;
    }
    List<Object> items = new ArrayList<>();
    for (double number : array.numbers) {
      items.add(
          array.elementType().equals(Type.BOOLEAN) ? (Object) (number != 0) : (Object) number);
    }
    for (Object entry : array.values) {
      items.add(asAttribute(entry, site));
    }
    return new Listing(items);
  }

  private static Input input(Expr.Attribute attribute, Context context) {
    context.compiler().attributes.add(attribute.name());
    return context.compiler().inputs.of(Input.Kind.ATTRIBUTE, attribute.name());
  }
}
