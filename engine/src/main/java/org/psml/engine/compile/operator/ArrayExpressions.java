package org.psml.engine.compile.operator;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.SourceError;
import org.psml.engine.code.Binding;
import org.psml.engine.code.Frame;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.input.Input;
import org.psml.engine.code.value.ArrayValue;
import org.psml.engine.code.value.AttributeList;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.Shape;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.compile.context.Assignable;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.TypeResolver;
import org.psml.engine.compile.context.TypeRules;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.tree.Expr;

/** Compiles the making and reading of arrays, and of attributes' lists. */
public final class ArrayExpressions {
  /** Filling this many entries is charged as one loop step. */
  private static final int ENTRIES_PER_STEP = 16;

  private ArrayExpressions() {}

  /** A list in braces; with no type given, it takes the one that its items share. */
  public static TypedCode items(
      Expr.ArrayInitializer list, @Nullable Type type, CompileContext context) {
    if (type != null) {
      return of(
          list.items().stream().map(item -> context.expression(item, type.element())).toList(),
          type.element());
    }
    List<TypedCode> items = list.items().stream().map(context::expression).toList();
    Type element = items.isEmpty() ? Type.DOUBLE : TypeRules.common(items, list.span());
    Type entries = element.equals(Type.LONG) ? Type.INT : element;
    return of(
        items.stream().map(item -> TypeRules.assign(item, entries, list.span(), context)).toList(),
        entries);
  }

  /** A new array of values that have its element type. */
  public static TypedCode of(List<TypedCode> items, Type element) {
    NumberCode[] numbers = items.stream().map(TypedCode::number).toArray(NumberCode[]::new);
    return TypedCode.value(
        element.array(),
        frame -> {
          ArrayValue array =
              new ArrayValue(element, numbers.length, frame.execution.currentSerial());
          for (int i = 0; i < array.numbers.length; i++) {
            array.numbers[i] = numbers[i].run(frame);
          }
          for (int i = 0; i < array.values.length; i++) {
            array.values[i] = items.get(i).value().run(frame);
          }
          return array;
        });
  }

  public static ArrayValue ofShapes(List<Shape> shapes, Frame frame) {
    ArrayValue array = new ArrayValue(Type.SHAPE, shapes.size(), frame.execution.currentSerial());
    for (int i = 0; i < shapes.size(); i++) {
      array.values[i] = shapes.get(i);
    }
    return array;
  }

  public static TypedCode newArray(Expr.NewArray expression, CompileContext context) {
    Type type = TypeResolver.resolve(expression.type());
    CodeSite site = context.site(expression.span());
    List<NumberCode> codes =
        expression.lengths().stream()
            .map(length -> context.expression(length, Type.INT).number())
            .toList();
    return TypedCode.value(
        type,
        frame -> {
          int[] lengths = new int[codes.size()];
          long entries = 1;
          for (int i = 0; i < lengths.length; i++) {
            lengths[i] = (int) codes.get(i).run(frame);
            if (lengths[i] < 0) {
              throw new ModelRuntimeError(
                  site, "an array cannot have the negative length " + lengths[i]);
            }
            entries *= lengths[i];
            if (entries > ArrayValue.MAX_ENTRIES) {
              throw frame.execution.limitError(
                  site, "makes an array of more than 20,000,000 entries");
            }
            frame.execution.chargeSteps(entries / ENTRIES_PER_STEP, site);
          }
          return allocate(type.element(), lengths, 0, frame.execution.currentSerial());
        });
  }

  private static ArrayValue allocate(Type element, int[] lengths, int level, long createdAt) {
    ArrayValue array = new ArrayValue(element, lengths[level], createdAt);
    for (int i = 0; level + 1 < lengths.length && i < array.length(); i++) {
      array.values[i] = allocate(element.element(), lengths, level + 1, createdAt);
    }
    return array;
  }

  public static TypedCode index(Expr.Index expression, CompileContext context) {
    TypedCode array = context.expression(expression.array());
    if (!array.type().equals(Type.ANY)) {
      Assignable entry = entry(array, expression, context);
      return Objects.requireNonNullElse(entryOfLocal(expression, context), entry).read();
    }
    NumberCode index = context.expression(expression.index(), Type.INT).number();
    CodeSite site = context.site(expression.span());
    return TypedCode.value(
        Type.ANY,
        frame -> {
          List<Object> items = Values.attributeList(array.value().run(frame), site).items();
          return items.get(checked(index.run(frame), items.size(), site));
        });
  }

  /**
   * A rule that reads {@code lots[i]} depends on that entry alone, so it is not derived again when
   * another changes. Null unless both names are variables of the method around a rule.
   */
  private static @Nullable Assignable entryOfLocal(Expr.Index expression, CompileContext context) {
    if (context.mode() != CompileContext.Mode.RULE
        || !(expression.array() instanceof Expr.Reference arrayName)
        || !(expression.index() instanceof Expr.Reference indexName)) {
      return null;
    }
    Binding array = context.locals().visible().get(arrayName.name());
    Binding index = context.locals().visible().get(indexName.name());
    if (array == null || index == null || !index.type().equals(Type.INT)) {
      return null;
    }
    Input input =
        context
            .compiler()
            .inputs
            .of(Input.Kind.ENTRY, arrayName.name() + "[" + indexName.name() + "]");
    CodeSite site = context.site(expression.span());
    return new Assignable(
        array.type().element(),
        frame -> {
          frame.execution.read(input, frame.locals.createdAt);
          return Values.array(frame.locals.values[array.slot()], site);
        },
        (frame, slots) ->
            checked(frame.locals.numbers[index.slot()], ((ArrayValue) slots).length(), site),
        null);
  }

  static Assignable entry(TypedCode array, Expr.Index expression, CompileContext context) {
    if (!array.type().isArray()) {
      throw new SourceError(
          expression.array().span(),
          "expected an array, but this is " + array.type().withArticle(),
          switch (array.type().base()) {
            case LIST -> "write list.get(index) and list.set(index, value)";
            case MAP -> "write map.get(key) and map.put(key, value)";
            case STRING -> "write text.charAt(index)";
            default -> null;
          });
    }
    NumberCode index = context.expression(expression.index(), Type.INT).number();
    CodeSite site = context.site(expression.span());
    ValueCode holder = array.value();
    return new Assignable(
        array.type().element(),
        frame -> Values.array(holder.run(frame), site),
        (frame, slots) -> checked(index.run(frame), ((ArrayValue) slots).length(), site),
        null);
  }

  private static int checked(double index, int length, CodeSite site) {
    if (index < 0 || index >= length) {
      throw new ModelRuntimeError(
          site,
          "index " + (int) index + " is outside an array of length " + length,
          length == 0
              ? "the array is empty; a query that matches nothing gives an empty array"
              : "the last index is " + (length - 1));
    }
    return (int) index;
  }

  /** The length of an array, a list or a text. */
  public static TypedCode length(TypedCode owner, CodeSite site) {
    return TypedCode.number(
        Type.INT,
        frame -> {
          Object value = owner.value().run(frame);
          if (value instanceof TextValue text) {
            return text.length();
          }
          return value instanceof AttributeList attributeList
              ? attributeList.items().size()
              : Values.array(value, site).length();
        });
  }
}
