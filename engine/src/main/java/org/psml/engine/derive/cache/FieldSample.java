package org.psml.engine.derive.cache;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.code.Binding;
import org.psml.engine.code.ClassCode;
import org.psml.engine.code.value.ArrayValue;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Values;
import org.psml.engine.code.value.VariableSlots;

/**
 * The values that the fields of a class had right after their initializers, for an editor to show.
 * Samples are cached with their subtrees, so a run that reuses everything still has them.
 *
 * @param unit the name of the class's code unit: its file's path and {@code #}
 * @param values numbers as {@link Double}, and all else as text, so that no shape is kept alive
 */
public record FieldSample(String unit, Map<String, Binding> fields, List<Object> values) {
  private static final int MOST_CHARS = 120;
  private static final int MOST_ENTRIES = 24;

  static FieldSample of(ClassCode owner, Map<String, Binding> fields, VariableSlots slots) {
    List<Object> values = new ArrayList<>(fields.size());
    for (Binding field : fields.values()) {
      values.add(
          field.type().isHeldAsDouble()
              ? (Object) slots.numbers[field.slot()]
              : describe(slots.values[field.slot()]));
    }
    return new FieldSample(owner.input.name(), fields, values);
  }

  /** A field's value as {@code print} writes it; empty if the sample is not of that field. */
  public Optional<String> valueOf(Path file, String name) {
    int index = List.copyOf(fields.keySet()).indexOf(name);
    if (index < 0 || !unit.equals(file + "#")) {
      return Optional.empty();
    }
    return Optional.of(
            values.get(index) instanceof Double number
                ? Values.toText(number, requireNonNull(fields.get(name)).type())
                : values.get(index).toString())
        .filter(text -> !text.isEmpty());
  }

  private static String describe(@Nullable Object value) {
    if (!isQuickToPrint(value)) {
      return value instanceof ArrayValue array ? "an array of " + array.length() : "";
    }
    String text = Values.toText(value).toString();
    String shown = text.length() > MOST_CHARS ? text.substring(0, MOST_CHARS) + "…" : text;
    return value instanceof TextValue ? '"' + shown + '"' : shown;
  }

  /** Printing a shape would count as a read of it, and a long array would take time. */
  private static boolean isQuickToPrint(@Nullable Object value) {
    return value instanceof ArrayValue array
        ? array.length() <= MOST_ENTRIES
            && Stream.of(array.values).allMatch(FieldSample::isQuickToPrint)
        : value == null || value instanceof TextValue;
  }
}
