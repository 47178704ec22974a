package org.psml.engine.compile;

import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.psml.engine.code.Binding;
import org.psml.engine.code.ClassCode;
import org.psml.engine.code.Frame;
import org.psml.engine.code.Input;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.Slots;
import org.psml.engine.code.Type;

/** Something that can be read and assigned: a variable or an array's entry. */
record Location(Type type, Holder holder, Slot slot, @Nullable Input input) {
  /** Finds the variables among which the location is. */
  @FunctionalInterface
  interface Holder {
    Slots find(Frame frame);
  }

  /** Finds the location among them. */
  @FunctionalInterface
  interface Slot {
    int find(Frame frame, Slots slots);
  }

  private static final Holder LOCALS = frame -> frame.locals;

  /** A local variable. Only from a rule can a read of it cross the border of a subtree. */
  static Location ofLocal(Binding binding, boolean inRule) {
    return of(binding, LOCALS, inRule ? binding.input() : null);
  }

  static Location ofField(Binding binding) {
    return of(binding, frame -> frame.fields, binding.input());
  }

  static Location ofStatic(ClassCode owner, Binding binding) {
    return of(binding, frame -> frame.machine.statics(owner), binding.input());
  }

  private static Location of(Binding binding, Holder holder, @Nullable Input input) {
    return new Location(binding.type(), holder, new Fixed(binding.slot()), input);
  }

  private record Fixed(int index) implements Slot {
    @Override
    public int find(Frame frame, Slots slots) {
      return index;
    }
  }

  /** The slot, if this is a local variable of sequential code: the common case, and a hot one. */
  private int plainSlot() {
    return holder.equals(LOCALS) && input == null && slot instanceof Fixed fixed
        ? fixed.index()
        : -1;
  }

  private Slots findToRead(Frame frame) {
    Slots slots = holder.find(frame);
    if (input != null) {
      frame.machine.read(input, slots.born);
    }
    return slots;
  }

  Typed read() {
    int plain = plainSlot();
    if (!type.isHeldAsDouble()) {
      return Typed.value(
          type,
          frame -> {
            Slots slots = findToRead(frame);
            return slots.values[slot.find(frame, slots)];
          });
    }
    if (plain >= 0) {
      return Typed.number(type, frame -> frame.locals.numbers[plain]);
    }
    return Typed.number(
        type,
        frame -> {
          Slots slots = findToRead(frame);
          return slots.numbers[slot.find(frame, slots)];
        });
  }

  /** Assigns a value that already has this location's type. */
  Typed assign(Typed value) {
    if (type.isHeldAsDouble()) {
      return update((old, given) -> given, value.number(), false);
    }
    return update((frame, old) -> value.value().run(frame));
  }

  /** Replaces a number by what an operator makes of it and an operand; gives the old or the new. */
  Typed update(DoubleBinaryOperator operator, NumberCode operand, boolean givesOld) {
    int plain = plainSlot();
    return Typed.number(
        type,
        frame -> {
          Slots slots = plain >= 0 ? frame.locals : holder.find(frame);
          int index = plain >= 0 ? plain : slot.find(frame, slots);
          double old = slots.numbers[index];
          double result = operator.applyAsDouble(old, operand.run(frame));
          slots.numbers[index] = result;
          if (plain < 0) {
            slots.changed(frame.machine);
          }
          return givesOld ? old : result;
        });
  }

  /** Makes a new object from the old one. */
  @FunctionalInterface
  interface Change {
    @Nullable Object apply(Frame frame, @Nullable Object old);
  }

  Typed update(Change change) {
    return Typed.value(
        type,
        frame -> {
          Slots slots = holder.find(frame);
          int index = slot.find(frame, slots);
          Object result = change.apply(frame, slots.values[index]);
          slots.values[index] = result;
          slots.changed(frame.machine);
          return result;
        });
  }
}
