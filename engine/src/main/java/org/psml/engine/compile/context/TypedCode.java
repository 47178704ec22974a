package org.psml.engine.compile.context;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.code.Frame;
import org.psml.engine.code.LongCode;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.StatementCode;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.code.value.VariableSlots;

/**
 * A compiled expression. Both kinds of code work for every type; one of them is the direct one.
 *
 * <p>An {@code Integer}, {@code Double} or {@code Boolean} is handed round as the plain type, whose
 * code fails on null. The few places that can take null use {@link #declared}.
 *
 * @param boxed the expression before it was unboxed; null if it never was
 */
public record TypedCode(Type type, NumberCode number, ValueCode value, @Nullable TypedCode boxed) {
  /** Writing one character of a number or a collection. */
  private static final int WORK_PER_CHAR = 8;

  public static TypedCode number(Type type, NumberCode code) {
    return new TypedCode(
        type, code, type.equals(Type.BOOLEAN) ? frame -> code.run(frame) != 0 : code::run, null);
  }

  public static TypedCode ofLong(LongCode code) {
    return number(Type.LONG, code);
  }

  public static TypedCode ofBoolean(Predicate<Frame> test) {
    return number(Type.BOOLEAN, frame -> test.test(frame) ? 1 : 0);
  }

  /** An expression with an object for a value. Its number is 0, good only to run it for effect. */
  public static TypedCode value(Type type, ValueCode code) {
    NumberCode forEffect =
        frame -> {
          code.run(frame);
          return 0;
        };
    return new TypedCode(type, forEffect, code, null);
  }

  public static TypedCode effect(Consumer<Frame> effect) {
    return number(
        Type.VOID,
        frame -> {
          effect.accept(frame);
          return 0;
        });
  }

  /** This boxed expression as a plain number or boolean. */
  public TypedCode unboxed(CodeSite site) {
    NumberCode code =
        frame -> {
          Object result = value.run(frame);
          if (result == null) {
            throw new ModelRuntimeError(
                site,
                "expected " + type.unboxed().withArticle() + ", but found null",
                "a Map gives null for a key that it lacks; getOrDefault gives a value of your choice");
          }
          return Values.number(result, site);
        };
    return new TypedCode(type.unboxed(), code, number(type.unboxed(), code).value, this);
  }

  /** The expression with the type that Java would give it. */
  public TypedCode declared() {
    return boxed != null ? boxed : this;
  }

  public StatementCode asStatement() {
    NumberCode code = declared().number;
    return frame -> {
      code.run(frame);
      return StatementCode.COMPLETED;
    };
  }

  /** Code that gives the value as {@code print} writes it. */
  public Function<Frame, TextValue> asText(CodeSite site) {
    if (boxed != null) {
      return boxed.asText(site);
    } else if (type.isWhole()) {
      LongCode whole = LongCode.of(number);
      return frame -> new TextValue(Long.toString(whole.runLong(frame)), null);
    } else if (type.equals(Type.STRING)) {
      return frame -> Values.toText(value.run(frame));
    }
    return frame -> {
      TextValue text = Values.toText(value.run(frame));
      frame.execution.chargeWork((long) WORK_PER_CHAR * text.length(), site);
      return text;
    };
  }

  /** Runs the code, and puts the value into a slot. */
  public void store(Frame frame, VariableSlots slots, int slot) {
    if (type.isHeldAsDouble()) {
      slots.numbers[slot] = number.run(frame);
    } else {
      slots.values[slot] = value.run(frame);
    }
  }
}
