package org.psml.engine.compile.context;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.base.Wording;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.syntax.tree.TypeName;

/** The rules of types: their names, assignment, casts, and the type that two operands share. */
public final class TypeRules {
  /** The cost of an assignment that is not allowed. */
  public static final int NEVER = 1000;

  private static final Map<String, Type> BY_NAME =
      Map.of(
          "int",
          Type.INT,
          "float",
          Type.DOUBLE,
          "double",
          Type.DOUBLE,
          "boolean",
          Type.BOOLEAN,
          "String",
          Type.STRING,
          "Shape",
          Type.SHAPE);

  private TypeRules() {}

  public static Type resolve(TypeName name) {
    Type base = BY_NAME.get(name.base().text());
    if (base == null) {
      throw new SourceError(
          name.base().span(),
          "there is no type '" + name.base().text() + "'",
          Wording.nearestOrAll(
              name.base().text(), new TreeSet<>(BY_NAME.keySet()), "the types are"));
    }
    return new Type(base.base(), name.dimensions());
  }

  /** How far-fetched an assignment is, for choosing among overloads; 0 if the types are equal. */
  public static int cost(Type from, Type to) {
    if (from.equals(to) || (from.equals(Type.LONG) && to.equals(Type.INT))) {
      return 0;
    }
    if (from.equals(Type.ANY)) {
      return to.base() == Type.Base.SHAPE ? NEVER : to.equals(Type.DOUBLE) ? 1 : 2;
    }
    if (from.equals(Type.NULL)) {
      return to.isHeldAsDouble() ? NEVER : 1;
    }
    if (!from.isHeldAsDouble()
        || !to.isHeldAsDouble()
        || (from.equals(Type.DOUBLE) && to.isWhole())) {
      return NEVER;
    }
    return from.isNumber() && to.isNumber() ? 1 : 3;
  }

  public static TypedCode assign(TypedCode typed, Type to, Span span, CompileContext context) {
    Type from = typed.type();
    if (cost(from, to) == NEVER) {
      String hint = null;
      if (from.isNumber() && to.isWhole()) {
        hint = "write (int) before it to drop the fraction, or use Math.round";
      } else if (from.isArray() && from.element().equals(to)) {
        hint = "take one entry of the array, as with [0]";
      }
      throw new SourceError(
          span, "expected " + to.withArticle() + ", but this is " + from.withArticle(), hint);
    }
    return convert(typed, to, span, context);
  }

  public static TypedCode cast(TypedCode typed, Type to, Span span, CompileContext context) {
    boolean numeric = typed.type().isHeldAsDouble() && to.isHeldAsDouble();
    return numeric ? convert(typed, to, span, context) : assign(typed, to, span, context);
  }

  private static TypedCode convert(TypedCode typed, Type to, Span span, CompileContext context) {
    if (typed.type().equals(to)) {
      return typed;
    }
    if (typed.type().equals(Type.ANY)) {
      return fromAttribute(typed.value(), to, context.site(span));
    }
    if (!to.isHeldAsDouble()) {
      return TypedCode.value(to, typed.value());
    }
    NumberCode code = typed.number();
    return TypedCode.number(
        to, to.equals(Type.DOUBLE) ? code : frame -> Values.narrow(code.run(frame), to));
  }

  private static TypedCode fromAttribute(ValueCode code, Type to, CodeSite site) {
    if (to.isHeldAsDouble()) {
      return TypedCode.number(to, frame -> Values.narrow(Values.number(code.run(frame), site), to));
    }
    if (to.isArray()) {
      return TypedCode.value(
          to,
          frame ->
              Values.toArray(code.run(frame), to.element(), frame.execution.currentSerial(), site));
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
      } else if (common.isHeldAsDouble() && other.isHeldAsDouble() && !common.equals(other)) {
        common = common.equals(Type.DOUBLE) || other.equals(Type.DOUBLE) ? Type.DOUBLE : Type.LONG;
      } else if (cost(common, other) < NEVER) {
        common = other;
      } else if (cost(other, common) == NEVER) {
        throw new SourceError(
            span, "this mixes " + common.withArticle() + " with " + other.withArticle());
      }
    }
    return common;
  }
}
