package org.psml.engine.compile;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.psml.engine.code.Frame;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.Slots;
import org.psml.engine.code.StatementCode;
import org.psml.engine.code.Text;
import org.psml.engine.code.Type;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.Values;

/** A compiled expression. Both kinds of code work for every type; one of them is the direct one. */
record Typed(Type type, NumberCode number, ValueCode value) {
  static Typed number(Type type, NumberCode code) {
    return new Typed(
        type, code, type.equals(Type.BOOLEAN) ? frame -> code.run(frame) != 0 : code::run);
  }

  static Typed truth(Predicate<Frame> test) {
    return number(Type.BOOLEAN, frame -> test.test(frame) ? 1 : 0);
  }

  /** An expression with an object for a value. Its number is 0, good only to run it for effect. */
  static Typed value(Type type, ValueCode code) {
    NumberCode forEffect =
        frame -> {
          code.run(frame);
          return 0;
        };
    return new Typed(type, forEffect, code);
  }

  static Typed effect(Consumer<Frame> effect) {
    return number(
        Type.VOID,
        frame -> {
          effect.accept(frame);
          return 0;
        });
  }

  StatementCode asStatement() {
    return frame -> {
      number.run(frame);
      return StatementCode.ONWARD;
    };
  }

  /** Code that gives the value as {@code print} spells it. */
  Function<Frame, Text> spelled() {
    return type.isHeldAsDouble()
        ? frame -> new Text(Values.spell(number.run(frame), type), null)
        : frame -> Values.spell(value.run(frame));
  }

  /** Code that puts the value into a slot. */
  void store(Frame frame, Slots slots, int slot) {
    if (type.isHeldAsDouble()) {
      slots.numbers[slot] = number.run(frame);
    } else {
      slots.values[slot] = value.run(frame);
    }
  }
}
