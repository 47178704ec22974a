package org.psml.engine.compile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Mistake;
import org.psml.engine.base.Site;
import org.psml.engine.code.ArrayValue;
import org.psml.engine.code.Fault;
import org.psml.engine.code.Frame;
import org.psml.engine.code.Listing;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.Shape;
import org.psml.engine.code.Text;
import org.psml.engine.code.Type;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.Values;
import org.psml.engine.syntax.Expr;

/** Compiles the making and reading of arrays, and of attributes' lists. */
final class ArrayExpressions {
  /** Filling this many entries is charged as one loop step. */
  private static final int ENTRIES_PER_STEP = 16;

  private ArrayExpressions() {}

  /** A list in braces; with no type given, it takes the one that its items share. */
  static Typed items(Expr.Items list, @Nullable Type type, Context context) {
    if (type != null) {
      return of(
          list.items().stream().map(item -> context.expression(item, type.element())).toList(),
          type.element());
    }
    List<Typed> items = list.items().stream().map(context::expression).toList();
    Type element = items.isEmpty() ? Type.DOUBLE : Types.common(items, list.span());
    Type entries = element.equals(Type.LONG) ? Type.INT : element;
    return of(
        items.stream().map(item -> Types.assign(item, entries, list.span(), context)).toList(),
        entries);
  }

  /** A new array of values that have its element type. */
  static Typed of(List<Typed> items, Type element) {
    NumberCode[] numbers = items.stream().map(Typed::number).toArray(NumberCode[]::new);
    return Typed.value(
        element.array(),
        frame -> {
          ArrayValue array = new ArrayValue(element, numbers.length, frame.machine.now());
          for (int i = 0; i < array.numbers.length; i++) {
            array.numbers[i] = numbers[i].run(frame);
          }
          for (int i = 0; i < array.values.length; i++) {
            array.values[i] = items.get(i).value().run(frame);
          }
          return array;
        });
  }

  static ArrayValue ofShapes(List<Shape> shapes, Frame frame) {
    ArrayValue array = new ArrayValue(Type.SHAPE, shapes.size(), frame.machine.now());
    for (int i = 0; i < shapes.size(); i++) {
      array.values[i] = shapes.get(i);
    }
    return array;
  }

  static Typed newArray(Expr.NewArray expression, Context context) {
    Type type = Types.resolve(expression.type());
    Site site = context.site(expression.span());
    List<NumberCode> codes =
        expression.lengths().stream()
            .map(length -> context.expression(length, Type.INT).number())
            .toList();
    return Typed.value(
        type,
        frame -> {
          int[] lengths = new int[codes.size()];
          long entries = 1;
          for (int i = 0; i < lengths.length; i++) {
            lengths[i] = (int) codes.get(i).run(frame);
            if (lengths[i] < 0) {
              throw new Fault(site, "an array cannot have the negative length " + lengths[i]);
            }
            entries *= lengths[i];
            if (entries > ArrayValue.MOST_ENTRIES) {
              throw frame.machine.pastLimit(site, "makes an array of more than 20,000,000 entries");
            }
            frame.machine.spend(entries / ENTRIES_PER_STEP, site);
          }
          return allocate(type.element(), lengths, 0, frame.machine.now());
        });
  }

  private static ArrayValue allocate(Type element, int[] lengths, int level, long born) {
    ArrayValue array = new ArrayValue(element, lengths[level], born);
    for (int i = 0; level + 1 < lengths.length && i < array.length(); i++) {
      array.values[i] = allocate(element.element(), lengths, level + 1, born);
    }
    return array;
  }

  static Typed index(Expr.Index expression, Context context) {
    Typed array = context.expression(expression.array());
    if (!array.type().equals(Type.ANY)) {
      return entry(array, expression, context).read();
    }
    NumberCode index = context.expression(expression.index(), Type.INT).number();
    Site site = context.site(expression.span());
    return Typed.value(
        Type.ANY,
        frame -> {
          List<Object> items = Values.listing(array.value().run(frame), site).items();
          return items.get(checked(index.run(frame), items.size(), site));
        });
  }

  static Location entry(Typed array, Expr.Index expression, Context context) {
    if (!array.type().isArray()) {
      throw new Mistake(
          expression.array().span(),
          "expected an array, but this is " + array.type().withArticle());
    }
    NumberCode index = context.expression(expression.index(), Type.INT).number();
    Site site = context.site(expression.span());
    ValueCode holder = array.value();
    return new Location(
        array.type().element(),
        frame -> Values.array(holder.run(frame), site),
        (frame, slots) -> checked(index.run(frame), ((ArrayValue) slots).length(), site),
        null);
  }

  private static int checked(double index, int length, Site site) {
    if (index < 0 || index >= length) {
      throw new Fault(
          site,
          "index " + (int) index + " is outside an array of length " + length,
          length == 0
              ? "the array is empty; a query that matches nothing gives an empty array"
              : "the last index is " + (length - 1));
    }
    return (int) index;
  }

  /** The length of an array, a list or a text. */
  static Typed length(Typed owner, Site site) {
    return Typed.number(
        Type.INT,
        frame -> {
          Object value = owner.value().run(frame);
          if (value instanceof Text text) {
            return text.length();
          }
          return value instanceof Listing listing
              ? listing.items().size()
              : Values.array(value, site).length();
        });
  }
}
