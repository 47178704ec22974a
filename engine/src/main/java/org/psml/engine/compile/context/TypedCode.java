package org.psml.engine.compile.context;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.psml.engine.code.Frame;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.StatementCode;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.code.value.VariableSlots;

/** A compiled expression. Both kinds of code work for every type; one of them is the direct one. */
public record TypedCode(Type type, NumberCode number, ValueCode value) {
  public static TypedCode number(Type type, NumberCode code) {
    return new TypedCode(
        type, code, type.equals(Type.BOOLEAN) ? frame -> code.run(frame) != 0 : code::run);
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
    return new TypedCode(type, forEffect, code);
  }

  public static TypedCode effect(Consumer<Frame> effect) {
    return number(
        Type.VOID,
        frame -> {
          effect.accept(frame);
          return 0;
        });
  }

  public StatementCode asStatement() {
    return frame -> {
      number.run(frame);
      return StatementCode.COMPLETED;
    };
  }

  /** Code that gives the value as {@code print} spells it. */
  public Function<Frame, TextValue> asText() {
    return type.isHeldAsDouble()
        ? frame -> new TextValue(Values.toText(number.run(frame), type), null)
        : frame -> Values.toText(value.run(frame));
  }

  /** Code that puts the value into a slot. */
  public void store(Frame frame, VariableSlots slots, int slot) {
    if (type.isHeldAsDouble()) {
      slots.numbers[slot] = number.run(frame);
    } else {
      slots.values[slot] = value.run(frame);
    }
  }
}
