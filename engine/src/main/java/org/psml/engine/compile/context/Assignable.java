package org.psml.engine.compile.context;

import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.code.Binding;
import org.psml.engine.code.ClassCode;
import org.psml.engine.code.Frame;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.input.Input;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.code.value.VariableSlots;

/** Something that can be read and assigned: a variable or an array's entry. */
public record Assignable(Type type, SlotsFinder holder, IndexFinder slot, @Nullable Input input) {
  /** Finds the variables among which the location is. */
  @FunctionalInterface
  public interface SlotsFinder {
    VariableSlots find(Frame frame);
  }

  /** Finds the location among them. */
  @FunctionalInterface
  public interface IndexFinder {
    int find(Frame frame, VariableSlots slots);
  }

  private static final SlotsFinder LOCALS = frame -> frame.locals;

  /** A local variable. Only from a rule can a read of it cross the border of a subtree. */
  static Assignable ofLocal(Binding binding, boolean inRule) {
    return of(binding, LOCALS, inRule ? binding.input() : null);
  }

  static Assignable ofField(Binding binding) {
    return of(binding, frame -> frame.fields, binding.input());
  }

  static Assignable ofStatic(ClassCode owner, Binding binding) {
    return of(binding, frame -> frame.execution.statics(owner), binding.input());
  }

  private static Assignable of(Binding binding, SlotsFinder finder, @Nullable Input input) {
    return new Assignable(binding.type(), finder, new FixedIndex(binding.slot()), input);
  }

  private record FixedIndex(int index) implements IndexFinder {
    @Override
    public int find(Frame frame, VariableSlots slots) {
      return index;
    }
  }

  /** The slot, if this is a local variable of sequential code: the common case, and a hot one. */
  private int plainSlot() {
    return holder.equals(LOCALS) && input == null && slot instanceof FixedIndex fixed
        ? fixed.index()
        : -1;
  }

  private VariableSlots findToRead(Frame frame) {
    VariableSlots slots = holder.find(frame);
    if (input != null) {
      frame.execution.read(input, slots.createdAt);
    }
    return slots;
  }

  public TypedCode read() {
    int plain = plainSlot();
    if (!type.isHeldAsDouble()) {
      return TypedCode.value(
          type,
          frame -> {
            VariableSlots slots = findToRead(frame);
            return slots.values[slot.find(frame, slots)];
          });
    }
    if (plain >= 0) {
      return TypedCode.number(type, frame -> frame.locals.numbers[plain]);
    }
    return TypedCode.number(
        type,
        frame -> {
          VariableSlots slots = findToRead(frame);
          return slots.numbers[slot.find(frame, slots)];
        });
  }

  /** Assigns a value that already has this location's type. */
  public TypedCode assign(TypedCode value) {
    if (type.isHeldAsDouble()) {
      return update((old, given) -> given, value.number(), false);
    }
    return update((frame, old) -> value.value().run(frame));
  }

  /** Replaces a number by what an operator makes of it and an operand; gives the old or the new. */
  public TypedCode update(DoubleBinaryOperator operator, NumberCode operand, boolean givesOld) {
    int plain = plainSlot();
    return TypedCode.number(
        type,
        frame -> {
          VariableSlots slots = plain >= 0 ? frame.locals : holder.find(frame);
          int index = plain >= 0 ? plain : slot.find(frame, slots);
          double old = slots.numbers[index];
          double result = operator.applyAsDouble(old, operand.run(frame));
          slots.numbers[index] = result;
          if (plain < 0) {
            slots.changed();
            frame.execution.touched(slots.createdAt);
          }
          return givesOld ? old : result;
        });
  }

  /** Like the update of a number, for one that is held as an object of a plain type. */
  public TypedCode updateBoxed(
      Type plain,
      DoubleBinaryOperator operator,
      NumberCode operand,
      boolean givesOld,
      CodeSite site) {
    return TypedCode.number(
        plain,
        frame -> {
          VariableSlots slots = holder.find(frame);
          int index = slot.find(frame, slots);
          double old = Values.number(slots.values[index], site);
          double result = operator.applyAsDouble(old, operand.run(frame));
          slots.values[index] = Values.box(result, plain);
          slots.changed();
          frame.execution.touched(slots.createdAt);
          return givesOld ? old : result;
        });
  }

  /** Makes a new object from the old one. */
  @FunctionalInterface
  public interface ValueUpdate {
    @Nullable Object apply(Frame frame, @Nullable Object old);
  }

  public TypedCode update(ValueUpdate update) {
    return TypedCode.value(
        type,
        frame -> {
          VariableSlots slots = holder.find(frame);
          int index = slot.find(frame, slots);
          Object result = update.apply(frame, slots.values[index]);
          slots.values[index] = result;
          slots.changed();
          frame.execution.touched(slots.createdAt);
          return result;
        });
  }
}
