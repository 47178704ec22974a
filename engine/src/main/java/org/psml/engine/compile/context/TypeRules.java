package org.psml.engine.compile.context;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.code.LongCode;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.value.ArrayValue;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;

/** The rules of types: assignment, casts, and the type that several values share. */
public final class TypeRules {
  /** The cost of an assignment that is not allowed. */
  public static final int NEVER = 1000;

  private static final int WORK_PER_COPIED_ENTRY = 4;

  private TypeRules() {}

  /** How far-fetched an assignment is, for choosing among overloads; 0 if the types are equal. */
  public static int cost(Type from, Type to) {
    if (from.equals(to) || (from.equals(Type.LONG) && to.equals(Type.INT))) {
      return 0;
    }
    if (from.equals(Type.NULL)) {
      return to.isHeldAsDouble() ? NEVER : 1;
    }
    if (from.isBoxed() || to.isBoxed()) {
      return Math.min(NEVER, 2 + cost(from.unboxed(), to.unboxed()));
    }
    if (from.equals(Type.ANY)) {
      boolean possible = to.base() != Type.Base.SHAPE && to.arguments().isEmpty();
      return !possible ? NEVER : to.equals(Type.DOUBLE) ? 1 : 2;
    }
    if (from.is(Type.Base.LIST) && to.isArray()) {
      Type element = from.arguments().get(0);
      boolean widens = element.unboxed().equals(Type.INT) && to.element().equals(Type.DOUBLE);
      return widens ? 5 : fits(element, to.element().boxed()) ? 4 : NEVER;
    }
    if (!from.arguments().isEmpty()) {
      return fits(from, to) ? 1 : NEVER;
    }
    if (!from.isHeldAsDouble()
        || !to.isHeldAsDouble()
        || (from.equals(Type.DOUBLE) && to.isWhole())) {
      return NEVER;
    }
    return from.isNumber() && to.isNumber() ? 1 : 3;
  }

  /** Whether two types are the same, apart from arguments that the first leaves open. */
  private static boolean fits(Type from, Type to) {
    return from.equals(Type.NULL)
        || (from.base() == to.base()
            && from.dimensions() == to.dimensions()
            && IntStream.range(0, from.arguments().size())
                .allMatch(i -> fits(from.arguments().get(i), to.arguments().get(i))));
  }

  public static TypedCode assign(TypedCode typed, Type to, Span span, CompileContext context) {
    Type from = typed.type();
    if (to.equals(Type.ANY) && (from.isHeldAsDouble() || from.equals(Type.STRING))) {
      return TypedCode.value(to, typed.value());
    }
    if (cost(from, to) == NEVER) {
      throw new SourceError(
          span,
          "expected " + to.withArticle() + ", but this is " + from.withArticle(),
          hint(from, to));
    }
    if (from.equals(Type.LONG) && to.equals(Type.INT)) {
      return exactInt(typed, context.site(span));
    }
    return convert(typed, to, span, context);
  }

  private static @Nullable String hint(Type from, Type to) {
    if (from.isNumber() && to.unboxed().isWhole()) {
      return "write (int) before it to drop the fraction, or use Math.round";
    } else if (from.isArray() && from.element().equals(to)) {
      return "take one entry of the array, as with [0]";
    } else if (from.isArray() && to.is(Type.Base.LIST)) {
      return "new ArrayList<>(Arrays.asList(array)) makes a list of an array";
    } else if (from.equals(Type.STRING) && to.unboxed().isNumber()) {
      return "Integer.parseInt and Double.parseDouble read a number from a text";
    } else if (from.isNumber() && to.equals(Type.STRING)) {
      return "String.valueOf makes a text of a number";
    }
    return to.equals(Type.listOf(Type.DOUBLE)) && from.equals(Type.listOf(Type.INT))
        ? "write its numbers with a point, as 1.0"
        : null;
  }

  private static TypedCode exactInt(TypedCode whole, CodeSite site) {
    LongCode code = LongCode.of(whole.number());
    return TypedCode.number(Type.INT, frame -> toInt(code.runLong(frame), site));
  }

  /** A long as an int, or else an error. */
  public static int toInt(long value, CodeSite site) {
    if (value != (int) value) {
      throw new ModelRuntimeError(
          site,
          "the result, " + value + ", is too large for an int",
          "an int ends at 2,147,483,647; a double holds larger numbers");
    }
    return (int) value;
  }

  public static TypedCode cast(TypedCode typed, Type to, Span span, CompileContext context) {
    boolean numeric = typed.type().isHeldAsDouble() && to.isHeldAsDouble();
    return numeric ? convert(typed, to, span, context) : assign(typed, to, span, context);
  }

  private static TypedCode convert(TypedCode typed, Type to, Span span, CompileContext context) {
    Type from = typed.type();
    if (typed.declared().type().equals(to)) {
      return typed.declared();
    } else if (from.equals(to)) {
      return TypedCode.number(to, typed.number());
    } else if (to.isBoxed() && !from.equals(Type.NULL)) {
      Type plain = to.unboxed();
      NumberCode code = assign(typed, plain, span, context).number();
      return TypedCode.value(to, frame -> Values.box(code.run(frame), plain));
    } else if (from.equals(Type.ANY)) {
      return fromAttribute(typed.value(), to, context.site(span));
    } else if (from.is(Type.Base.LIST) && to.isArray()) {
      return listToArray(typed.value(), to, context.site(span));
    } else if (!to.isHeldAsDouble()) {
      return TypedCode.value(to, typed.value());
    } else if (from.equals(Type.LONG) && to.equals(Type.INT)) {
      LongCode code = LongCode.of(typed.number());
      return TypedCode.number(to, frame -> (int) code.runLong(frame));
    }
    NumberCode code = typed.number();
    return TypedCode.number(
        to, to.equals(Type.DOUBLE) ? code : frame -> Values.narrow(code.run(frame), to));
  }

  private static TypedCode listToArray(ValueCode code, Type to, CodeSite site) {
    return TypedCode.value(
        to,
        frame -> {
          List<@Nullable Object> items = Values.list(code.run(frame), site).items();
          frame.execution.chargeWork((long) WORK_PER_COPIED_ENTRY * items.size(), site);
          return ArrayValue.of(to.element(), items, frame.execution.currentSerial(), site);
        });
  }

  private static TypedCode fromAttribute(ValueCode code, Type to, CodeSite site) {
    if (to.isHeldAsDouble()) {
      return TypedCode.number(to, frame -> Values.narrow(Values.number(code.run(frame), site), to));
    }
    if (to.isArray()) {
      return TypedCode.value(
          to,
          frame -> {
            ArrayValue array =
                Values.toArray(
                    code.run(frame), to.element(), frame.execution.currentSerial(), site);
            frame.execution.chargeWork((long) WORK_PER_COPIED_ENTRY * array.length(), site);
            return array;
          });
    }
    return TypedCode.value(to, frame -> Values.toText(code.run(frame)));
  }

  /** The type of an expression that gives one of several values. */
  public static Type common(List<TypedCode> values, Span span) {
    Type common = values.get(0).type();
    for (TypedCode value : values) {
      Type other = value.type();
      if (common.equals(Type.ANY) != other.equals(Type.ANY)) {
        Type known = common.equals(Type.ANY) ? other : common;
        common = known.isWhole() ? Type.DOUBLE : known;
      } else if (common.equals(Type.NULL) || other.equals(Type.NULL)) {
        common = (common.equals(Type.NULL) ? other : common).boxed();
      } else if (common.isHeldAsDouble() && other.isHeldAsDouble() && !common.equals(other)) {
        common = common.equals(Type.DOUBLE) || other.equals(Type.DOUBLE) ? Type.DOUBLE : Type.LONG;
      } else if (cost(common, other) < NEVER) {
        common = common.isBoxed() ? other.boxed() : other;
      } else if (cost(other, common) == NEVER) {
        throw new SourceError(
            span, "this mixes " + common.withArticle() + " with " + other.withArticle());
      }
    }
    return common;
  }
}
